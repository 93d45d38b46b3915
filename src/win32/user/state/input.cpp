#include "user/state/input.hpp"

#include "base/immortal.hpp"

namespace glport::win32 {
namespace {

void set_key(BYTE& state, bool down) {
    const bool pressed = down && !(state & 0x80);
    state = static_cast<BYTE>(((state & 1) ^ (pressed ? 1 : 0)) | (down ? 0x80 : 0));
}

} // namespace

InputState& input_state() {
    return immortal<InputState>();
}

BYTE either_side(BYTE key) {
    const bool sided = key >= VK_LSHIFT && key <= VK_RMENU;
    return sided ? static_cast<BYTE>(VK_SHIFT + (key - VK_LSHIFT) / 2) : key;
}

void record_key(KeyStates& keys, const QueuedMessage& entry) {
    if (entry.key == 0)
        return;
    set_key(keys[entry.key], entry.down);
    if (const BYTE either = either_side(entry.key); either != entry.key)
        set_key(keys[either], entry.down || is_down(keys, entry.key ^ 1));
}

} // namespace glport::win32
