# One program, written only against <windows.h> and WGL. On Windows and Wine it tests the system's
# own DLLs, and elsewhere glport::win32. departures.hpp lists where the two may differ.
add_executable(win32_tests
    display.cpp kernel.cpp layout.cpp main.cpp messages.cpp recorder.cpp windows.cpp)
glport_own_code(win32_tests)
target_include_directories(win32_tests SYSTEM PRIVATE ${GLPORT_DOCTEST_INCLUDE_DIR})
target_compile_definitions(win32_tests PRIVATE NOMINMAX DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
find_package(Threads REQUIRED)
target_link_libraries(win32_tests PRIVATE glport::win32 Threads::Threads)
glport_add_test(win32 COMMAND win32_tests TARGETS ${glport_window_targets} LABELS win32)
add_subdirectory(wgl)
