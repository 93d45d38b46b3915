if(WIN32 AND NOT TARGET glport_sdl)
    include(compile_check.cmake)
endif()
if(NOT TARGET glport_sdl)
    return()
endif()

add_executable(sdl_tests fixture.cpp frames_test.cpp input_test.cpp lifetime_test.cpp)
glport_own_code(sdl_tests)
target_compile_definitions(sdl_tests PRIVATE SDL_MAIN_HANDLED)
target_link_libraries(sdl_tests PRIVATE glport::sdl glport_test_support)

if(WIN32)
    target_sources(sdl_tests PRIVATE desktop_windows.cpp)
else()
    find_package(X11 REQUIRED)
    target_sources(sdl_tests PRIVATE desktop_linux.cpp)
    target_link_libraries(sdl_tests PRIVATE X11::X11 X11::Xtst)
    target_compile_definitions(sdl_tests PRIVATE HAS_WAYLAND=$<IN_LIST:egl,${glport_backends}>)
endif()

set_target_properties(sdl_tests PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
set_source_files_properties(desktop_linux.cpp desktop_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

glport_add_test(sdl COMMAND sdl_tests --test-suite-exclude=input
                TARGETS ${glport_window_targets} LABELS sdl)
glport_add_test(sdl-input COMMAND sdl_tests --test-suite=input
                TARGETS ${glport_window_targets} LABELS sdl)
glport_add_test(sdl-high-dpi COMMAND sdl_tests --test-suite=resize TARGETS egl-wayland LABELS sdl)
if(TEST sdl.egl-wayland)
    set_property(TEST sdl-input.egl-wayland APPEND PROPERTY ENVIRONMENT GLPORT_WESTON_SEAT=input)
    set_property(TEST sdl-high-dpi.egl-wayland APPEND PROPERTY ENVIRONMENT GLPORT_WESTON_SCALE=2)
endif()
