add_library(conformance_stage OBJECT stage.cpp tally.cpp)
glport_own_code(conformance_stage)
set_target_properties(conformance_stage PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
target_link_libraries(conformance_stage PUBLIC glport_test_support)

# glport_conformance_program(<name> SOURCES <files...> [TARGETS <targets...>])
# scripts/conformance makes its table from the tests with this label.
add_custom_target(conformance_programs)
function(glport_conformance_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;TARGETS")
    add_executable(${name} ${arg_SOURCES})
    glport_own_code(${name})
    set_target_properties(${name} PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_BATCH_SIZE 7)
    target_link_libraries(${name} PRIVATE conformance_stage)
    add_dependencies(conformance_programs ${name})
    glport_add_test(${name} COMMAND ${name} TARGETS ${arg_TARGETS} LABELS conformance)
endfunction()

# The same scenarios and expectations for every backend.
file(GLOB scenarios CONFIGURE_DEPENDS rules/*.cpp features/*.cpp)
glport_conformance_program(conformance SOURCES ${scenarios})

# What only one system can express.
if(WIN32)
    glport_conformance_program(conformance_windows SOURCES native/windows.cpp)
    target_link_libraries(conformance_windows PRIVATE opengl32 gdi32 user32)
else()
    glport_conformance_program(conformance_posix SOURCES native/posix.cpp)
    glport_conformance_program(conformance_x11 SOURCES native/x11.cpp TARGETS glx egl-x11)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(test_xcb REQUIRED IMPORTED_TARGET x11 xcb)
    target_link_libraries(conformance_x11 PRIVATE PkgConfig::test_xcb)
endif()
if(glx IN_LIST glport_backends AND egl IN_LIST glport_backends)
    glport_conformance_program(conformance_glx_and_egl SOURCES native/glx_and_egl.cpp
                               TARGETS glx egl-x11)
endif()
