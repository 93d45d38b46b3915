find_package(Python3 COMPONENTS Interpreter QUIET)
if(NOT TARGET glport-info OR NOT Python3_FOUND)
    message(STATUS "glport: the tests of glport-info need GLPORT_BUILD_TOOLS and Python 3")
    return()
endif()
glport_add_test(info LABELS tools COMMAND ${Python3_EXECUTABLE}
    ${CMAKE_CURRENT_SOURCE_DIR}/info_test.py $<TARGET_FILE:glport-info> ${PROJECT_VERSION})
