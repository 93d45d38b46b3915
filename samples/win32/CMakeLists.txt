# The same lines build them for Windows and for Linux.
add_executable(sample_win32_classic WIN32 classic.c)
add_executable(sample_win32_modern modern.cpp)
add_executable(sample_win32_threaded threaded.cpp)

foreach(name IN ITEMS classic modern threaded)
    set(sample sample_win32_${name})
    target_link_libraries(${sample} PRIVATE glport::win32)
    set_target_properties(${sample} PROPERTIES OUTPUT_NAME ${name})
    glport_own_code(${sample})
    if(GLPORT_BUILD_TESTS)
        glport_add_test(sample-win32-${name} COMMAND ${sample} --check
                        TARGETS ${glport_window_targets} LABELS win32)
    endif()
endforeach()
