add_library(glport)
glport_add_folders(glport core driver support)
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
    target_sources(glport PRIVATE os/thread_exit_windows.cpp os/unloading_windows.cpp)
    target_compile_definitions(glport PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN)
    if(MINGW)
        target_sources(glport PRIVATE os/thread_local_mingw.cpp)
    endif()
else()
    set(os_sources os/copies.cpp os/library.cpp os/thread_exit_posix.cpp os/unloading_posix.cpp)
    target_sources(glport PRIVATE ${os_sources})
    set_source_files_properties(${os_sources} PROPERTIES UNITY_GROUP os)
    glport_add_folders(glport x11)
    glport_use_headers(glport GLPORT_X11_INCLUDE_DIR X11/Xlib.h libx11-dev)
endif()

foreach(backend IN LISTS glport_backends)
    string(TOUPPER ${backend} upper)
    target_compile_definitions(glport PRIVATE GLPORT_HAS_${upper})
    glport_add_folders(glport ${backend})
endforeach()
if(wgl IN_LIST glport_backends)
    target_link_libraries(glport PRIVATE opengl32 gdi32 user32)
endif()
if(glx IN_LIST glport_backends)
    glport_use_headers(glport GLPORT_GLX_INCLUDE_DIR GL/glx.h libglx-dev)
endif()
if(egl IN_LIST glport_backends)
    glport_add_folders(glport wayland)
    glport_use_headers(glport GLPORT_EGL_INCLUDE_DIR EGL/egl.h libegl-dev)
    glport_use_headers(glport GLPORT_WAYLAND_INCLUDE_DIR wayland-client.h libwayland-dev
                       PATH_SUFFIXES wayland)
endif()

# These define or include macros that change what follows.
set_source_files_properties(support/text.cpp x11/api.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_subdirectory(c_api)

if(GLPORT_BUILD_SDL OR GLPORT_BUILD_SDL3)
    add_subdirectory(sdl)
endif()
if(GLPORT_BUILD_WIN32)
    add_subdirectory(win32)
    if(glport_type STREQUAL STATIC_LIBRARY AND NOT WIN32)
        include(${PROJECT_SOURCE_DIR}/cmake/OneCore.cmake)
    endif()
endif()
