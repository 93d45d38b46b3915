# A script for OneCore.cmake. For each public function of ARCHIVE, it writes an exported alias to
# ALIASES and a linker option to OPTIONS.

execute_process(COMMAND ${NM} --portability --extern-only --defined-only ${ARCHIVE}
                OUTPUT_VARIABLE listing ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "\n(_ZN[KRO]*6glport|glport_)[A-Za-z0-9_]* T" functions "${listing}")
list(TRANSFORM functions REPLACE "^\n| T$" "")
list(FILTER functions EXCLUDE REGEX "^_ZN[KRO]*6glport6detail")
if(NOT functions)
    message(FATAL_ERROR "${NM} lists no function of glport in ${ARCHIVE}.")
endif()

# An indirect function, because an alias that the linker makes of a hidden name is hidden too.
set(source "")
set(options "--undefined=glport_win32_anchor\n")
foreach(name IN LISTS functions)
    string(APPEND source
        "__attribute__((visibility(\"hidden\"))) void ${name}(void);\n"
        "__attribute__((used)) static void (*find_${name}(void))(void) { return ${name}; }\n"
        "__attribute__((visibility(\"default\"), ifunc(\"find_${name}\"))) void __wrap_${name}(void);\n")
    string(APPEND options "--wrap=${name}\n")
endforeach()
file(WRITE ${ALIASES} "${source}")
file(WRITE ${OPTIONS} "${options}")
