add_executable(glport-info info/json.cpp info/main.cpp info/survey.cpp info/text.cpp)
glport_own_code(glport-info)
set_target_properties(glport-info PROPERTIES UNITY_BUILD ${GLPORT_UNITY})
target_link_libraries(glport-info PRIVATE glport::glport)

if(TARGET glport_win32 AND NOT WIN32)
    add_subdirectory(port)
endif()
