#pragma once

#include <windef.h>

struct SDL_Keysym;

namespace glport::win32 {

struct Key {
    /// With left and right told apart. 0 for a key that Windows has no code for.
    BYTE code = 0;
    /// The PC scan code, with KF_EXTENDED, as in the high word of a key message's lParam.
    WORD scan = 0;
};

Key windows_key(const SDL_Keysym& key);

} // namespace glport::win32
