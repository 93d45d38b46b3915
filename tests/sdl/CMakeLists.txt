if(WIN32 AND NOT TARGET glport_sdl)
    include(compile_check.cmake)
endif()

# set_test_variables(<test> <VARIABLE=value>...), on each target that has the test.
function(set_test_variables name)
    foreach(target IN LISTS glport_window_targets)
        if(TEST ${name}.${target})
            set_property(TEST ${name}.${target} APPEND PROPERTY ENVIRONMENT ${ARGN})
        endif()
    endforeach()
endfunction()

# The tests of glport::<name>, which is sdl or sdl3.
function(add_sdl_tests name definition)
    if(NOT TARGET glport_${name})
        return()
    endif()
    set(program ${name}_tests)
    add_executable(${program} either_sdl.cpp fixture.cpp frames_test.cpp input_test.cpp
                              lifetime_test.cpp screen_depth_test.cpp)
    glport_own_code(${program})
    set_target_properties(${program} PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
    target_compile_definitions(${program} PRIVATE SDL_MAIN_HANDLED ${definition})
    target_link_libraries(${program} PRIVATE glport::${name} glport_test_support)

    if(WIN32)
        target_sources(${program} PRIVATE desktop_windows.cpp)
    else()
        find_package(X11 REQUIRED)
        target_sources(${program} PRIVATE desktop_linux.cpp fork_test.cpp opacity_test.cpp
                                          plugin_test.cpp)
        target_link_libraries(${program} PRIVATE X11::X11 X11::Xtst)
        target_compile_definitions(${program} PRIVATE HAS_WAYLAND=$<IN_LIST:egl,${glport_backends}>
                                   GLPORT_PLUGIN="$<TARGET_FILE:${name}_plugin>")
        add_library(${name}_plugin MODULE plugin.cpp)
        glport_own_code(${name}_plugin)
        target_compile_definitions(${name}_plugin PRIVATE ${definition})
        target_link_libraries(${name}_plugin PRIVATE glport::${name})
        # An exported symbol of the C++ library could keep the module loaded for ever.
        target_link_options(${name}_plugin PRIVATE
                            LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/plugin.map)
        add_dependencies(${program} ${name}_plugin)
    endif()

    glport_add_test(${name} COMMAND ${program} --test-suite-exclude=input,depth,wayland
                    TARGETS ${glport_window_targets} LABELS ${name})
    # glibc then spoils freed memory, which shows a use of it inside SDL too.
    set_test_variables(${name} MALLOC_PERTURB_=165 GLIBC_TUNABLES=glibc.malloc.tcache_count=0)
    glport_add_test(${name}-input COMMAND ${program} --test-suite=input
                    TARGETS ${glport_window_targets} LABELS ${name})
    set_test_variables(${name}-input GLPORT_WESTON_SEAT=input)
    glport_add_test(${name}-high-dpi COMMAND ${program} --test-suite=resize
                    TARGETS egl-wayland LABELS ${name})
    # By default sdl2-compat counts in pixels, and so hides the scale from the application.
    set_test_variables(${name}-high-dpi GLPORT_WESTON_SCALE=2 SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY=0)
    glport_add_test(${name}-display-mode COMMAND ${program} --test-suite=wayland
                    TARGETS egl-wayland LABELS ${name})
    foreach(depth IN ITEMS 16 30)
        glport_add_test(${name}-depth-${depth} TARGETS glx LABELS ${name}
                        COMMAND env -u GLPORT_BACKEND $<TARGET_FILE:${program}> --test-suite=depth)
        set_test_variables(${name}-depth-${depth} GLPORT_X_DEPTH=${depth})
    endforeach()
endfunction()

# These include the window system's headers, whose macros would reach the other files.
set_source_files_properties(desktop_linux.cpp desktop_windows.cpp either_sdl.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_sdl_tests(sdl TEST_SDL2)
add_sdl_tests(sdl3 TEST_SDL3)
