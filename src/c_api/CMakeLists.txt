glport_add_folders(glport ${CMAKE_CURRENT_SOURCE_DIR})

# The SONAME names the C ABI, which docs/c-api.md describes. libglport.so.1 was 1.0.0, which had none.
set_target_properties(glport PROPERTIES
    SOVERSION 2 VERSION 2.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH})
