target_sources(glport_win32 PRIVATE
    canvas.cpp
    dc.cpp
    dib.cpp
    formats.cpp
    memory_dc.cpp
    objects.cpp
    pixel_format.cpp
    window_dc.cpp)
