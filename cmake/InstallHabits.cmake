# Installs glport::win32_habits, with the scripts that it runs on a program's sources.

set(glport_pc_flags REQUIRES "glport-win32 = ${PROJECT_VERSION}")
if(NOT WIN32)
    get_target_property(cflags glport_win32_habits GLPORT_CFLAGS)
    get_target_property(libs glport_win32_habits GLPORT_LIBS)
    get_target_property(clang_cxxflags glport_win32_habits GLPORT_CLANG_CXXFLAGS)
    list(JOIN clang_cxxflags " " clang_cxxflags)
    list(APPEND glport_pc_flags CFLAGS "-I\${includedir}/glport-win32/habits/system" ${cflags}
                                LIBS ${libs} -ldl -lm VARIABLES "clang_cxxflags=${clang_cxxflags}")
    install(FILES ${PROJECT_SOURCE_DIR}/cmake/glport-habits.cmake ${PROJECT_SOURCE_DIR}/tools/port/aliases.py
                  ${PROJECT_SOURCE_DIR}/tools/port/dialect.py ${PROJECT_SOURCE_DIR}/tools/port/windows_files.py
            DESTINATION ${glport_cmake_dir})
endif()
glport_install_library(glport_win32_habits ${glport_pc_flags}
                       DESCRIPTION "glport-win32 for code that has only ever met Windows")
