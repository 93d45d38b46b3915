# Lets each target that links glport::win32_habits spell its includes as Windows allows. Before the
# target is compiled, a script writes a forwarding header for each such spelling in its sources.

function(glport_habits_alias_includes script)
    get_property(arranged GLOBAL PROPERTY GLPORT_HABITS_SCRIPT SET)
    if(NOT arranged AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
        set_property(GLOBAL PROPERTY GLPORT_HABITS_SCRIPT "${script}")
        # By then every target has its libraries.
        cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _glport_habits_visit "${CMAKE_SOURCE_DIR}")
    endif()
endfunction()

function(_glport_habits_visit directory)
    get_property(targets DIRECTORY "${directory}" PROPERTY BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        _glport_habits_is_linked(${target} linked)
        if(linked)
            _glport_habits_add_step(${target})
        endif()
    endforeach()
    get_property(children DIRECTORY "${directory}" PROPERTY SUBDIRECTORIES)
    foreach(child IN LISTS children)
        _glport_habits_visit("${child}")
    endforeach()
endfunction()

function(_glport_habits_is_linked target result)
    set(${result} FALSE PARENT_SCOPE)
    get_property(waiting TARGET ${target} PROPERTY LINK_LIBRARIES)
    set(seen "")
    while(NOT "${waiting}" STREQUAL "")
        list(POP_FRONT waiting library)
        list(FIND seen "${library}" position)
        if(library MATCHES "glport(::|_)win32_habits" AND NOT library MATCHES "LINK_ONLY")
            set(${result} TRUE PARENT_SCOPE)
            return()
        elseif(position EQUAL -1 AND TARGET "${library}")
            list(APPEND seen "${library}")
            get_property(more TARGET "${library}" PROPERTY INTERFACE_LINK_LIBRARIES)
            list(APPEND waiting ${more})
        endif()
    endwhile()
endfunction()

function(_glport_habits_add_step target)
    find_program(GLPORT_PYTHON python3)
    if(NOT GLPORT_PYTHON)
        message(WARNING "python3 was not found, so the includes of ${target} must be spelled as the files are.")
        return()
    endif()
    get_property(script GLOBAL PROPERTY GLPORT_HABITS_SCRIPT)
    get_property(source_dir TARGET ${target} PROPERTY SOURCE_DIR)
    get_property(binary_dir TARGET ${target} PROPERTY BINARY_DIR)
    set(aliases "${binary_dir}/glport-aliases/${target}")
    add_custom_target(${target}_include_aliases
        COMMAND "${GLPORT_PYTHON}" -B "${script}" "${aliases}"
                --sources "$<TARGET_PROPERTY:${target},SOURCES>"
                --include "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>"
                --system ${CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES} ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES}
        WORKING_DIRECTORY "${source_dir}" COMMENT "Checking the includes of ${target}"
        COMMAND_EXPAND_LISTS VERBATIM)
    add_dependencies(${target} ${target}_include_aliases)
    # The depth is that of aliases.py: it leaves room for spellings that start with "..".
    target_include_directories(${target} BEFORE PRIVATE "${aliases}/_/_/_/_/_/_")
endfunction()
