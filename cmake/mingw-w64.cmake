# Cross-builds for 64-bit Windows with MinGW's POSIX threading model.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
find_program(CMAKE_C_COMPILER NAMES x86_64-w64-mingw32-gcc-posix x86_64-w64-mingw32-gcc)
find_program(CMAKE_CXX_COMPILER NAMES x86_64-w64-mingw32-g++-posix x86_64-w64-mingw32-g++)
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)

# The host's header-only libraries serve Windows too. Only their folders are staged, because the
# host's whole include directory would shadow MinGW's C library.
set(glport_stage ${CMAKE_BINARY_DIR}/host-headers)
file(MAKE_DIRECTORY ${glport_stage}/include)
foreach(folder IN ITEMS fmt doctest stb)
    if(EXISTS /usr/include/${folder})
        file(CREATE_LINK /usr/include/${folder} ${glport_stage}/include/${folder} SYMBOLIC)
    endif()
endforeach()

list(APPEND CMAKE_FIND_ROOT_PATH /usr/x86_64-w64-mingw32 ${glport_stage})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
