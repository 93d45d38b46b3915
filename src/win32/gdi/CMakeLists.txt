glport_add_folders(glport_win32 .)
