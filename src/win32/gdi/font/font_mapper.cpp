#include "gdi/font/font_mapper.hpp"

#include "base/text.hpp"
#include "gdi/font/font_list.hpp"
#include "gdi/font/freetype_face.hpp"

#include <algorithm>
#include <tuple>

namespace glport::win32 {
namespace {

// Unicode's likenesses of the characters from '!' to '~' in two symbol fonts.
constexpr std::u16string_view wingdings = u"✏✂✁∞⍾▤¡☎✆✉✉▭▭▭▭▱▱▯▤▥▦⌛⌨▯◉▭▭▣▣✇✍✍✌☝☝☟☜☞☝☟☝☺☺☹●☠⚐⚑✈☼♦❄✞✞✝"
                                          u"✠✡☪☯Ω☸♈♉♊♋♌♍♎♏♐♑♒♓&&●❍■□□❑❒⬧⧫◆❖⬥⌧⍓⌘❀✿❝❞";
constexpr std::u16string_view greek_and_maths =
    u"!∀#∃%&∋()∗+,−./"
    u"0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
static_assert(wingdings.size() == '~' - ' ' && greek_and_maths.size() == '~' - ' ');

using Names = std::array<const wchar_t*, 8>;

/// Free fonts with the widths of Windows' own, or else with their looks.
struct StandIn {
    Names faces;
    Names families;
    const char* generic;
    std::u16string_view symbols;
};

constexpr StandIn sans{{L"Arial", L"Helvetica", L"Helv", L"MS Sans Serif", L"Microsoft Sans Serif",
                        L"MS Shell Dlg", L"System", L"Small Fonts"},
                       {L"Arial", L"Liberation Sans", L"Arimo", L"Nimbus Sans", L"FreeSans"},
                       "sans-serif"};
constexpr StandIn serif{
    {L"Times New Roman", L"Times", L"Tms Rmn", L"MS Serif", L"Roman"},
    {L"Times New Roman", L"Liberation Serif", L"Tinos", L"Nimbus Roman", L"FreeSerif"},
    "serif"};
constexpr StandIn mono{
    {L"Courier New", L"Courier", L"Fixedsys", L"Terminal"},
    {L"Courier New", L"Liberation Mono", L"Cousine", L"Nimbus Mono PS", L"FreeMono"},
    "monospace"};
constexpr StandIn stand_ins[] = {
    sans,
    serif,
    mono,
    {{L"Arial Narrow"}, {L"Liberation Sans Narrow", L"Nimbus Sans Narrow"}, "sans-serif"},
    {{L"Book Antiqua", L"Palatino Linotype"}, {L"P052", L"TeX Gyre Pagella"}, "serif"},
    {{L"Calibri"}, {L"Carlito"}, "sans-serif"},
    {{L"Cambria"}, {L"Caladea"}, "serif"},
    {{L"Century Gothic"}, {L"URW Gothic", L"TeX Gyre Adventor"}, "sans-serif"},
    {{L"Comic Sans MS"}, {L"Comic Relief", L"Comic Neue"}, "sans-serif"},
    {{L"Consolas", L"Lucida Console"}, {L"DejaVu Sans Mono"}, "monospace"},
    {{L"Georgia"}, {L"Gelasio"}, "serif"},
    {{L"Segoe UI"}, {L"Selawik", L"Open Sans"}, "sans-serif"},
    {{L"Tahoma", L"MS Shell Dlg 2"}, {L"Tahoma", L"DejaVu Sans Condensed"}, "sans-serif"},
    {{L"Verdana"}, {L"DejaVu Sans"}, "sans-serif"},
    {{L"Symbol"}, {L"DejaVu Sans", L"Liberation Serif"}, "serif", greek_and_maths},
    {{L"Wingdings"}, {L"DejaVu Sans", L"Noto Sans Symbols", L"Symbola"}, "sans-serif", wingdings},
};

const StandIn* stand_in_for(std::wstring_view name) noexcept {
    for (const StandIn& stand_in : stand_ins)
        for (const wchar_t* const face : stand_in.faces)
            if (face && same_name(face, name))
                return &stand_in;
    return nullptr;
}

const StandIn& stand_in_by_style(const LOGFONTW& wanted) noexcept {
    const int family = wanted.lfPitchAndFamily & 0xf0;
    if (wanted.lfPitchAndFamily & FIXED_PITCH || family == FF_MODERN)
        return mono;
    return family == FF_ROMAN ? serif : sans;
}

std::unique_ptr<Face> open_family(const std::vector<ListedFont>& fonts, std::wstring_view family,
                                  const LOGFONTW& wanted, std::u16string_view symbols = {}) {
    const int weight =
        wanted.lfWeight == FW_DONTCARE ? FW_NORMAL : std::clamp(wanted.lfWeight, 1, 1000);
    const auto distance = [&](const ListedFont& font) {
        return std::tuple(font.rank[0], font.italic != (wanted.lfItalic != 0),
                          std::abs(font.weight - weight), font.weight, font.rank);
    };
    const ListedFont* best = nullptr;
    for (const ListedFont& font : fonts)
        if ((!best || distance(font) < distance(*best)) &&
            std::any_of(font.names.begin(), font.names.end(),
                        [&](const auto& name) { return same_name(name, family); }))
            best = &font;
    return best ? make_freetype_face(best->source, wanted, symbols) : nullptr;
}

std::unique_ptr<Face> open_stand_in(const StandIn& stand_in, const std::wstring& name,
                                    const LOGFONTW& wanted) {
    for (const wchar_t* const family : stand_in.families)
        if (auto face =
                family ? open_family(installed_fonts(), family, wanted, stand_in.symbols) : nullptr)
            return face;
    return open_family(installed_fonts(), configured_family(name, stand_in.generic), wanted,
                       stand_in.symbols);
}

} // namespace

std::unique_ptr<Face> map_font(const LOGFONTW& wanted) {
    const std::wstring name = wanted.lfFaceName;
    auto face = open_family(added_fonts(), name, wanted);
    if (!face)
        face = open_family(installed_fonts(), name, wanted);
    if (face)
        return face;
    const StandIn* const named = stand_in_for(name);
    face = open_stand_in(named ? *named : stand_in_by_style(wanted), name, wanted);
    // Programs compare GetTextFace with the name that they asked for.
    if (face && named)
        face->name = name;
    return face ? std::move(face) : make_builtin_face(wanted);
}

} // namespace glport::win32
