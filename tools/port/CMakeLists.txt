# glport-port is a Python program. Its launcher knows where the rest and the headers are.
get_target_property(flags glport_win32_habits GLPORT_CFLAGS)
get_target_property(clang_flags glport_win32_habits GLPORT_CLANG_CXXFLAGS)

# The paths are absolute, or relative to the launcher.
function(glport_port_launcher output scripts prefix)
    set(include_folders ${ARGN})
    configure_file(glport-port.in ${output} @ONLY)
endfunction()

glport_port_launcher(${PROJECT_BINARY_DIR}/tools/glport-port ${CMAKE_CURRENT_SOURCE_DIR} ""
    ${GLPORT_WIN32_SPELLINGS_DIR}/habits/system ${PROJECT_SOURCE_DIR}/include/glport-win32
    ${GLPORT_WIN32_SPELLINGS_DIR} ${PROJECT_SOURCE_DIR}/include)

if(GLPORT_INSTALL)
    file(RELATIVE_PATH data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR})
    file(RELATIVE_PATH headers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
    file(RELATIVE_PATH prefix ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_PREFIX})
    glport_port_launcher(${CMAKE_CURRENT_BINARY_DIR}/glport-port ${data}/glport/port ./${prefix}
        ${headers}/glport-win32/habits/system ${headers}/glport-win32 ${headers})
    install(PROGRAMS ${CMAKE_CURRENT_BINARY_DIR}/glport-port TYPE BIN)
    install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_DATADIR}/glport/port
            FILES_MATCHING PATTERN *.py PATTERN __pycache__ EXCLUDE)
endif()
