#pragma once

#include "gdi/objects/optional_library.hpp"

#include <windef.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H

#include <memory>
#include <string>
#include <vector>

namespace glport::win32 {

struct FreeType : OptionalLibrary {
    FreeType();

    GLPORT_WIN32_IMPORT(FT_Done_Face);
    GLPORT_WIN32_IMPORT(FT_Get_Char_Index);
    GLPORT_WIN32_IMPORT(FT_Get_Sfnt_Table);
    GLPORT_WIN32_IMPORT(FT_Init_FreeType);
    GLPORT_WIN32_IMPORT(FT_Load_Glyph);
    GLPORT_WIN32_IMPORT(FT_Load_Sfnt_Table);
    GLPORT_WIN32_IMPORT(FT_MulDiv);
    GLPORT_WIN32_IMPORT(FT_MulFix);
    GLPORT_WIN32_IMPORT(FT_New_Face);
    GLPORT_WIN32_IMPORT(FT_New_Memory_Face);
    GLPORT_WIN32_IMPORT(FT_Outline_Decompose);
    GLPORT_WIN32_IMPORT(FT_Outline_Embolden);
    GLPORT_WIN32_IMPORT(FT_Outline_Get_Bitmap);
    GLPORT_WIN32_IMPORT(FT_Outline_Get_CBox);
    GLPORT_WIN32_IMPORT(FT_Outline_Get_Orientation);
    GLPORT_WIN32_IMPORT(FT_Outline_Transform);
    GLPORT_WIN32_IMPORT(FT_Outline_Translate);
    GLPORT_WIN32_IMPORT(FT_Select_Charmap);
    GLPORT_WIN32_IMPORT(FT_Set_Pixel_Sizes);

    FT_Library library = nullptr; ///< Null if FreeType is not installed.
};

/// Use it with font_mutex() held.
const FreeType& freetype();

/// One face of an installed file, or of a file in memory.
struct FontSource {
    std::string path;
    std::shared_ptr<const std::vector<BYTE>> bytes;
    long index = 0;
};

struct CloseFace {
    std::shared_ptr<const std::vector<BYTE>> bytes; ///< What the face reads from.
    void operator()(FT_Face face) const noexcept { freetype().FT_Done_Face(face); }
};
using FacePointer = std::unique_ptr<FT_FaceRec, CloseFace>;

/// Null unless it is a font with outlines.
FacePointer open_face(const FontSource& source);

/// Null if the face has none.
const TT_OS2* os2_table(FT_Face face) noexcept;

} // namespace glport::win32
