#include "gdi/font/font_list.hpp"

#include "base/immortal.hpp"
#include "base/text.hpp"

#include <fontconfig/fontconfig.h>

namespace glport::win32 {
namespace {

struct Fontconfig : OptionalLibrary {
    Fontconfig() : OptionalLibrary("libfontconfig.so.1") {
        // A configuration of its own leaves the program's use of fontconfig alone.
        config = *this ? FcInitLoadConfigAndFonts() : nullptr;
        const FcFontSet* const set = config ? FcConfigGetFonts(config, FcSetSystem) : nullptr;
        for (int i = 0; set && i < set->nfont; ++i)
            add(set->fonts[i]);
    }

    const char* text(const FcPattern* font, const char* property, int index = 0) const noexcept {
        FcChar8* value = nullptr;
        return FcPatternGetString(font, property, index, &value) == FcResultMatch
                   ? reinterpret_cast<const char*>(value)
                   : nullptr;
    }

    int number(const FcPattern* font, const char* property, int usual) const noexcept {
        FcPatternGetInteger(font, property, 0, &usual);
        return usual;
    }

    void add(const FcPattern* font) {
        FcBool outline = FcFalse;
        FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
        const char* const file = text(font, FC_FILE);
        if (!outline || !file)
            return;
        ListedFont listed{.source = {.path = file, .index = number(font, FC_INDEX, 0)},
                          .weight = FcWeightToOpenType(number(font, FC_WEIGHT, FC_WEIGHT_REGULAR)),
                          .italic = number(font, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN};
        for (const char* const property : {FC_FAMILY, FC_FULLNAME})
            for (int i = 0; const char* const name = text(font, property, i); ++i)
                listed.names.push_back(widen(name));
        // The normal width, then a format with GDI's metrics in it, then the latest version.
        const char* const format = text(font, FC_FONTFORMAT);
        listed.rank = {std::abs(number(font, FC_WIDTH, FC_WIDTH_NORMAL) - FC_WIDTH_NORMAL),
                       format && std::string_view(format) == "Type 1",
                       ~number(font, FC_FONTVERSION, 0)};
        fonts.push_back(std::move(listed));
    }

    GLPORT_WIN32_IMPORT(FcConfigGetFonts);
    GLPORT_WIN32_IMPORT(FcConfigSubstitute);
    GLPORT_WIN32_IMPORT(FcDefaultSubstitute);
    GLPORT_WIN32_IMPORT(FcFontMatch);
    GLPORT_WIN32_IMPORT(FcInitLoadConfigAndFonts);
    GLPORT_WIN32_IMPORT(FcPatternAddString);
    GLPORT_WIN32_IMPORT(FcPatternCreate);
    GLPORT_WIN32_IMPORT(FcPatternDestroy);
    GLPORT_WIN32_IMPORT(FcPatternGetBool);
    GLPORT_WIN32_IMPORT(FcPatternGetInteger);
    GLPORT_WIN32_IMPORT(FcPatternGetString);
    GLPORT_WIN32_IMPORT(FcWeightToOpenType);

    FcConfig* config = nullptr;
    std::vector<ListedFont> fonts;
};

} // namespace

const std::vector<ListedFont>& installed_fonts() {
    return immortal<Fontconfig>().fonts;
}

std::wstring configured_family(const std::wstring& name, const char* generic) {
    const Fontconfig& fc = immortal<Fontconfig>();
    using Pattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
    const Pattern wanted(fc.config ? fc.FcPatternCreate() : nullptr, fc.FcPatternDestroy);
    if (!wanted)
        return {};
    for (const std::string& family : {narrow(name), std::string(generic)})
        fc.FcPatternAddString(wanted.get(), FC_FAMILY,
                              reinterpret_cast<const FcChar8*>(family.c_str()));
    fc.FcConfigSubstitute(fc.config, wanted.get(), FcMatchPattern);
    fc.FcDefaultSubstitute(wanted.get());
    FcResult result = FcResultMatch;
    const Pattern found(fc.FcFontMatch(fc.config, wanted.get(), &result), fc.FcPatternDestroy);
    return found ? widen(fc.text(found.get(), FC_FAMILY)) : L"";
}

} // namespace glport::win32
