#include "user/input/layout.hpp"

#include "base/last_error.hpp"

#include <cstring>

namespace glport::win32 {
namespace {

constexpr UINT extended_prefix = 0xe000;
constexpr std::wstring_view layout_name = L"00000409";

HKL the_layout() {
    return reinterpret_cast<HKL>(UINT_PTR{0x0409'0409});
}

// Of two keys with one code, such as the Home keys, Windows takes the one that is not extended.
template <class Matches>
LayoutKey find_key(Matches matches) {
    return guarded([&] {
        LayoutKey found;
        const auto layout = keyboard_layout();
        for (const auto& each : *layout) {
            if (matches(each) && (found.key.code == 0 || each.key.scan < found.key.scan))
                found = each;
        }
        return found;
    });
}

LayoutKey with_code(UINT code) {
    return find_key([&](const LayoutKey& each) {
        return code != 0 && (each.key.code == code || either_side(each.key.code) == code ||
                             each.with_num_lock == code);
    });
}

LayoutKey with_scan(UINT scan) {
    const LayoutKey exact = find_key([&](const LayoutKey& each) { return each.key.scan == scan; });
    return exact.key.code != 0 ? exact : find_key([&](const LayoutKey& each) {
        return each.key.scan == (scan ^ KF_EXTENDED);
    });
}

wchar_t keypad_character(UINT code) {
    if (code >= VK_NUMPAD0 && code <= VK_DIVIDE && code != VK_SEPARATOR)
        return L"0123456789*+ -./"[code - VK_NUMPAD0];
    return 0;
}

UINT map_key(UINT code, UINT kind) {
    switch (kind) {
    case MAPVK_VK_TO_VSC: return LOBYTE(with_code(code).key.scan);
    case MAPVK_VK_TO_VSC_EX: {
        const WORD scan = with_code(code).key.scan;
        return LOBYTE(scan) | ((scan & KF_EXTENDED) ? extended_prefix : 0);
    }
    case MAPVK_VSC_TO_VK: return either_side(static_cast<BYTE>(map_key(code, MAPVK_VSC_TO_VK_EX)));
    case MAPVK_VSC_TO_VK_EX:
        return code > MAXBYTE && (code & ~UINT{MAXBYTE}) != extended_prefix
                   ? 0
                   : with_scan(LOBYTE(code) | (code > MAXBYTE ? KF_EXTENDED : 0)).key.code;
    case MAPVK_VK_TO_CHAR:
        return code >= 'A' && code <= 'Z'
                   ? code
                   : static_cast<UINT>(character_of_key(code, {}).value_or(0));
    default: return fail<UINT>(ERROR_INVALID_PARAMETER);
    }
}

SHORT key_for(wchar_t character) {
    // In the high byte: 1 for Shift, 2 for Ctrl, 4 for Alt.
    constexpr std::array<int, 4> modifiers{0, 1, 6, 7};
    for (std::size_t level = 0; level < modifiers.size() && character != 0; ++level) {
        if (const BYTE code = find_key([&](const LayoutKey& each) {
                                  return each.levels.at(level) == character;
                              }).key.code)
            return static_cast<SHORT>(MAKEWORD(code, modifiers.at(level)));
    }
    if (control_character(static_cast<WPARAM>(character), {}))
        return static_cast<SHORT>(character);
    return static_cast<SHORT>(character >= 1 && character <= 26 ? MAKEWORD('A' + character - 1, 2)
                                                                : -1);
}

template <class Char>
int key_name(LONG details, Char* name, int capacity) {
    return guarded([&] {
        const LayoutKey found = with_scan(HIWORD(details) & (KF_EXTENDED | MAXBYTE));
        const bool types = found.levels[0] > L' ';
        return copy_text(types ? std::wstring(1, to_upper(found.levels[0])) : widen(found.name),
                         name, capacity);
    });
}

} // namespace

std::optional<wchar_t> control_character(WPARAM code, const KeyStates& keys) {
    if (!is_down(keys, VK_CONTROL)) {
        const bool types_itself =
            code == VK_BACK || code == VK_TAB || code == VK_RETURN || code == VK_ESCAPE;
        return types_itself ? std::optional(static_cast<wchar_t>(code)) : std::nullopt;
    }
    if (is_down(keys, VK_MENU))
        return {};
    if (code >= 'A' && code <= 'Z')
        return static_cast<wchar_t>(code - 'A' + 1);
    switch (code) {
    case VK_RETURN: return L'\n';
    case VK_BACK: return L'\x7f';
    case VK_ESCAPE:
    case VK_OEM_4: return L'\x1b';
    case VK_OEM_5: return L'\x1c';
    case VK_OEM_6: return L'\x1d';
    default: return {};
    }
}

std::optional<wchar_t> character_of_key(UINT code, const KeyStates& keys) {
    if (const auto control = control_character(code, keys))
        return control;
    const bool alt_graph = is_down(keys, VK_CONTROL) && is_down(keys, VK_MENU);
    if (is_down(keys, VK_CONTROL) && !alt_graph)
        return {};
    if (const wchar_t character = keypad_character(code))
        return character;
    const KeyLevels levels = with_code(code).levels;
    const bool is_letter = levels[0] != levels[1] && to_upper(levels[0]) == levels[1];
    const bool shifted =
        is_down(keys, VK_SHIFT) != (is_letter && !alt_graph && (keys[VK_CAPITAL] & 1));
    const wchar_t character = levels.at((alt_graph ? 2U : 0U) + (shifted ? 1U : 0U));
    return character != 0 ? std::optional(character) : std::nullopt;
}

Key key_with_scan(UINT scan) {
    return with_scan(scan).key;
}

} // namespace glport::win32

using namespace glport::win32;

HKL GetKeyboardLayout(DWORD /*thread*/) {
    return the_layout();
}

int GetKeyboardLayoutList(int capacity, HKL* layouts) {
    if (capacity > 0 && layouts)
        *layouts = the_layout();
    return 1;
}

BOOL GetKeyboardLayoutNameA(LPSTR name) {
    return name ? copy_text(layout_name, name, KL_NAMELENGTH) > 0 : fail(ERROR_NOACCESS);
}

BOOL GetKeyboardLayoutNameW(LPWSTR name) {
    return name ? copy_text(layout_name, name, KL_NAMELENGTH) > 0 : fail(ERROR_NOACCESS);
}

UINT MapVirtualKeyW(UINT code, UINT kind) {
    return map_key(code, kind);
}

// A character that takes several bytes of UTF-8 does not fit.
UINT MapVirtualKeyA(UINT code, UINT kind) {
    const UINT mapped = map_key(code, kind);
    return kind == MAPVK_VK_TO_CHAR && mapped >= 0x80 ? 0 : mapped;
}

UINT MapVirtualKeyExA(UINT code, UINT kind, HKL /*layout*/) {
    return MapVirtualKeyA(code, kind);
}

UINT MapVirtualKeyExW(UINT code, UINT kind, HKL /*layout*/) {
    return map_key(code, kind);
}

SHORT VkKeyScanW(WCHAR character) {
    return key_for(character);
}

SHORT VkKeyScanA(CHAR character) {
    return key_for(static_cast<BYTE>(character));
}

SHORT VkKeyScanExA(CHAR character, HKL /*layout*/) {
    return VkKeyScanA(character);
}

SHORT VkKeyScanExW(WCHAR character, HKL /*layout*/) {
    return key_for(character);
}

int GetKeyNameTextA(LONG details, LPSTR name, int capacity) {
    return key_name(details, name, capacity);
}

int GetKeyNameTextW(LONG details, LPWSTR name, int capacity) {
    return key_name(details, name, capacity);
}

int ToUnicode(UINT key, UINT scan, const BYTE* keys, LPWSTR text, int capacity, UINT /*flags*/) {
    if (!keys || !text || capacity <= 0 || (scan & KF_UP))
        return 0;
    KeyStates held{};
    std::copy_n(keys, held.size(), held.begin());
    const auto character = character_of_key(key, held);
    text[0] = character.value_or(0);
    if (character && capacity > 1)
        text[1] = 0;
    return character ? 1 : 0;
}

int ToUnicodeEx(UINT key, UINT scan, const BYTE* keys, LPWSTR text, int capacity, UINT flags,
                HKL /*layout*/) {
    return ToUnicode(key, scan, keys, text, capacity, flags);
}

// There is room for two bytes of UTF-8.
int ToAscii(UINT key, UINT scan, const BYTE* keys, LPWORD text, UINT flags) {
    wchar_t character = 0;
    if (!text || ToUnicode(key, scan, keys, &character, 1, flags) == 0)
        return 0;
    const std::string bytes = narrow({&character, 1});
    if (bytes.size() > sizeof *text)
        return 0;
    std::memcpy(text, bytes.c_str(), sizeof *text);
    return static_cast<int>(bytes.size());
}

int ToAsciiEx(UINT key, UINT scan, const BYTE* keys, LPWORD text, UINT flags, HKL /*layout*/) {
    return ToAscii(key, scan, keys, text, flags);
}
