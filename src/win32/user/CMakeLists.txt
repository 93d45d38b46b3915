glport_add_folders(glport_win32 .)
# It includes Xlib, whose macros suit no other file.
set_source_files_properties(sdl/connection.cpp TARGET_DIRECTORY glport_win32
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
