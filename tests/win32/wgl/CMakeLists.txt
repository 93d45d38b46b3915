# The graphics half of the tests that run both on the system's DLLs and on glport::win32.
add_executable(wgl_tests
    bitmap_files.cpp bitmaps.cpp context_state.cpp contexts.cpp fixture.cpp fonts.cpp formats.cpp
    memory_dc.cpp render_texture.cpp rules.cpp windows.cpp)
glport_own_code(wgl_tests)
set_target_properties(wgl_tests PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(wgl_tests PRIVATE glport_test_support glport::win32)
glport_add_test(win32-wgl COMMAND wgl_tests -tce=race:* TARGETS ${glport_window_targets}
                LABELS win32 wgl-layer)
if(WIN32)
    target_sources(wgl_tests PRIVATE screen_windows.cpp)
    return()
endif()

target_sources(wgl_tests PRIVATE races.cpp screen_posix.cpp)
set_source_files_properties(screen_posix.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(egl IN_LIST glport_backends)
    target_compile_definitions(wgl_tests PRIVATE GLPORT_TEST_EGL)
endif()
glport_add_test(win32-wgl-races COMMAND wgl_tests -tc=race:* TARGETS ${glport_window_targets}
                LABELS win32 wgl-races)
glport_add_test(win32-wgl COMMAND wgl_tests -tse=windows TARGETS egl-headless LABELS win32 wgl-layer)

# With no font installed, the built-in one serves.
file(CONFIGURE OUTPUT no-fonts.conf CONTENT "<fontconfig><cachedir>/nonexistent</cachedir></fontconfig>\n")
glport_add_test(win32-no-fonts COMMAND ${CMAKE_COMMAND} -E env
                FONTCONFIG_FILE=${CMAKE_CURRENT_BINARY_DIR}/no-fonts.conf
                $<TARGET_FILE:wgl_tests> -tc=any?font:* TARGETS egl-headless LABELS win32 wgl-layer)

add_library(wgl_headers OBJECT headers.c)
glport_own_code(wgl_headers)
set_target_properties(wgl_headers PROPERTIES C_STANDARD 99)
target_link_libraries(wgl_headers PRIVATE glport::win32)

# A sanitizer's runtime cannot be loaded into a running Mono.
find_program(GLPORT_MCS mcs)
find_program(GLPORT_MONO mono)
if(GLPORT_MCS AND GLPORT_MONO AND NOT CMAKE_CXX_FLAGS MATCHES sanitize)
    set(program ${CMAKE_CURRENT_BINARY_DIR}/pinvoke.exe)
    add_custom_command(OUTPUT ${program} DEPENDS pinvoke.cs
        COMMAND ${GLPORT_MCS} -out:${program} ${CMAKE_CURRENT_SOURCE_DIR}/pinvoke.cs)
    add_custom_target(wgl_pinvoke ALL DEPENDS ${program})
    add_dependencies(wgl_pinvoke glport_win32)
    file(GENERATE OUTPUT ${program}.config CONTENT [[
<configuration>
  <dllmap dll="i:opengl32.dll" target="$<TARGET_FILE:glport_win32>"/>
  <dllmap dll="i:gdi32.dll" target="$<TARGET_FILE:glport_win32>"/>
</configuration>
]])
    glport_add_test(win32-pinvoke COMMAND ${GLPORT_MONO} ${program} TARGETS glx egl-headless
                    LABELS win32)
endif()
