# With no SDL2 for Windows to link, the cross build still compiles glport::sdl against
# the host's SDL headers. Only SDL_config.h describes the host, so it is replaced.
find_path(GLPORT_HOST_SDL_INCLUDE_DIR SDL_syswm.h
          PATHS /usr/include /usr/local/include PATH_SUFFIXES SDL2 NO_CMAKE_FIND_ROOT_PATH)
if(NOT GLPORT_HOST_SDL_INCLUDE_DIR)
    message(STATUS "glport: no SDL2 headers, so the Windows branch of glport::sdl is not checked")
    return()
endif()

set(headers ${CMAKE_CURRENT_BINARY_DIR}/SDL2)
file(COPY ${GLPORT_HOST_SDL_INCLUDE_DIR}/ DESTINATION ${headers} PATTERN SDL_config.h EXCLUDE)
file(CONFIGURE OUTPUT ${headers}/SDL_config.h CONTENT [[
#include "SDL_platform.h"
#define STDC_HEADERS 1
#define HAVE_STDINT_H 1
#define SDL_VIDEO_DRIVER_WINDOWS 1
]])

file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/sdl/*.cpp)
list(FILTER sources EXCLUDE REGEX "/sdl3.cpp$")
add_library(sdl_compile_check OBJECT ${sources} desktop_windows.cpp either_sdl.cpp)
glport_own_code(sdl_compile_check)
target_include_directories(sdl_compile_check SYSTEM PRIVATE ${headers})
target_compile_definitions(sdl_compile_check PRIVATE GLPORT_SDL_BUILDING)
target_link_libraries(sdl_compile_check PRIVATE glport_test_support)
