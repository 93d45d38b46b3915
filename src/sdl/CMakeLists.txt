# glport::sdl and glport::sdl3 are the same sources, but for one file with the calls that differ.
function(glport_sdl_library name major)
    string(TOUPPER ${name} upper)
    set(target glport_${name})
    add_library(${target} child_window.cpp device.cpp egl_hold.cpp end_hook.cpp process.cpp
                          sdl${major}.cpp surface.cpp watch.cpp window.cpp)
    glport_library(${target} ${name})
    set_target_properties(${target} PROPERTIES OUTPUT_NAME glport-${name} UNITY_BUILD ${GLPORT_UNITY})
    # Their interface holds the core's structs, so they change their SONAME with it.
    foreach(property IN ITEMS VERSION SOVERSION)
        get_target_property(value glport ${property})
        set_target_properties(${target} PROPERTIES ${property} ${value})
    endforeach()
    target_compile_definitions(${target} PRIVATE GLPORT_${upper}_BUILDING NOMINMAX)
    target_link_libraries(${target} PUBLIC glport SDL${major}::SDL${major})
    if(BUILD_SHARED_LIBS AND NOT WIN32)
        # The core, which is never unloaded, keeps callbacks into it for each surface.
        target_link_options(${target} PRIVATE
            LINKER:-z,nodelete LINKER:--version-script=${PROJECT_SOURCE_DIR}/src/glport.map)
    endif()
endfunction()

if(GLPORT_BUILD_SDL)
    if(NOT SDL2_FOUND)
        message(FATAL_ERROR "GLPORT_BUILD_SDL needs SDL2 (Debian: libsdl2-dev). Install it or set SDL2_DIR.")
    endif()
    glport_sdl_library(sdl 2)
endif()
if(GLPORT_BUILD_SDL3)
    glport_sdl_library(sdl3 3)
endif()
