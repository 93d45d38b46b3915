add_executable(c_api_tests arguments.cpp drawing.cpp handles.cpp process.cpp)
glport_own_code(c_api_tests)
set_target_properties(c_api_tests PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(c_api_tests PRIVATE glport_test_support)
# A sanitizer's allocator hangs in a child that was forked amid another thread's malloc. It would also
# report the one message that an unloaded plug-in leaves behind on a thread that lives on.
set(left_out)
if(CMAKE_CXX_FLAGS MATCHES sanitize)
    set(left_out "--test-case-exclude=*forked*,*plug-in*")
endif()
glport_add_test(c-api COMMAND c_api_tests ${left_out} LABELS c-api)

add_executable(sample_c_clear ${PROJECT_SOURCE_DIR}/samples/c/clear.c)
glport_own_code(sample_c_clear)
set_target_properties(sample_c_clear PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_link_libraries(sample_c_clear PRIVATE glport::glport)
glport_add_test(sample-c COMMAND sample_c_clear LABELS c-api)

if(WIN32)
    return()
endif()

# What ctypes and dlopen load. In a static build it is a plug-in that exports the C functions.
set(library glport)
if(NOT BUILD_SHARED_LIBS)
    set(library c_api_module)
    file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/c_api/*.cpp)
    add_library(c_api_module MODULE ${sources})
    glport_own_code(c_api_module)
    set_target_properties(c_api_module PROPERTIES
        UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_BATCH_SIZE 0 CXX_VISIBILITY_PRESET hidden
        EXPORT_COMPILE_COMMANDS OFF)
    target_compile_definitions(c_api_module PRIVATE GLPORT_SHARED)
    target_link_libraries(c_api_module PRIVATE glport::glport)
    target_link_options(c_api_module PRIVATE
        LINKER:--version-script=${PROJECT_SOURCE_DIR}/src/glport.map)
    target_compile_definitions(c_api_tests PRIVATE GLPORT_MODULE="$<TARGET_FILE:c_api_module>")
    add_dependencies(c_api_tests c_api_module)
endif()

find_package(Python3 COMPONENTS Interpreter QUIET)
if(NOT Python3_FOUND)
    message(STATUS "glport: the checks of the C API's names and ABI need Python 3")
    return()
endif()
set(python ${Python3_EXECUTABLE} -B)
add_test(NAME c-api-in-step COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/in_step.py)
add_test(NAME c-api-abi COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/abi.py
         ${CMAKE_C_COMPILER} ${CMAKE_NM} $<TARGET_FILE:${library}>)
set_tests_properties(c-api-in-step c-api-abi PROPERTIES LABELS c-api)

# Python cannot load a library that was built for a sanitizer, or for another word size.
if(NOT CMAKE_CXX_FLAGS MATCHES "sanitize|-m32")
    glport_add_test(sample-python TARGETS egl-headless LABELS c-api
        COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/python_sample.py
                $<TARGET_FILE:${library}> ${CMAKE_CURRENT_BINARY_DIR}/triangle.png)
endif()
