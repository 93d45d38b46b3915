#include "gdi/font/freetype.hpp"

#include "base/immortal.hpp"

namespace glport::win32 {

FreeType::FreeType() : OptionalLibrary("libfreetype.so.6") {
    if (*this && FT_Init_FreeType(&library) != 0)
        library = nullptr;
}

const FreeType& freetype() {
    return immortal<FreeType>();
}

FacePointer open_face(const FontSource& source) {
    const FreeType& ft = freetype();
    if (!ft.library)
        return nullptr;
    FT_Face opened = nullptr;
    const FT_Error error =
        source.bytes ? ft.FT_New_Memory_Face(ft.library, source.bytes->data(),
                                             static_cast<FT_Long>(source.bytes->size()),
                                             source.index, &opened)
                     : ft.FT_New_Face(ft.library, source.path.c_str(), source.index, &opened);
    FacePointer face(error ? nullptr : opened, {source.bytes});
    if (face && (!FT_IS_SCALABLE(face) || face->units_per_EM == 0 || !face->family_name))
        face.reset();
    return face;
}

const TT_OS2* os2_table(FT_Face face) noexcept {
    return static_cast<const TT_OS2*>(freetype().FT_Get_Sfnt_Table(face, FT_SFNT_OS2));
}

} // namespace glport::win32
