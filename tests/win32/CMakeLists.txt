# These programs are written only against <windows.h> and WGL. On Windows and Wine they test the
# system's own DLLs, and elsewhere glport::win32. departures.hpp lists where the two may differ.
function(glport_win32_test_program name)
    add_executable(${name} ${ARGN})
    glport_own_code(${name})
    target_link_libraries(${name} PRIVATE glport::win32)
endfunction()

glport_win32_test_program(win32_tests
    attributes.cpp children.cpp display.cpp icons.cpp input.cpp kernel.cpp layout.cpp messages.cpp
    recorder.cpp shell.cpp windows.cpp)
target_link_libraries(win32_tests PRIVATE glport_test_support $<$<BOOL:${WIN32}>:shcore>)
set_target_properties(win32_tests PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
glport_add_test(win32 COMMAND win32_tests TARGETS ${glport_window_targets} LABELS win32)
glport_add_test(win32 COMMAND win32_tests --test-suite=kernel TARGETS egl-headless LABELS win32)

glport_win32_test_program(win32_screen_tests
    on_screen.cpp recorder.cpp wgl/screen_$<IF:$<BOOL:${WIN32}>,windows,posix>.cpp)
target_link_libraries(win32_screen_tests PRIVATE glport_test_support)
if(egl IN_LIST glport_backends)
    target_compile_definitions(win32_screen_tests PRIVATE GLPORT_TEST_EGL)
endif()
if(WIN32)
    target_sources(win32_screen_tests PRIVATE wgl/fixture.cpp)
endif()
glport_add_test(win32-screen COMMAND win32_screen_tests TARGETS ${glport_window_targets} LABELS win32)

glport_win32_test_program(win32_echo programs/echo.c)
glport_win32_test_program(win32_echo_wide programs/echo.c)
target_compile_definitions(win32_echo_wide PRIVATE UNICODE _UNICODE)
if(WIN32)
    set_target_properties(win32_echo win32_echo_wide PROPERTIES WIN32_EXECUTABLE ON)
    target_link_options(win32_echo_wide PRIVATE $<$<BOOL:${MINGW}>:-municode>)
endif()
if(NOT CMAKE_HOST_WIN32)
    set(real_input ${CMAKE_CURRENT_SOURCE_DIR}/real_input.py)
    glport_add_test(win32-input COMMAND ${real_input} $<TARGET_FILE:win32_echo_wide>
                    TARGETS wgl glx LABELS win32)
    glport_add_test(win32-input COMMAND ${real_input} $<TARGET_FILE:win32_echo>
                    TARGETS egl-x11 egl-wayland LABELS win32)
    if(TEST win32-input.egl-wayland)
        set_property(TEST win32-input.egl-wayland APPEND PROPERTY ENVIRONMENT GLPORT_WESTON_SEAT=input)
    endif()
endif()

add_subdirectory(wgl)

# The rest has no counterpart on Windows.
if(WIN32)
    return()
endif()

# At these depths a backend may have no format for a window, so none is named.
foreach(depth IN ITEMS 16 30)
    glport_add_test(win32-depth-${depth} TARGETS glx LABELS win32
                    COMMAND env -u GLPORT_BACKEND $<TARGET_FILE:win32_exits> fork)
    if(TEST win32-depth-${depth}.glx)
        set_property(TEST win32-depth-${depth}.glx APPEND PROPERTY ENVIRONMENT GLPORT_X_DEPTH=${depth})
    endif()
endforeach()

glport_win32_test_program(win32_exits programs/exits.cpp)
glport_add_test(win32-exits COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/exits.py $<TARGET_FILE:win32_exits>
                TARGETS ${glport_window_targets} LABELS win32)

glport_win32_test_program(win32_desktop programs/desktop.c)
glport_add_test(win32-desktop COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/desktop.py $<TARGET_FILE:win32_desktop>
                TARGETS ${glport_window_targets} LABELS win32)
if(TEST win32-desktop.egl-wayland)
    set_property(TEST win32-desktop.egl-wayland APPEND PROPERTY ENVIRONMENT GLPORT_WESTON_SEAT=input)
endif()

glport_win32_test_program(win32_linux_tests adopt.cpp no_display.cpp recorder.cpp)
target_link_libraries(win32_linux_tests PRIVATE glport_test_support SDL2::SDL2)
target_compile_definitions(win32_linux_tests PRIVATE SDL_MAIN_HANDLED)
set_target_properties(win32_linux_tests PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
foreach(case IN ITEMS native sdl sdl-after-dummy)
    glport_add_test(win32-adopt-${case} COMMAND win32_linux_tests --test-case=${case}
                    TARGETS ${glport_window_targets} LABELS win32)
endforeach()
glport_add_test(win32-no-display COMMAND win32_linux_tests --test-case=headless
                TARGETS egl-headless LABELS win32)
