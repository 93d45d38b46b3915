#pragma once

#include "user/sdl/keys.hpp"

namespace glport::win32 {

/// What a key types with these others held. Not with the system lock.
std::optional<wchar_t> character_of_key(UINT code, const KeyStates& keys);

/// The window system gives no text for these.
std::optional<wchar_t> control_character(WPARAM code, const KeyStates& keys);

/// Empty if the layout has no such key.
Key key_with_scan(UINT scan);

} // namespace glport::win32
