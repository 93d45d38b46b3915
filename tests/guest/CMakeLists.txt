# glport in a process that it does not own: beside other GL code and other copies, and across fork.
add_library(guest_module MODULE module/module.cpp)
glport_own_code(guest_module)
target_link_libraries(guest_module PRIVATE glport::glport)

glport_conformance_program(guest SOURCES bindings.cpp modules.cpp plugin.cpp thread_exit.cpp)
target_compile_definitions(guest PRIVATE GLPORT_MODULE="$<TARGET_FILE:guest_module>")
add_dependencies(guest guest_module)

if(WIN32)
    target_link_options(guest_module PRIVATE $<$<BOOL:${MINGW}>:-static>)
    return()
endif()

# An exported symbol of the C++ library could keep the module loaded for ever.
target_link_options(guest_module PRIVATE
    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/module/module.map)
# A copy must stay private also in a host that exports all it can.
set_target_properties(guest PROPERTIES ENABLE_EXPORTS ON)
target_sources(guest PRIVATE fork.cpp)

find_package(PkgConfig REQUIRED)
pkg_check_modules(guest_x11 REQUIRED IMPORTED_TARGET x11)
glport_conformance_program(guest_xlib SOURCES plugin.cpp xlib.cpp TARGETS glx egl-x11)
target_compile_definitions(guest_xlib PRIVATE GLPORT_MODULE="$<TARGET_FILE:guest_module>"
    "$<$<IN_LIST:glx,${glport_backends}>:GLPORT_TEST_GLX>")
target_link_libraries(guest_xlib PRIVATE PkgConfig::guest_x11)
add_dependencies(guest_xlib guest_module)

# The sanitizer presets choose their tests by label.
get_property(tests DIRECTORY PROPERTY TESTS)
set_property(TEST ${tests} APPEND PROPERTY LABELS guest)

if(TARGET glport_win32)
    add_library(one_core_checks OBJECT one_core.cpp)
    glport_own_code(one_core_checks)
    target_link_libraries(one_core_checks PRIVATE glport::glport glport::win32)
    function(glport_one_core_test name)
        add_executable(${name} $<TARGET_OBJECTS:one_core_checks>)
        target_link_libraries(${name} PRIVATE ${ARGN} glport_test_keep_driver)
        glport_add_test(${name} COMMAND ${name} TARGETS glx egl-x11 LABELS win32)
    endfunction()
    glport_one_core_test(one_core_first glport::glport glport::win32)
    glport_one_core_test(one_core_last glport::win32 glport::glport)
endif()
