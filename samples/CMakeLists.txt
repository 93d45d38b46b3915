if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/win32/CMakeLists.txt AND TARGET glport::win32)
    add_subdirectory(win32)
endif()

find_path(GLPORT_STB_INCLUDE_DIR stb_image_write.h PATH_SUFFIXES stb)
find_path(GLPORT_GLCOREARB_INCLUDE_DIR GL/glcorearb.h)
if(NOT GLPORT_STB_INCLUDE_DIR OR NOT GLPORT_GLCOREARB_INCLUDE_DIR)
    message(STATUS "glport: the samples need stb and GL/glcorearb.h (Debian: libstb-dev libgl-dev)")
    return()
endif()
find_package(Threads REQUIRED)

add_library(sample_common STATIC common/gl.cpp common/picture.cpp)
glport_own_code(sample_common)
set_target_properties(sample_common PROPERTIES
    UNITY_BUILD ${GLPORT_UNITY} POSITION_INDEPENDENT_CODE ON)
target_include_directories(sample_common SYSTEM
    PUBLIC ${GLPORT_STB_INCLUDE_DIR} ${GLPORT_GLCOREARB_INCLUDE_DIR})
target_compile_definitions(sample_common PUBLIC NOMINMAX SDL_MAIN_HANDLED)
target_link_libraries(sample_common PUBLIC glport::glport Threads::Threads)

function(glport_sample name)
    add_executable(sample_${name} ${name}.cpp)
    glport_own_code(sample_${name})
    set_target_properties(sample_${name} PROPERTIES OUTPUT_NAME ${name})
    target_link_libraries(sample_${name} PRIVATE sample_common ${ARGN})
endfunction()

glport_sample(demo)
glport_sample(headless)

if(NOT WIN32 AND NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(hosts)
endif()

if(TARGET glport::sdl3)
    glport_sample(sdl3_triangle glport::sdl3)
endif()

if(TARGET glport::sdl)
    glport_sample(triangle glport::sdl)
    glport_sample(loader_thread glport::sdl)
    glport_sample(many_windows glport::sdl)

    find_package(PkgConfig QUIET)
    if(PKG_CONFIG_FOUND AND NOT CMAKE_CROSSCOMPILING)
        pkg_check_modules(GLPORT_IMGUI QUIET IMPORTED_TARGET imgui)
    endif()
    if(TARGET PkgConfig::GLPORT_IMGUI)
        glport_sample(dear_imgui PkgConfig::GLPORT_IMGUI glport::sdl ${CMAKE_DL_LIBS})
    endif()
endif()
