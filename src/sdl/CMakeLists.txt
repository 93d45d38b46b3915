if(NOT SDL2_FOUND)
    message(FATAL_ERROR "GLPORT_BUILD_SDL needs SDL2 (Debian: libsdl2-dev). Install it or set SDL2_DIR.")
endif()

add_library(glport_sdl child_window.cpp device.cpp egl_hold.cpp native.cpp surface.cpp watch.cpp window.cpp)
glport_library(glport_sdl sdl)
set_target_properties(glport_sdl PROPERTIES OUTPUT_NAME glport-sdl UNITY_BUILD ${GLPORT_UNITY})
target_compile_definitions(glport_sdl PRIVATE GLPORT_SDL_BUILDING)
target_link_libraries(glport_sdl PUBLIC glport SDL2::SDL2)
if(BUILD_SHARED_LIBS AND NOT WIN32)
    # SDL keeps a pointer to its event watch, hence nodelete.
    target_link_options(glport_sdl PRIVATE
        LINKER:-z,nodelete LINKER:--version-script=${PROJECT_SOURCE_DIR}/src/glport.map)
endif()
