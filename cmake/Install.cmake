# Install rules, the find_package files and the pkg-config files. All are relocatable.
include(CMakePackageConfigHelpers)

set(glport_cmake_dir ${CMAKE_INSTALL_LIBDIR}/cmake/glport)
set(glport_pc_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
set(glport_package_dir ${PROJECT_BINARY_DIR}/package)

# Builds all that `cmake --install` needs, and nothing else.
add_custom_target(glport_installables)

# Lets an installed file in `folder` find glport's shared libraries wherever the prefix moves.
# A packager's own CMAKE_INSTALL_RPATH is kept.
function(glport_relative_rpath target folder)
    if(BUILD_SHARED_LIBS AND NOT WIN32 AND NOT DEFINED CMAKE_INSTALL_RPATH)
        file(RELATIVE_PATH libraries ${folder} ${CMAKE_INSTALL_FULL_LIBDIR})
        set_target_properties(${target} PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
    endif()
endfunction()

# Each library has its own export file, so that users of the core need no SDL.
function(glport_install_library target)
    cmake_parse_arguments(PARSE_ARGV 1 pc "" "DESCRIPTION" "REQUIRES;CFLAGS;LIBS;VARIABLES")
    string(REPLACE _ - pc_NAME ${target})
    install(TARGETS ${target} EXPORT ${target} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    add_dependencies(glport_installables ${target})
    install(EXPORT ${target} NAMESPACE glport:: FILE ${pc_NAME}-export.cmake
            DESTINATION ${glport_cmake_dir})

    set(pc_PREFIX ${CMAKE_INSTALL_PREFIX})
    if(NOT IS_ABSOLUTE ${glport_pc_dir})
        # Not file(RELATIVE_PATH), which wants absolute paths, and on Windows a drive in them.
        set(up prefix)
        cmake_path(RELATIVE_PATH up BASE_DIRECTORY prefix/${glport_pc_dir})
        set(pc_PREFIX "\${pcfiledir}/${up}")
    endif()
    foreach(folder IN ITEMS LIBDIR INCLUDEDIR)
        set(pc_${folder} "\${prefix}")
        cmake_path(APPEND pc_${folder} ${CMAKE_INSTALL_${folder}})
    endforeach()
    get_target_property(type ${target} TYPE)
    if(NOT type STREQUAL INTERFACE_LIBRARY)
        list(PREPEND pc_LIBS "-L\${libdir}" -l$<TARGET_FILE_BASE_NAME:${target}>)
    endif()
    list(JOIN pc_REQUIRES ", " pc_REQUIRES)
    list(JOIN pc_CFLAGS " " pc_CFLAGS)
    list(JOIN pc_LIBS " " pc_LIBS)
    list(JOIN pc_VARIABLES "\n" pc_VARIABLES)
    # Two steps, because a configuration may add a postfix to the library's name.
    set(file ${glport_package_dir}/$<CONFIG>/${pc_NAME}.pc)
    configure_file(${PROJECT_SOURCE_DIR}/cmake/glport.pc.in ${glport_package_dir}/${pc_NAME}.pc.in @ONLY)
    file(GENERATE OUTPUT ${file} INPUT ${glport_package_dir}/${pc_NAME}.pc.in)
    install(FILES ${file} DESTINATION ${glport_pc_dir})
endfunction()

get_target_property(glport_core_type glport TYPE)
if(glport_core_type STREQUAL SHARED_LIBRARY)
    set(glport_pc_flags CFLAGS -DGLPORT_SHARED)
else()
    # A C program is linked by the C compiler, which does not bring the C++ runtime.
    set(glport_cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
    list(REMOVE_ITEM glport_cxx_runtime "" ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
    list(REMOVE_DUPLICATES glport_cxx_runtime)
    foreach(library IN LISTS glport_cxx_runtime)
        set_property(TARGET glport APPEND PROPERTY INTERFACE_LINK_LIBRARIES
                     $<INSTALL_INTERFACE:$<$<LINK_LANGUAGE:C>:${library}>>)
    endforeach()
    list(TRANSFORM glport_cxx_runtime PREPEND -l REGEX "^[^/]+$")
    # In Libs rather than Libs.private: with only an archive installed, every link is static.
    if(WIN32)
        set(glport_pc_flags LIBS -lopengl32 -lgdi32 -luser32 ${glport_cxx_runtime})
    else()
        set(glport_pc_flags LIBS -pthread -ldl ${glport_cxx_runtime})
    endif()
endif()
glport_install_library(glport DESCRIPTION ${PROJECT_DESCRIPTION} ${glport_pc_flags})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/glport TYPE INCLUDE
        FILES_MATCHING PATTERN *.hpp PATTERN glport.h PATTERN sdl*.hpp EXCLUDE)

function(glport_install_sdl name major)
    glport_install_library(glport_${name} DESCRIPTION "SDL${major} windows for glport"
                           REQUIRES "glport = ${PROJECT_VERSION}" sdl${major})
    glport_relative_rpath(glport_${name} ${CMAKE_INSTALL_FULL_LIBDIR})
    install(FILES ${PROJECT_SOURCE_DIR}/include/glport/${name}.hpp
            DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/glport)
endfunction()

if(TARGET glport_sdl)
    glport_install_sdl(sdl 2)
endif()
# An SDL3 that a parent project builds can be named in an export only if it is installed too.
if(TARGET glport_sdl3 AND (SDL3_FOUND OR SDL_INSTALL))
    glport_install_sdl(sdl3 3)
endif()

if(TARGET glport_win32)
    if(WIN32)
        set(glport_pc_flags LIBS -lopengl32 -lgdi32 -luser32 -lwinmm)
    else()
        # The archive calls the shared library, which a linker may have dropped by then as unused.
        set(glport_pc_flags REQUIRES gl CFLAGS "-I\${includedir}/glport-win32"
            LIBS -l$<TARGET_FILE_BASE_NAME:glport_win32_main> -l$<TARGET_FILE_BASE_NAME:glport_win32>)
        # Set where a static core's calls must go to the copy inside the shared library.
        get_target_property(glport_one_core glport_win32 GLPORT_PC_LIBS)
        if(glport_one_core)
            list(APPEND glport_pc_flags ${glport_one_core})
        endif()
        install(TARGETS glport_win32_main EXPORT glport_win32)
        glport_relative_rpath(glport_win32 ${CMAKE_INSTALL_FULL_LIBDIR})
        install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/glport-win32 ${GLPORT_WIN32_SPELLINGS_DIR}
                TYPE INCLUDE)
    endif()
    glport_install_library(glport_win32 ${glport_pc_flags}
                           DESCRIPTION "WGL and the part of Win32 that OpenGL programs use")
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/glport TYPE INCLUDE FILES_MATCHING PATTERN *.h)
    include(${CMAKE_CURRENT_LIST_DIR}/InstallHabits.cmake)
endif()

if(TARGET glport-info)
    glport_relative_rpath(glport-info ${CMAKE_INSTALL_FULL_BINDIR})
    install(TARGETS glport-info)
    add_dependencies(glport_installables glport-info)
endif()

configure_file(${PROJECT_SOURCE_DIR}/cmake/glport-config.cmake.in
               ${glport_package_dir}/glport-config.cmake @ONLY)
write_basic_package_version_file(${glport_package_dir}/glport-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${glport_package_dir}/glport-config.cmake
              ${glport_package_dir}/glport-config-version.cmake
        DESTINATION ${glport_cmake_dir})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/glport)
