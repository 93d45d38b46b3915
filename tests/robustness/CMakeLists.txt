function(glport_robustness_program name)
    add_executable(${name} ${ARGN})
    glport_own_code(${name})
    set_target_properties(${name} PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(${name} PRIVATE glport_test_support)
endfunction()

glport_robustness_program(robustness bad_input.cpp growth.cpp races.cpp plugin/host.cpp)
glport_add_test(robustness COMMAND robustness --test-case-exclude=growth:* LABELS robustness)
# Apart, because a sanitizer's allocator has no figures to compare.
glport_add_test(growth COMMAND robustness --test-case=growth:* LABELS growth)
foreach(target IN LISTS glport_targets)
    # Blocks in glibc's caches count as in use.
    set_property(TEST growth.${target} APPEND PROPERTY ENVIRONMENT
        GLIBC_TUNABLES=glibc.malloc.tcache_count=0 LP_NUM_THREADS=0)
endforeach()

add_library(robustness_plugin MODULE plugin/module.cpp)
glport_own_code(robustness_plugin)
target_link_libraries(robustness_plugin PRIVATE glport::glport)
add_dependencies(robustness robustness_plugin)

if(WIN32)
    target_sources(robustness PRIVATE windows/process.cpp)
    target_compile_definitions(robustness PRIVATE
        GLPORT_PLUGIN="$<TARGET_FILE_NAME:robustness_plugin>")
    target_link_options(robustness_plugin PRIVATE $<$<BOOL:${MINGW}>:-static>)
else()
    add_executable(robustness_try_open posix/try_open.cpp)
    glport_own_code(robustness_try_open)
    target_link_libraries(robustness_try_open PRIVATE glport::glport glport_test_keep_driver)
    add_dependencies(robustness robustness_try_open)
    # An exported symbol of the C++ library could keep the module loaded for ever.
    target_link_options(robustness_plugin PRIVATE
        LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/plugin/module.map)

    find_package(PkgConfig REQUIRED)
    pkg_check_modules(test_xres REQUIRED IMPORTED_TARGET xres x11)
    target_link_libraries(robustness PRIVATE PkgConfig::test_xres)
    target_sources(robustness PRIVATE
        posix/lost_server.cpp posix/missing_library.cpp posix/server.cpp posix/process.cpp)
    set_source_files_properties(posix/process.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_compile_definitions(robustness PRIVATE
        GLPORT_PLUGIN="$<TARGET_FILE:robustness_plugin>"
        GLPORT_TRY_OPEN="$<TARGET_FILE:robustness_try_open>"
        GLPORT_RUN_ON="${PROJECT_SOURCE_DIR}/scripts/run-on")
endif()

# It reaches into the library's tables, and has the GNU linker wrap a 64-bit operator new.
if(NOT BUILD_SHARED_LIBS AND NOT MSVC AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    add_subdirectory(faults)
endif()
