# The language level and warnings of the project's own code. All private: none reaches a consumer.
function(glport_own_code target)
    set_target_properties(${target} PROPERTIES
        CXX_STANDARD 20 CXX_STANDARD_REQUIRED ON CXX_EXTENSIONS OFF)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${GLPORT_WERROR}>:/WX>)
        target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
            $<$<BOOL:${GLPORT_WERROR}>:-Werror>)
    endif()
    # When it optimises, GCC 12 sees overlapping copies inside std::string that cannot happen.
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
endfunction()

# A library that users link as glport::<name>. It is position-independent so that a static build
# can go into a plug-in.
function(glport_library target name)
    glport_own_code(${target})
    add_library(glport::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES
        EXPORT_NAME ${name}
        VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
        POSITION_INDEPENDENT_CODE ON
        C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Adds every C++ source in these folders and below them. With GLPORT_UNITY the files of one
# folder are compiled as one unit.
function(glport_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${GLPORT_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        get_filename_component(folder ${folder} ABSOLUTE)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            get_filename_component(parent ${source} DIRECTORY)
            file(RELATIVE_PATH parent ${PROJECT_SOURCE_DIR} ${parent})
            string(MAKE_C_IDENTIFIER ${parent} group)
            set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
endfunction()

# Gives a target the headers of a dependency that glport does not link.
function(glport_use_headers target variable header package)
    find_path(${variable} ${header} ${ARGN})
    if(NOT ${variable})
        message(FATAL_ERROR "glport needs ${header} (Debian: ${package}). "
                            "Install it, or set ${variable} to the folder that holds it.")
    endif()
    target_include_directories(${target} SYSTEM PRIVATE ${${variable}})
endfunction()
