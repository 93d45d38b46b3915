# Tools that preload a library to see a program's GL calls.
if(WIN32 OR NOT TARGET sample_headless)
    return()
endif()

add_library(preloaded_tool MODULE preloaded_tool.c)
glport_own_code(preloaded_tool)
target_link_libraries(preloaded_tool PRIVATE ${CMAKE_DL_LIBS})
glport_add_test(preloaded-tool TARGETS glx egl-x11 egl-headless LABELS debuggers
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-tool preload $<TARGET_FILE:sample_headless>
            $<TARGET_FILE:preloaded_tool>)

find_program(GLPORT_APITRACE apitrace)
if(NOT GLPORT_APITRACE OR NOT TARGET sample_triangle)
    message(STATUS "glport: the test with apitrace is skipped; it needs apitrace and SDL2")
    return()
endif()
glport_add_test(apitrace TARGETS ${glport_window_targets} LABELS debuggers samples
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-tool apitrace $<TARGET_FILE:sample_triangle>)
