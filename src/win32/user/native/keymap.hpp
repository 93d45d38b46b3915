#pragma once

#include <array>
#include <string>

namespace glport::win32 {

/// What a key types: alone, with Shift, with AltGr and with both. 0 for nothing.
using KeyLevels = std::array<wchar_t, 4>;

/// By PC scan code, which for these keys is also Linux's code.
using Keymap = std::array<KeyLevels, 0x57>;

Keymap us_keymap();
Keymap x11_keymap(void* display);
/// From XKB's text format. The US layout if that cannot be read.
Keymap parse_keymap(const std::string& text);

} // namespace glport::win32
