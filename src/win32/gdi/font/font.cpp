#include "gdi/font/font.hpp"

#include "base/immortal.hpp"
#include "base/text.hpp"
#include "gdi/font/font_mapper.hpp"

#include <map>

namespace glport::win32 {
namespace {

/// The two forms differ only in the name, which is cut to fit.
template <class To, class From, class Text>
To with_name(const From& from, const Text& name) noexcept {
    To to{};
    std::memcpy(&to, &from, offsetof(To, lfFaceName));
    name.copy(to.lfFaceName, LF_FACESIZE - 1);
    return to;
}

struct StockFonts {
    StockFonts() {
        add(OEM_FIXED_FONT, L"Terminal", 12, 8, FW_NORMAL, FIXED_PITCH | FF_MODERN);
        add(ANSI_FIXED_FONT, L"Courier", 12, 9, FW_NORMAL, FIXED_PITCH | FF_MODERN);
        add(ANSI_VAR_FONT, L"MS Sans Serif", 12, 9, FW_NORMAL, VARIABLE_PITCH | FF_SWISS);
        add(SYSTEM_FONT, L"System", 16, 7, FW_BOLD, VARIABLE_PITCH | FF_SWISS);
        add(DEVICE_DEFAULT_FONT, L"System", 16, 7, FW_BOLD, VARIABLE_PITCH | FF_SWISS);
        add(SYSTEM_FIXED_FONT, L"Fixedsys", 16, 8, FW_NORMAL, FIXED_PITCH | FF_MODERN);
        add(DEFAULT_GUI_FONT, L"MS Shell Dlg", -11, 0, FW_NORMAL, VARIABLE_PITCH | FF_SWISS);
    }

    void add(int which, std::wstring_view name, LONG height, LONG width, LONG weight, BYTE style) {
        const LOGFONTW logical{
            .lfHeight = height, .lfWidth = width, .lfWeight = weight, .lfPitchAndFamily = style};
        all[which] = make_stock(std::make_shared<Font>(with_name<LOGFONTW>(logical, name)));
    }

    std::map<int, std::shared_ptr<Font>> all;
};

} // namespace

std::mutex& font_mutex() {
    struct FontMutex : std::mutex {};
    return immortal<FontMutex>();
}

Font::Font(const LOGFONTW& logical) : GdiObject(OBJ_FONT), logical_(logical) {}

Font::~Font() {
    const std::lock_guard lock(font_mutex());
    face_.reset();
}

int Font::describe(int size, void* description, bool wide) const {
    if (wide)
        return copy_description(logical_, size, description);
    return copy_description(with_name<LOGFONTA>(logical_, narrow(logical_.lfFaceName)), size,
                            description);
}

Face& Font::face() {
    if (face_)
        return *face_;
    LOGFONTW wanted = logical_;
    // The stock fonts of Windows are raster fonts, which are never stretched.
    wanted.lfWidth = stock ? 0 : wanted.lfWidth;
    face_ = map_font(wanted);
    TEXTMETRICW& metrics = face_->metrics;
    metrics.tmDigitizedAspectX = metrics.tmDigitizedAspectY = 96;
    metrics.tmUnderlined = wanted.lfUnderline ? 255 : 0;
    metrics.tmStruckOut = wanted.lfStrikeOut ? 255 : 0;
    return *face_;
}

std::shared_ptr<Font> stock_font(int which) {
    const auto& fonts = immortal<StockFonts>().all;
    const auto found = fonts.find(which);
    return found == fonts.end() ? nullptr : found->second;
}

char32_t character_of(UINT number, bool wide) noexcept {
    // Where Windows-1252 is not Latin-1.
    constexpr std::u16string_view from_0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    return !wide && number - 0x80 < from_0x80.size() ? from_0x80[number - 0x80] : number;
}

} // namespace glport::win32

using namespace glport::win32;

HFONT CreateFontIndirectW(const LOGFONTW* description) {
    if (!description)
        return fail<HFONT>(ERROR_INVALID_PARAMETER);
    const std::wstring_view field(description->lfFaceName, LF_FACESIZE);
    const auto logical = with_name<LOGFONTW>(*description, field.substr(0, field.find(L'\0')));
    return guarded([&] { return add_gdi_handle<HFONT>(std::make_shared<Font>(logical)); });
}

HFONT CreateFontIndirectA(const LOGFONTA* description) {
    if (!description)
        return fail<HFONT>(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const std::string field(description->lfFaceName, LF_FACESIZE);
        const auto logical = with_name<LOGFONTW>(*description, widen(field.c_str()));
        return CreateFontIndirectW(&logical);
    });
}

HFONT CreateFontW(int height, int width, int escapement, int orientation, int weight, DWORD italic,
                  DWORD underline, DWORD strike_out, DWORD charset, DWORD out_precision,
                  DWORD clip_precision, DWORD quality, DWORD pitch_and_family, LPCWSTR face) {
    const LOGFONTW style{height,
                         width,
                         escapement,
                         orientation,
                         weight,
                         LOBYTE(italic),
                         LOBYTE(underline),
                         LOBYTE(strike_out),
                         LOBYTE(charset),
                         LOBYTE(out_precision),
                         LOBYTE(clip_precision),
                         LOBYTE(quality),
                         LOBYTE(pitch_and_family)};
    const auto logical = with_name<LOGFONTW>(style, std::wstring_view(face ? face : L""));
    return CreateFontIndirectW(&logical);
}

HFONT CreateFontA(int height, int width, int escapement, int orientation, int weight, DWORD italic,
                  DWORD underline, DWORD strike_out, DWORD charset, DWORD out_precision,
                  DWORD clip_precision, DWORD quality, DWORD pitch_and_family, LPCSTR face) {
    return guarded([&] {
        return CreateFontW(height, width, escapement, orientation, weight, italic, underline,
                           strike_out, charset, out_precision, clip_precision, quality,
                           pitch_and_family, widen(face).c_str());
    });
}
