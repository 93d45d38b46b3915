add_library(glport
    core/process/backends.cpp
    core/binding/binding.cpp
    core/pixels/bitmap_memory.cpp
    core/binding/bitmap_mirror.cpp
    core/api/context.cpp
    core/request/context_request.cpp
    core/state/context_state.cpp
    core/api/current.cpp
    core/process/log.cpp
    core/api/device.cpp
    core/state/device_state.cpp
    core/process/exit_guard.cpp
    core/request/format_choice.cpp
    core/process/gl.cpp
    core/api/interop.cpp
    core/api/names.cpp
    core/process/native_binding.cpp
    core/api/open.cpp
    core/pixels/pixel_codec.cpp
    core/binding/present.cpp
    core/state/registry.cpp
    core/api/scoped_current.cpp
    core/api/surface.cpp
    core/request/surface_request.cpp
    core/state/surface_state.cpp
    core/api/window_link.cpp
    support/text.cpp)
glport_library(glport glport)
target_compile_features(glport INTERFACE cxx_std_17)
target_compile_definitions(glport PRIVATE GLPORT_BUILDING)
target_include_directories(glport
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
glport_use_headers(glport GLPORT_FMT_INCLUDE_DIR fmt/format.h libfmt-dev)

find_package(Threads REQUIRED)
target_link_libraries(glport PRIVATE Threads::Threads ${CMAKE_DL_LIBS})

get_target_property(glport_type glport TYPE)
if(glport_type STREQUAL SHARED_LIBRARY)
    target_compile_definitions(glport PUBLIC GLPORT_SHARED)
    if(NOT WIN32)
        # Xlib and the threads that used it keep pointers into it, hence nodelete.
        target_link_options(glport PRIVATE LINKER:-z,nodelete LINKER:-Bsymbolic-functions
                            LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/glport.map)
    endif()
endif()

if(WIN32)
    target_sources(glport PRIVATE os/thread_exit_windows.cpp)
    target_compile_definitions(glport PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN)
    if(MINGW)
        target_sources(glport PRIVATE os/thread_local_mingw.cpp)
    endif()
else()
    target_sources(glport PRIVATE
        os/library.cpp os/thread_exit_posix.cpp
        x11/api.cpp x11/draw_window.cpp x11/connection.cpp x11/error_hooks.cpp)
    glport_use_headers(glport GLPORT_X11_INCLUDE_DIR X11/Xlib.h libx11-dev)
endif()

foreach(backend IN LISTS glport_backends)
    string(TOUPPER ${backend} upper)
    target_compile_definitions(glport PRIVATE GLPORT_HAS_${upper})
    target_sources(glport PRIVATE
        ${backend}/device.cpp ${backend}/drawables.cpp ${backend}/driver.cpp ${backend}/formats.cpp)
endforeach()
if(wgl IN_LIST glport_backends)
    target_sources(glport PRIVATE wgl/api.cpp wgl/contexts.cpp wgl/dc.cpp)
    target_link_libraries(glport PRIVATE opengl32 gdi32 user32)
endif()
if(glx IN_LIST glport_backends)
    target_sources(glport PRIVATE glx/drawable_ids.cpp)
    glport_use_headers(glport GLPORT_GLX_INCLUDE_DIR GL/glx.h libglx-dev)
endif()
if(egl IN_LIST glport_backends)
    target_sources(glport PRIVATE
        egl/api.cpp egl/display.cpp egl/headless.cpp egl/wayland.cpp egl/x11.cpp wayland/client.cpp)
    glport_use_headers(glport GLPORT_EGL_INCLUDE_DIR EGL/egl.h libegl-dev)
    glport_use_headers(glport GLPORT_WAYLAND_INCLUDE_DIR wayland-client.h libwayland-dev
                       PATH_SUFFIXES wayland)
endif()

# Each part is compiled alone, since X11's macros suit no other. The two files left out define or
# include macros that change what follows.
set_target_properties(glport PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_MODE GROUP)
get_target_property(glport_sources glport SOURCES)
list(REMOVE_ITEM glport_sources support/text.cpp x11/api.cpp)
foreach(source IN LISTS glport_sources)
    string(REGEX MATCH "^[^/]+" part ${source})
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${part})
endforeach()

if(GLPORT_BUILD_SDL)
    add_subdirectory(sdl)
endif()
if(GLPORT_BUILD_WIN32)
    add_subdirectory(win32)
endif()
