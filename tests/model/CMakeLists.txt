add_executable(model_test main.cpp model.cpp step.cpp world.cpp)
glport_own_code(model_test)
target_link_libraries(model_test PRIVATE glport_test_support)
glport_add_test(model COMMAND model_test LABELS model)
