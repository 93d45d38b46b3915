glport_add_folders(glport_win32 .)
# It includes Xlib, whose macros suit no other file.
set_source_files_properties(sdl/connection.cpp TARGET_DIRECTORY glport_win32
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

glport_win32_spellings(dwmapi.h Dwmapi.h DwmApi.h DWMAPI.h)
glport_win32_spellings(shellapi.h Shellapi.h ShellApi.h ShellAPI.h shellAPI.h)
glport_win32_spellings(shellscalingapi.h Shellscalingapi.h ShellScalingApi.h ShellScalingAPI.h)
