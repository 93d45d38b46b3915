# glport::win32_habits: what code that has only ever met Windows takes for granted.
add_library(glport_win32_habits STATIC main.c ../entry/win_main.c no_entry.c paths.c rand_and_clock.c)
add_library(glport::win32_habits ALIAS glport_win32_habits)
glport_own_code(glport_win32_habits)
set_target_properties(glport_win32_habits PROPERTIES
    OUTPUT_NAME glport-win32-habits EXPORT_NAME win32_habits POSITION_INDEPENDENT_CODE ON)
target_link_libraries(glport_win32_habits PUBLIC glport_win32 PRIVATE m ${CMAKE_DL_LIBS})

# Hidden symbols keep a global of the program from replacing a function in the GL driver.
set(common -fms-extensions -fno-strict-aliasing -fwrapv -fcommon -fvisibility=hidden
           -includehabits/prelude.h)
set(gcc_cxx -fpermissive)
# Microsoft's mode takes away what the system's headers need, so the last three put that back.
set(clang_cxx -fms-compatibility -fms-compatibility-version=19.20
              -fgnuc-version=4.2.1 -D__STDC__ -D__EXCEPTIONS)
set(link -Wl,-u,glport_habits_start)
foreach(function IN ITEMS open open64 stat stat64 access chdir remove unlink opendir rename)
    string(APPEND link ,--wrap=${function})
endforeach()

set(wrappers ${GLPORT_WIN32_SPELLINGS_DIR}/habits/system)
target_include_directories(glport_win32_habits
    INTERFACE $<BUILD_INTERFACE:${wrappers}>
              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/glport-win32/habits/system>
    PRIVATE ..)
target_compile_options(glport_win32_habits INTERFACE
    "$<$<COMPILE_LANGUAGE:C,CXX>:${common}>"
    "$<$<COMPILE_LANG_AND_ID:CXX,GNU>:${gcc_cxx}>"
    "$<$<COMPILE_LANG_AND_ID:CXX,Clang>:${clang_cxx}>")
target_link_options(glport_win32_habits INTERFACE ${link})
# For the pkg-config file.
set_target_properties(glport_win32_habits PROPERTIES
    GLPORT_CFLAGS "${common};${gcc_cxx}" GLPORT_CLANG_CXXFLAGS "${clang_cxx}" GLPORT_LIBS ${link})

# Headers that must see Linux. glport_habits_wrap(<text that follows> <headers...>)
function(glport_habits_wrap after)
    foreach(header IN LISTS ARGN)
        file(CONFIGURE OUTPUT ${wrappers}/${header} CONTENT "#pragma GCC system_header
#include <habits/enter_system.h>
#include_next <${header}>
#include <habits/leave_system.h>
${after}")
    endforeach()
endfunction()
glport_habits_wrap("#include <habits/cmath.h>\n" algorithm cmath fstream iostream sstream string vector)
glport_habits_wrap("#ifndef GLPORT_HABITS_IN_SYSTEM\n#include <io.h>\n#endif\n" fcntl.h)
glport_habits_wrap(""
    any array atomic barrier bitset charconv chrono codecvt complex condition_variable deque
    exception execution filesystem forward_list functional future iomanip ios istream iterator latch
    limits list locale map memory memory_resource mutex new numeric optional ostream queue random
    ranges regex semaphore set shared_mutex stack stdexcept streambuf string_view system_error thread
    tuple typeinfo unordered_map unordered_set utility valarray variant
    bits/fs_path.h cxxabi.h experimental/filesystem mm_malloc.h omp.h
    EGL/egl.h GL/freeglut.h GL/glut.h GL/glx.h SDL.h SDL2/SDL.h X11/Xlib.h
    glport/export.hpp glport/sdl.hpp glport/win32.h)

# The headers of Visual C++ 6. Its ios::nocreate is what ios::in does now.
set(nocreate "#define nocreate in\n")
foreach(header IN ITEMS fstream iomanip iostream)
    file(CONFIGURE OUTPUT ${wrappers}/${header}.h
         CONTENT "#include <iostream>\n#include <${header}>\nusing namespace std;\n${nocreate}")
endforeach()

include(${PROJECT_SOURCE_DIR}/cmake/glport-habits.cmake)
glport_habits_alias_includes(${PROJECT_SOURCE_DIR}/tools/port/aliases.py)
