// The measures of the font that a DC has selected.

#include "base/text.hpp"
#include "gdi/font/font.hpp"
#include "gdi/selection.hpp"

#include <bit>

using namespace glport::win32;

namespace {

/// Returns `use(face)`, or 0 with the last error set.
template <class Use>
int with_face_of(HDC dc, bool arguments_are_valid, Use use) noexcept {
    return guarded([&]() -> int {
        const auto font = selected_in<Font>(dc, OBJ_FONT);
        if (!font)
            return 0;
        return arguments_are_valid ? font->with_face(use) : fail<int>(ERROR_INVALID_PARAMETER);
    });
}

/// The first character of the text, and how many units it takes.
std::pair<char32_t, int> next_character(const wchar_t* text, int /*left*/) noexcept {
    return {static_cast<char32_t>(*text), 1};
}

std::pair<char32_t, int> next_character(const char* text, int left) {
    const auto lead = static_cast<BYTE>(*text);
    const int length = std::countl_one(lead);
    if (length >= 2 && length <= left)
        if (const std::wstring wide = widen(std::string(text, length).c_str());
            wide.size() == 1 && std::ssize(narrow(wide)) == length &&
            static_cast<char32_t>(wide[0]) != lead)
            return {static_cast<char32_t>(wide[0]), length};
    return {character_of(lead, false), 1};
}

template <class Char>
BOOL measure_text(HDC dc, const Char* text, int length, int most_width, int* fitting, int* ends,
                  SIZE* size) noexcept {
    return with_face_of(dc, size && length >= 0 && (text || length == 0), [&](Face& face) {
        std::int64_t width = 0;
        if (fitting)
            *fitting = 0;
        for (int done = 0; done < length;) {
            const auto [character, units] = next_character(text + done, length - done);
            width = std::min<std::int64_t>(width + advance_of(face.widths(character)), MAXLONG);
            const bool fits = !fitting || width <= static_cast<UINT>(most_width);
            if (fits && ends)
                std::fill_n(ends + done, units, static_cast<int>(width));
            done += units;
            if (fits && fitting)
                *fitting = done;
        }
        *size = {static_cast<LONG>(width), length > 0 ? face.metrics.tmHeight : 0};
        return TRUE;
    });
}

void store(const ABC& widths, int& to) noexcept {
    to = advance_of(widths);
}

// Windows gives this one function's widths in sixteenths.
void store(const ABC& widths, FLOAT& to) noexcept {
    to = static_cast<FLOAT>(advance_of(widths)) / 16;
}

void store(const ABC& widths, ABC& to) noexcept {
    to = widths;
}

void store(const ABC& widths, ABCFLOAT& to) noexcept {
    to = {static_cast<FLOAT>(widths.abcA), static_cast<FLOAT>(widths.abcB),
          static_cast<FLOAT>(widths.abcC)};
}

template <class Width>
BOOL measure_characters(HDC dc, UINT first, UINT last, Width* widths, bool wide) noexcept {
    return with_face_of(dc, widths && first <= last && last <= (wide ? 0x10ffffU : 0xffU),
                        [&](Face& face) {
                            for (UINT number = first; number <= last; ++number)
                                store(face.widths(character_of(number, wide)), *widths++);
                            return TRUE;
                        });
}

template <class Char>
int copy_face_name(const std::basic_string<Char>& name, int size, Char* to) noexcept {
    if (!to)
        return static_cast<int>(name.size()) + 1;
    const auto copied = static_cast<int>(name.copy(to, size - 1));
    to[copied] = 0;
    // Only the W form counts the terminator that it writes.
    return copied + std::is_same_v<Char, wchar_t>;
}

} // namespace

int GetTextFaceA(HDC dc, int size, LPSTR name) {
    return with_face_of(dc, !name || size > 0,
                        [&](Face& face) { return copy_face_name(narrow(face.name), size, name); });
}

int GetTextFaceW(HDC dc, int size, LPWSTR name) {
    return with_face_of(dc, !name || size > 0,
                        [&](Face& face) { return copy_face_name(face.name, size, name); });
}

