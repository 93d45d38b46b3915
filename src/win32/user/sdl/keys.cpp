#include "user/sdl/keys.hpp"

#include "base/immortal.hpp"
#include "user/native/wayland.hpp"
#include "user/sdl/video.hpp"

#include <SDL_keyboard.h>

#include <string_view>

namespace glport::win32 {
namespace {

struct Entry {
    SDL_Scancode place;
    BYTE code;
    WORD scan;
    BYTE with_num_lock = 0;
};

constexpr Entry entries[] = {
    {SDL_SCANCODE_ESCAPE, VK_ESCAPE, 0x01},
    {SDL_SCANCODE_MINUS, VK_OEM_MINUS, 0x0c},
    {SDL_SCANCODE_EQUALS, VK_OEM_PLUS, 0x0d},
    {SDL_SCANCODE_BACKSPACE, VK_BACK, 0x0e},
    {SDL_SCANCODE_TAB, VK_TAB, 0x0f},
    {SDL_SCANCODE_LEFTBRACKET, VK_OEM_4, 0x1a},
    {SDL_SCANCODE_RIGHTBRACKET, VK_OEM_6, 0x1b},
    {SDL_SCANCODE_RETURN, VK_RETURN, 0x1c},
    {SDL_SCANCODE_SEMICOLON, VK_OEM_1, 0x27},
    {SDL_SCANCODE_APOSTROPHE, VK_OEM_7, 0x28},
    {SDL_SCANCODE_GRAVE, VK_OEM_3, 0x29},
    {SDL_SCANCODE_BACKSLASH, VK_OEM_5, 0x2b},
    {SDL_SCANCODE_COMMA, VK_OEM_COMMA, 0x33},
    {SDL_SCANCODE_PERIOD, VK_OEM_PERIOD, 0x34},
    {SDL_SCANCODE_SLASH, VK_OEM_2, 0x35},
    {SDL_SCANCODE_SPACE, VK_SPACE, 0x39},
    {SDL_SCANCODE_NONUSBACKSLASH, VK_OEM_102, 0x56},
    {SDL_SCANCODE_LSHIFT, VK_LSHIFT, 0x2a},
    {SDL_SCANCODE_RSHIFT, VK_RSHIFT, 0x36},
    {SDL_SCANCODE_LCTRL, VK_LCONTROL, 0x1d},
    {SDL_SCANCODE_RCTRL, VK_RCONTROL, 0x11d},
    {SDL_SCANCODE_LALT, VK_LMENU, 0x38},
    {SDL_SCANCODE_RALT, VK_RMENU, 0x138},
    {SDL_SCANCODE_MODE, VK_RMENU, 0x138},
    {SDL_SCANCODE_LGUI, VK_LWIN, 0x15b},
    {SDL_SCANCODE_RGUI, VK_RWIN, 0x15c},
    {SDL_SCANCODE_APPLICATION, VK_APPS, 0x15d},
    {SDL_SCANCODE_CAPSLOCK, VK_CAPITAL, 0x3a},
    {SDL_SCANCODE_NUMLOCKCLEAR, VK_NUMLOCK, 0x145},
    {SDL_SCANCODE_SCROLLLOCK, VK_SCROLL, 0x46},
    {SDL_SCANCODE_PAUSE, VK_PAUSE, 0x45},
    {SDL_SCANCODE_PRINTSCREEN, VK_SNAPSHOT, 0x137},
    {SDL_SCANCODE_HOME, VK_HOME, 0x147},
    {SDL_SCANCODE_UP, VK_UP, 0x148},
    {SDL_SCANCODE_PAGEUP, VK_PRIOR, 0x149},
    {SDL_SCANCODE_LEFT, VK_LEFT, 0x14b},
    {SDL_SCANCODE_RIGHT, VK_RIGHT, 0x14d},
    {SDL_SCANCODE_END, VK_END, 0x14f},
    {SDL_SCANCODE_DOWN, VK_DOWN, 0x150},
    {SDL_SCANCODE_PAGEDOWN, VK_NEXT, 0x151},
    {SDL_SCANCODE_INSERT, VK_INSERT, 0x152},
    {SDL_SCANCODE_DELETE, VK_DELETE, 0x153},
    {SDL_SCANCODE_KP_DIVIDE, VK_DIVIDE, 0x135},
    {SDL_SCANCODE_KP_MULTIPLY, VK_MULTIPLY, 0x37},
    {SDL_SCANCODE_KP_MINUS, VK_SUBTRACT, 0x4a},
    {SDL_SCANCODE_KP_PLUS, VK_ADD, 0x4e},
    {SDL_SCANCODE_KP_ENTER, VK_RETURN, 0x11c},
    {SDL_SCANCODE_F11, VK_F11, 0x57},
    {SDL_SCANCODE_F12, VK_F12, 0x58},
    {SDL_SCANCODE_F24, VK_F24, 0x76},
    {SDL_SCANCODE_AC_BACK, VK_BROWSER_BACK, 0x16a},
    {SDL_SCANCODE_AC_FORWARD, VK_BROWSER_FORWARD, 0x169},
    {SDL_SCANCODE_AC_REFRESH, VK_BROWSER_REFRESH, 0x167},
    {SDL_SCANCODE_AC_STOP, VK_BROWSER_STOP, 0x168},
    {SDL_SCANCODE_AC_SEARCH, VK_BROWSER_SEARCH, 0x165},
    {SDL_SCANCODE_AC_BOOKMARKS, VK_BROWSER_FAVORITES, 0x166},
    {SDL_SCANCODE_AC_HOME, VK_BROWSER_HOME, 0x132},
    {SDL_SCANCODE_MUTE, VK_VOLUME_MUTE, 0x120},
    {SDL_SCANCODE_VOLUMEDOWN, VK_VOLUME_DOWN, 0x12e},
    {SDL_SCANCODE_VOLUMEUP, VK_VOLUME_UP, 0x130},
    {SDL_SCANCODE_AUDIONEXT, VK_MEDIA_NEXT_TRACK, 0x119},
    {SDL_SCANCODE_AUDIOPREV, VK_MEDIA_PREV_TRACK, 0x110},
    {SDL_SCANCODE_AUDIOSTOP, VK_MEDIA_STOP, 0x124},
    {SDL_SCANCODE_AUDIOPLAY, VK_MEDIA_PLAY_PAUSE, 0x122},
    {SDL_SCANCODE_KP_0, VK_INSERT, 0x52, VK_NUMPAD0},
    {SDL_SCANCODE_KP_1, VK_END, 0x4f, VK_NUMPAD1},
    {SDL_SCANCODE_KP_2, VK_DOWN, 0x50, VK_NUMPAD2},
    {SDL_SCANCODE_KP_3, VK_NEXT, 0x51, VK_NUMPAD3},
    {SDL_SCANCODE_KP_4, VK_LEFT, 0x4b, VK_NUMPAD4},
    {SDL_SCANCODE_KP_5, VK_CLEAR, 0x4c, VK_NUMPAD5},
    {SDL_SCANCODE_KP_6, VK_RIGHT, 0x4d, VK_NUMPAD6},
    {SDL_SCANCODE_KP_7, VK_HOME, 0x47, VK_NUMPAD7},
    {SDL_SCANCODE_KP_8, VK_UP, 0x48, VK_NUMPAD8},
    {SDL_SCANCODE_KP_9, VK_PRIOR, 0x49, VK_NUMPAD9},
    {SDL_SCANCODE_KP_PERIOD, VK_DELETE, 0x53, VK_DECIMAL},
};

Key make_key(int code, std::size_t scan) {
    return {static_cast<BYTE>(code), static_cast<WORD>(scan)};
}

// What the key at this place is on a US keyboard.
Key key_at(SDL_Scancode place, bool num_lock) {
    // Each character's index is its scan code.
    constexpr std::string_view rows = "  1234567890    QWERTYUIOP    ASDFGHJKL     ZXCVBNM";
    const auto character = [&](int code) {
        return make_key(code, rows.find(static_cast<char>(code)));
    };
    if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z)
        return character('A' + place - SDL_SCANCODE_A);
    if (place >= SDL_SCANCODE_1 && place <= SDL_SCANCODE_0)
        return character('0' + (place - SDL_SCANCODE_1 + 1) % 10);
    if (place >= SDL_SCANCODE_F1 && place <= SDL_SCANCODE_F10)
        return make_key(VK_F1 + place - SDL_SCANCODE_F1, 0x3b + place - SDL_SCANCODE_F1);
    if (place >= SDL_SCANCODE_F13 && place <= SDL_SCANCODE_F23)
        return make_key(VK_F13 + place - SDL_SCANCODE_F13, 0x64 + place - SDL_SCANCODE_F13);
    for (const auto& entry : entries) {
        if (entry.place == place)
            return {num_lock && entry.with_num_lock ? entry.with_num_lock : entry.code, entry.scan};
    }
    return {};
}

// As on Windows, Latin letters and four signs follow the layout, and the rest keep their places.
Key on_layout(Key found, int character) {
    const bool is_digit = found.code >= '0' && found.code <= '9';
    if (character >= 'a' && character <= 'z')
        found.code = static_cast<BYTE>(character - 'a' + 'A');
    else if (character >= '+' && character <= '.' && !is_digit)
        found.code = static_cast<BYTE>(VK_OEM_PLUS + character - '+');
    return found;
}

KeyboardLayout make_layout(const Keymap& keymap) {
    KeyboardLayout layout;
    for (int index = 0; index < SDL_NUM_SCANCODES; ++index) {
        const auto place = static_cast<SDL_Scancode>(index);
        const Key key = key_at(place, false);
        if (key.code == 0)
            continue;
        const KeyLevels levels = key.scan < keymap.size() ? keymap[key.scan] : KeyLevels{};
        layout.push_back({on_layout(key, static_cast<int>(levels[0])),
                          key_at(place, true).code != key.code ? key_at(place, true).code : BYTE{0},
                          levels, SDL_GetScancodeName(place)});
    }
    return layout;
}

// Guarded by the system lock.
struct KnownLayout {
    std::shared_ptr<const KeyboardLayout> layout;
};

} // namespace

Key windows_key(const SDL_Keysym& key) {
    return on_layout(key_at(key.scancode, (key.mod & KMOD_NUM) != 0), key.sym);
}

std::shared_ptr<const KeyboardLayout> keyboard_layout() {
    auto lock = lock_system();
    if (auto known = immortal<KnownLayout>().layout)
        return known;
    lock.unlock();
    Keymap keymap = us_keymap();
    with_video([&] {
        if (void* display = native_display())
            keymap = is_wayland() ? parse_keymap(wayland_keymap(display)) : x11_keymap(display);
    });
    auto layout = std::make_shared<const KeyboardLayout>(make_layout(keymap));
    lock.lock();
    return immortal<KnownLayout>().layout = std::move(layout);
}

void forget_keyboard_layout() {
    immortal<KnownLayout>().layout = nullptr;
}

} // namespace glport::win32
