cmake_minimum_required(VERSION 3.21)

file(STRINGS include/glport/version.hpp glport_version REGEX "^#define GLPORT_VERSION_")
string(REGEX MATCHALL "[0-9]+" glport_version "${glport_version}")
list(JOIN glport_version . glport_version)
project(glport VERSION ${glport_version} LANGUAGES C CXX
        DESCRIPTION "OpenGL contexts with one set of rules on WGL, GLX and EGL")

include(GNUInstallDirs)
include(cmake/Options.cmake)
include(cmake/Targets.cmake)

add_subdirectory(src)

if(GLPORT_BUILD_TESTS)
    enable_testing()
    include(cmake/Testing.cmake)
endif()
foreach(part IN ITEMS tools samples tests bench)
    string(TOUPPER ${part} upper)
    if(GLPORT_BUILD_${upper} AND EXISTS ${PROJECT_SOURCE_DIR}/${part}/CMakeLists.txt)
        add_subdirectory(${part})
    endif()
endforeach()

if(GLPORT_INSTALL)
    include(cmake/Install.cmake)
endif()
