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

const RAWINPUTDEVICE* InputState::raw_device(USHORT usage) const {
    const RAWINPUTDEVICE* found = nullptr;
    for (const auto& device : raw_devices) {
        const bool whole_page = device.usUsage == 0 && !found;
        if (device.usUsagePage == desktop_usage_page && (device.usUsage == usage || whole_page))
            found = &device;
    }
    // RIDEV_NOLEGACY is made of the bits of RIDEV_EXCLUDE and RIDEV_PAGEONLY.
    return found && (found->dwFlags & RIDEV_NOLEGACY) != RIDEV_EXCLUDE ? found : nullptr;
}

POINT InputState::clipped(POINT point) const {
    if (!clip)
        return point;
    return {std::max(std::min(point.x, moved(clip->right, -1)), clip->left),
            std::max(std::min(point.y, moved(clip->bottom, -1)), clip->top)};
}

WORD mouse_flags(const KeyStates& keys) {
    constexpr std::pair<int, WORD> flags[] = {
        {VK_LBUTTON, MK_LBUTTON},   {VK_RBUTTON, MK_RBUTTON},   {VK_MBUTTON, MK_MBUTTON},
        {VK_XBUTTON1, MK_XBUTTON1}, {VK_XBUTTON2, MK_XBUTTON2}, {VK_SHIFT, MK_SHIFT},
        {VK_CONTROL, MK_CONTROL}};
    WORD held = 0;
    for (const auto& [key, flag] : flags)
        held |= is_down(keys, key) ? flag : 0;
    return held;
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
