# Link glport_test_support and include <support/support.hpp>. It brings doctest, and a main() for
# programs that have none.
set(portable bitmap_memory.cpp canvas.cpp image.cpp probe.cpp target.cpp window.cpp)
add_library(glport_test_support STATIC ${portable} child.cpp doctest.cpp main.cpp worker.cpp)
set_target_properties(glport_test_support PROPERTIES
    UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_MODE GROUP)
set_source_files_properties(${portable} PROPERTIES UNITY_GROUP portable)
glport_own_code(glport_test_support)
target_include_directories(glport_test_support PUBLIC ..)
find_path(GLPORT_DOCTEST_INCLUDE_DIR doctest/doctest.h)
if(NOT GLPORT_DOCTEST_INCLUDE_DIR)
    message(FATAL_ERROR "GLPORT_BUILD_TESTS needs doctest (Debian: doctest-dev).")
endif()
target_include_directories(glport_test_support SYSTEM PUBLIC ${GLPORT_DOCTEST_INCLUDE_DIR})
target_compile_definitions(glport_test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
find_package(Threads REQUIRED)
target_link_libraries(glport_test_support PUBLIC glport::glport Threads::Threads ${CMAKE_DL_LIBS})

foreach(backend IN LISTS glport_backends)
    string(TOUPPER ${backend} upper)
    target_sources(glport_test_support PRIVATE native/${backend}.cpp)
    target_compile_definitions(glport_test_support PRIVATE GLPORT_TEST_${upper})
endforeach()

if(WIN32)
    target_sources(glport_test_support PRIVATE native/win32.cpp)
    target_compile_definitions(glport_test_support PUBLIC NOMINMAX)
    target_link_libraries(glport_test_support PRIVATE opengl32 gdi32 user32)
    return()
endif()

# A source of each program, because the linker would not take it from an archive.
add_library(glport_test_keep_driver INTERFACE)
if(CMAKE_CXX_FLAGS MATCHES sanitize=address)
    target_sources(glport_test_keep_driver INTERFACE keep_driver.cpp)
    target_link_libraries(glport_test_keep_driver INTERFACE ${CMAKE_DL_LIBS})
endif()
target_link_libraries(glport_test_support INTERFACE glport_test_keep_driver)

find_package(PkgConfig REQUIRED)
pkg_check_modules(test_x11 REQUIRED IMPORTED_TARGET x11)
target_sources(glport_test_support PRIVATE native/x11.cpp)
target_link_libraries(glport_test_support PRIVATE PkgConfig::test_x11)

if(egl IN_LIST glport_backends)
    pkg_check_modules(test_wayland REQUIRED IMPORTED_TARGET wayland-client)
    pkg_check_modules(test_protocols REQUIRED wayland-protocols)
    pkg_get_variable(protocols wayland-protocols pkgdatadir)
    find_program(GLPORT_WAYLAND_SCANNER wayland-scanner REQUIRED)
    # Made at configure time, so that clang-tidy finds the header before a build.
    set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
    if(NOT EXISTS ${generated}/xdg-shell.c)
        file(MAKE_DIRECTORY ${generated})
        set(xml ${protocols}/stable/xdg-shell/xdg-shell.xml)
        execute_process(COMMAND_ERROR_IS_FATAL ANY
            COMMAND ${GLPORT_WAYLAND_SCANNER} client-header ${xml} ${generated}/xdg-shell.h
            COMMAND ${GLPORT_WAYLAND_SCANNER} private-code ${xml} ${generated}/xdg-shell.c)
    endif()
    target_sources(glport_test_support PRIVATE
        native/wayland.cpp native/weston_screenshot.cpp ${generated}/xdg-shell.c)
    target_include_directories(glport_test_support SYSTEM PRIVATE ${generated})
    target_link_libraries(glport_test_support PRIVATE PkgConfig::test_wayland)
    glport_use_headers(glport_test_support GLPORT_TEST_STB_INCLUDE_DIR stb/stb_image.h libstb-dev)
endif()
