#pragma once

#include "user/native/keymap.hpp"
#include "user/state/routing.hpp"

struct SDL_Keysym;

namespace glport::win32 {

Key windows_key(const SDL_Keysym& key);

struct LayoutKey {
    Key key;
    /// The key's other code, or 0.
    BYTE with_num_lock = 0;
    KeyLevels levels{};
    const char* name = "";
};

using KeyboardLayout = std::vector<LayoutKey>;

/// The desktop's, or with no display server the US layout. Not with the system lock.
std::shared_ptr<const KeyboardLayout> keyboard_layout();
/// Needs the system lock.
void forget_keyboard_layout();

} // namespace glport::win32
