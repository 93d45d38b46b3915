if(WIN32)
    add_library(glport_win32 INTERFACE)
    add_library(glport::win32 ALIAS glport_win32)
    set_target_properties(glport_win32 PROPERTIES EXPORT_NAME win32)
    target_link_libraries(glport_win32 INTERFACE opengl32 gdi32 user32 winmm)
    target_include_directories(glport_win32 INTERFACE
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
    add_library(glport_win32_habits INTERFACE)
    add_library(glport::win32_habits ALIAS glport_win32_habits)
    set_target_properties(glport_win32_habits PROPERTIES EXPORT_NAME win32_habits)
    target_link_libraries(glport_win32_habits INTERFACE glport_win32)
    return()
endif()

# Always shared, like the DLLs that it stands in for: other languages load it, and a program may
# define a name that it also exports.
add_library(glport_win32 SHARED)
glport_add_folders(glport_win32 base kernel crt files sound text)
glport_library(glport_win32 win32)
set_target_properties(glport_win32 PROPERTIES OUTPUT_NAME glport-win32)

find_package(Threads REQUIRED)
target_link_libraries(glport_win32 PRIVATE glport glport_sdl SDL2::SDL2 Threads::Threads ${CMAKE_DL_LIBS})
# Its threads and exit handlers outlive a dlclose, hence nodelete.
target_link_options(glport_win32 PRIVATE
    LINKER:-Bsymbolic-functions LINKER:--exclude-libs,ALL LINKER:-z,nodelete
    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_compile_definitions(glport_win32 PRIVATE NOMINMAX _FILE_OFFSET_BITS=64)

# FormatMessage knows each error of winerror.h by its name.
set(errors ${PROJECT_SOURCE_DIR}/include/glport-win32/winerror.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${errors})
file(STRINGS ${errors} errors REGEX "^#define ERROR_")
list(TRANSFORM errors REPLACE "#define ERROR_([^ ]+) .*" "{ERROR_\\1, \"\\1\"},\n")
string(JOIN "" errors ${errors})
file(CONFIGURE OUTPUT error_names.inc CONTENT "${errors}")

set(GLPORT_WIN32_SPELLINGS_DIR ${PROJECT_BINARY_DIR}/include/glport-win32 CACHE INTERNAL "")
target_include_directories(glport_win32
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include/glport-win32>
           $<BUILD_INTERFACE:${GLPORT_WIN32_SPELLINGS_DIR}>
           $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/glport-win32>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})

# Windows ignores the case of file names, so programs spell their includes in many ways. The other
# spellings are generated because they could not be checked out side by side there.
function(glport_win32_spellings header)
    foreach(spelling IN LISTS ARGN)
        file(CONFIGURE OUTPUT ${GLPORT_WIN32_SPELLINGS_DIR}/${spelling}
             CONTENT "#include <${header}>\n")
    endforeach()
endfunction()
glport_win32_spellings(windows.h Windows.h WINDOWS.H)
glport_win32_spellings(windowsx.h Windowsx.h WindowsX.h windowsX.h)
glport_win32_spellings(winbase.h Winbase.h WinBase.h)
glport_win32_spellings(winuser.h Winuser.h WinUser.h)
glport_win32_spellings(mmsystem.h Mmsystem.h MMSystem.h playsoundapi.h timeapi.h)
glport_win32_spellings(windef.h Windef.h WinDef.h basetsd.h BaseTsd.h minwindef.h winnt.h WinNT.h)
glport_win32_spellings(winerror.h WinError.h)
glport_win32_spellings(sdkddkver.h SDKDDKVer.h)
glport_win32_spellings(versionhelpers.h VersionHelpers.h)
glport_win32_spellings(tchar.h Tchar.h TCHAR.h TCHAR.H)

# main() for programs that enter at WinMain. As a dependency it is linked after the program's own
# libraries, so that a main() in one of those wins.
add_library(glport_win32_main STATIC entry/main.c entry/win_main.c)
glport_own_code(glport_win32_main)
set_target_properties(glport_win32_main PROPERTIES
    OUTPUT_NAME glport-win32-main EXPORT_NAME win32_main POSITION_INDEPENDENT_CODE ON)
target_include_directories(glport_win32_main PRIVATE ${PROJECT_SOURCE_DIR}/include/glport-win32)
target_link_libraries(glport_win32_main INTERFACE glport_win32)
target_link_libraries(glport_win32 INTERFACE glport_win32_main)
add_dependencies(glport_win32 glport_win32_main)

add_subdirectory(user)
add_subdirectory(gdi)
add_subdirectory(wgl)
add_subdirectory(habits)
