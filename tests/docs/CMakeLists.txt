# The pages' code is checked on Linux, where the headers of all three libraries are at hand.
find_package(Python3 COMPONENTS Interpreter QUIET)
if(WIN32 OR NOT Python3_FOUND OR NOT TARGET glport_sdl OR NOT TARGET glport_win32)
    return()
endif()
add_test(NAME docs-code COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/compile_code.py
         ${CMAKE_C_COMPILER} ${CMAKE_CXX_COMPILER} ${GLPORT_WIN32_SPELLINGS_DIR})
add_test(NAME docs-chart COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/check_chart.py)
set_tests_properties(docs-code docs-chart PROPERTIES LABELS docs)