BOOL GetTextMetricsW(HDC dc, LPTEXTMETRICW metrics) {
    return with_face_of(dc, metrics, [&](Face& face) {
        *metrics = face.metrics;
        return TRUE;
    });
}

BOOL GetTextMetricsA(HDC dc, LPTEXTMETRICA metrics) {
    TEXTMETRICW wide{};
    if (!GetTextMetricsW(dc, metrics ? &wide : nullptr))
        return FALSE;
    std::memcpy(metrics, &wide, offsetof(TEXTMETRICA, tmFirstChar));
    metrics->tmFirstChar = wide.tmPitchAndFamily & TMPF_TRUETYPE
                               ? wide.tmDefaultChar - 1
                               : std::min<WCHAR>(wide.tmFirstChar, 0xff);
    metrics->tmLastChar = std::min<WCHAR>(wide.tmLastChar, 0xff);
    metrics->tmDefaultChar = wide.tmDefaultChar;
    metrics->tmBreakChar = wide.tmBreakChar;
    metrics->tmItalic = wide.tmItalic;
    metrics->tmUnderlined = wide.tmUnderlined;
    metrics->tmStruckOut = wide.tmStruckOut;
    metrics->tmPitchAndFamily = wide.tmPitchAndFamily;
    metrics->tmCharSet = wide.tmCharSet;
    return TRUE;
}

BOOL GetTextExtentExPointA(HDC dc, LPCSTR text, int length, int most_width, LPINT fitting,
                           LPINT ends, LPSIZE size) {
    return measure_text(dc, text, length, most_width, fitting, ends, size);
}

BOOL GetTextExtentPointA(HDC dc, LPCSTR text, int length, LPSIZE size) {
    return measure_text(dc, text, length, 0, nullptr, nullptr, size);
}

BOOL GetTextExtentPoint32A(HDC dc, LPCSTR text, int length, LPSIZE size) {
    return measure_text(dc, text, length, 0, nullptr, nullptr, size);
}

BOOL GetTextExtentExPointW(HDC dc, LPCWSTR text, int length, int most_width, LPINT fitting,
                           LPINT ends, LPSIZE size) {
    return measure_text(dc, text, length, most_width, fitting, ends, size);
}

BOOL GetTextExtentPointW(HDC dc, LPCWSTR text, int length, LPSIZE size) {
    return measure_text(dc, text, length, 0, nullptr, nullptr, size);
}

BOOL GetTextExtentPoint32W(HDC dc, LPCWSTR text, int length, LPSIZE size) {
    return measure_text(dc, text, length, 0, nullptr, nullptr, size);
}

BOOL GetCharWidthA(HDC dc, UINT first, UINT last, LPINT widths) {
    return measure_characters(dc, first, last, widths, false);
}

BOOL GetCharWidthW(HDC dc, UINT first, UINT last, LPINT widths) {
    return measure_characters(dc, first, last, widths, true);
}

BOOL GetCharWidth32A(HDC dc, UINT first, UINT last, LPINT widths) {
    return measure_characters(dc, first, last, widths, false);
}

BOOL GetCharWidth32W(HDC dc, UINT first, UINT last, LPINT widths) {
    return measure_characters(dc, first, last, widths, true);
}

BOOL GetCharWidthFloatA(HDC dc, UINT first, UINT last, PFLOAT widths) {
    return measure_characters(dc, first, last, widths, false);
}

BOOL GetCharWidthFloatW(HDC dc, UINT first, UINT last, PFLOAT widths) {
    return measure_characters(dc, first, last, widths, true);
}

BOOL GetCharABCWidthsA(HDC dc, UINT first, UINT last, LPABC widths) {
    return measure_characters(dc, first, last, widths, false);
}

BOOL GetCharABCWidthsW(HDC dc, UINT first, UINT last, LPABC widths) {
    return measure_characters(dc, first, last, widths, true);
}

BOOL GetCharABCWidthsFloatA(HDC dc, UINT first, UINT last, LPABCFLOAT widths) {
    return measure_characters(dc, first, last, widths, false);
}

BOOL GetCharABCWidthsFloatW(HDC dc, UINT first, UINT last, LPABCFLOAT widths) {
    return measure_characters(dc, first, last, widths, true);
}
