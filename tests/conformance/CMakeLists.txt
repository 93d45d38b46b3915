add_library(conformance_stage OBJECT stage.cpp tally.cpp)
target_link_libraries(conformance_stage PUBLIC glport_test_support)

# The same scenarios and expectations for every backend.
add_executable(conformance
    rules/creation.cpp rules/binding.cpp rules/flushing.cpp rules/threads.cpp
    rules/destruction.cpp rules/lifetimes.cpp rules/faults.cpp rules/guarantees.cpp
    rules/requests.cpp)

foreach(target IN ITEMS conformance_stage conformance)
    glport_own_code(${target})
endforeach()
target_link_libraries(conformance PRIVATE conformance_stage)
glport_add_test(conformance COMMAND conformance LABELS conformance)
