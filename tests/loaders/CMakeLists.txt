# The loaders' headers exclude each other, so one program is built for each.
if(WIN32)
    return()
endif()

function(glport_loader_test name header library)
    find_path(GLPORT_${library}_INCLUDE_DIR ${header})
    find_library(GLPORT_${library}_LIBRARY ${library})
    if(NOT GLPORT_${library}_INCLUDE_DIR OR NOT GLPORT_${library}_LIBRARY)
        message(STATUS "glport: the ${name} test needs ${header} (Debian: lib${name}-dev)")
        return()
    endif()
    add_executable(${name}_test loader_test.cpp)
    glport_own_code(${name}_test)
    target_compile_definitions(${name}_test PRIVATE LOADER_HEADER="${name}.hpp")
    target_include_directories(${name}_test SYSTEM PRIVATE ${GLPORT_${library}_INCLUDE_DIR})
    target_link_libraries(${name}_test PRIVATE
        glport_test_support ${GLPORT_${library}_LIBRARY} ${ARGN})
    glport_add_test(loader-${name} COMMAND ${name}_test LABELS loaders)
endfunction()

glport_loader_test(epoxy epoxy/gl.h epoxy)
glport_loader_test(glew GL/glew.h GLEW GL)
