glport_add_folders(glport_win32 .)
# Both are loaded when a program first uses a font.
glport_use_headers(glport_win32 GLPORT_FREETYPE_INCLUDE_DIR ft2build.h libfreetype-dev
                   PATH_SUFFIXES freetype2)
glport_use_headers(glport_win32 GLPORT_FONTCONFIG_INCLUDE_DIR fontconfig/fontconfig.h
                   libfontconfig-dev)
