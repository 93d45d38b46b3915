# The system side of <windows.h>. On Windows and Wine these test the system's own DLLs.
if(NOT TARGET glport_win32)
    return()
endif()

add_executable(win32_system_tests c_runtime.cpp files.cpp memory.cpp process.cpp sound.cpp text.cpp)
glport_own_code(win32_system_tests)
target_link_libraries(win32_system_tests PRIVATE glport::win32 glport_test_support)
set_target_properties(win32_system_tests PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
# They draw nothing, so one target is enough.
if(glport_targets)
    list(GET glport_targets 0 target)
    glport_add_test(win32-system COMMAND win32_system_tests TARGETS ${target} LABELS win32 x86)
endif()
