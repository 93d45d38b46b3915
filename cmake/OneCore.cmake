# glport::win32 is always shared, so with a static core it has a copy inside. A program that linked
# another would keep two records of each thread's binding. So the library exports its core under
# the names __wrap_NAME, and whatever links it gets a file of --wrap options, which send every call
# of the core there. That holds in any link order, and the archive's own names stay hidden.

set(glport_core_options glport-win32-core.rsp)
set(glport_core_options_file ${CMAKE_CURRENT_BINARY_DIR}/${glport_core_options})
set(aliases ${CMAKE_CURRENT_BINARY_DIR}/core_aliases.c)
add_custom_command(OUTPUT ${aliases} ${glport_core_options_file} VERBATIM
    COMMAND ${CMAKE_COMMAND} -D NM=${CMAKE_NM} -D ARCHIVE=$<TARGET_FILE:glport> -D ALIASES=${aliases}
            -D OPTIONS=${glport_core_options_file} -P ${CMAKE_CURRENT_LIST_DIR}/WriteCoreAliases.cmake
    DEPENDS glport ${CMAKE_CURRENT_LIST_DIR}/WriteCoreAliases.cmake)

add_library(glport_core_aliases OBJECT ${aliases})
set_target_properties(glport_core_aliases PROPERTIES POSITION_INDEPENDENT_CODE ON)
# The loader calls this code before a sanitizer is ready. Its declarations have the wrong types.
target_compile_options(glport_core_aliases PRIVATE -fno-sanitize=all -fno-lto)

target_sources(glport_win32 PRIVATE $<TARGET_OBJECTS:glport_core_aliases>)
add_dependencies(glport_win32 glport_core_aliases)

# A linker drops a shared library that nothing before it uses, though an archive after it may call
# the core. The options ask for this name, which uses the library.
set(anchor ${CMAKE_CURRENT_BINARY_DIR}/core_anchor.c)
file(CONFIGURE OUTPUT ${anchor} CONTENT
     "void glport_release_hwnd(void);\nvoid (*glport_win32_anchor)(void) = glport_release_hwnd;\n")
target_sources(glport_win32_main PRIVATE ${anchor})

set(installed "$<INSTALL_PREFIX>")
cmake_path(APPEND installed ${CMAKE_INSTALL_LIBDIR} ${glport_core_options})
target_link_options(glport_win32 INTERFACE
    "$<BUILD_INTERFACE:-Wl,@${glport_core_options_file}>" "$<INSTALL_INTERFACE:-Wl,@${installed}>")
# For cmake/Install.cmake.
set_target_properties(glport_win32 PROPERTIES GLPORT_PC_LIBS "-Wl,@\${libdir}/${glport_core_options}")
if(GLPORT_INSTALL)
    install(FILES ${glport_core_options_file} TYPE LIB)
endif()
