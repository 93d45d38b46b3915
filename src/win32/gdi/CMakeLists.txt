set(sources
    canvas.cpp
    dc.cpp
    dib.cpp
    formats.cpp
    memory_dc.cpp
    objects.cpp
    pixel_format.cpp
    window_dc.cpp)
target_sources(glport_win32 PRIVATE ${sources})
set_source_files_properties(${sources} TARGET_DIRECTORY glport_win32 PROPERTIES UNITY_GROUP gdi)
