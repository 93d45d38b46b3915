# These replace entries in the backends' function tables, which a shared library hides.
get_target_property(glport_type glport TYPE)
if(glport_type STREQUAL SHARED_LIBRARY)
    return()
endif()

list(TRANSFORM glport_backends APPEND .cpp OUTPUT_VARIABLE sources)
if(egl IN_LIST glport_backends)
    list(APPEND sources slow_reply.cpp)
endif()
add_executable(other_drivers ${sources})
glport_own_code(other_drivers)
set_target_properties(other_drivers PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
target_include_directories(other_drivers PRIVATE $<TARGET_PROPERTY:glport,INCLUDE_DIRECTORIES>)
target_link_libraries(other_drivers PRIVATE glport_test_support)

# A suite's name lists the targets that it is for.
foreach(target IN LISTS glport_targets)
    glport_add_test(other_drivers COMMAND other_drivers --test-suite=*${target}* TARGETS ${target})
endforeach()
