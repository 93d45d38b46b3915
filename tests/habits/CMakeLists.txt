# Programs written as if only Windows existed. They are not glport's own code, and keep their faults.
if(NOT TARGET glport_win32 OR WIN32 OR NOT glport_targets)
    return()
endif()

function(glport_habits_test name)
    add_executable(habits_${name} ${ARGN})
    target_link_libraries(habits_${name} PRIVATE glport::win32_habits)
    target_compile_options(habits_${name} PRIVATE -w)
    set_target_properties(habits_${name} PROPERTIES CXX_STANDARD 17)
    list(GET glport_targets 0 target)
    glport_add_test(habits-${name} COMMAND habits_${name} TARGETS ${target} LABELS win32 x86)
endfunction()

glport_habits_test(dialect dialect.cc)
glport_habits_test(own_entry own_entry.cc c_dialect.c)
if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    glport_habits_test(pointer_in_long pointer_in_long.cc)
endif()

# It installs this build, and uses it as a user would.
if(GLPORT_BUILD_TOOLS AND GLPORT_INSTALL AND NOT CMAKE_CROSSCOMPILING)
    add_test(NAME glport-port COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/port_test.py)
    set(environment GLPORT_BUILD=${PROJECT_BINARY_DIR} CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER}
                    CXXFLAGS=${CMAKE_CXX_FLAGS})
    set_tests_properties(glport-port PROPERTIES LABELS win32 TIMEOUT 300 ENVIRONMENT "${environment}")
endif()
