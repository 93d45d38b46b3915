#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/input/layout.hpp"

#include <algorithm>
#include <utility>

namespace glport::win32 {
namespace {

std::wstring text_of(const MSG& message, const Queue& queue) {
    auto lock = lock_system();
    const KeyStates keys = queue.keys;
    const MSG& real = queue.last_key.message;
    if (real.wParam == message.wParam && real.lParam == message.lParam &&
        !control_character(message.wParam, keys))
        return queue.last_key.text;
    lock.unlock();
    // The program may have made the message up.
    const auto character = character_of_key(static_cast<UINT>(message.wParam), keys);
    return character ? std::wstring(1, *character) : L"";
}

} // namespace

} // namespace glport::win32

using namespace glport::win32;

BOOL TranslateMessage(const MSG* message) {
    if (!message || message->message < WM_KEYFIRST || message->message > WM_KEYLAST)
        return FALSE;
    const bool system = message->message == WM_SYSKEYDOWN;
    if (!system && message->message != WM_KEYDOWN)
        return message->message == WM_KEYUP || message->message == WM_SYSKEYUP;
    return guarded([&] {
        Queue& queue = own_queue();
        const std::wstring text = text_of(*message, queue);
        const auto lock = lock_system();
        const auto window = find_handle<Window>(message->hwnd);
        if (!window || !window->is_own())
            return TRUE;
        const auto post = [&](WPARAM character) {
            queue.post(window->hwnd, system ? WM_SYSCHAR : WM_CHAR, character, message->lParam);
        };
        if (window->state.unicode) {
            std::for_each(text.begin(), text.end(), post);
        } else {
            for (const char byte : narrow(text))
                post(static_cast<BYTE>(byte));
        }
        return TRUE;
    });
}

SHORT GetKeyState(int key) {
    const Queue& queue = own_queue();
    const auto lock = lock_system();
    return static_cast<signed char>(queue.keys[static_cast<BYTE>(key)]);
}

SHORT GetAsyncKeyState(int key) {
    if (key < 0 || key > MAXBYTE)
        return 0;
    const auto lock = lock_system();
    auto& input = input_state();
    const bool pressed = std::exchange(input.pressed[static_cast<BYTE>(key)], false);
    return static_cast<SHORT>((is_down(input.keys, key) ? 0x8000 : 0) | (pressed ? 1 : 0));
}

BOOL GetKeyboardState(PBYTE keys) {
    if (!keys)
        return fail(ERROR_NOACCESS);
    const Queue& queue = own_queue();
    const auto lock = lock_system();
    std::copy(queue.keys.begin(), queue.keys.end(), keys);
    return TRUE;
}

BOOL SetKeyboardState(LPBYTE keys) {
    if (!keys)
        return fail(ERROR_NOACCESS);
    Queue& queue = own_queue();
    const auto lock = lock_system();
    std::copy_n(keys, queue.keys.size(), queue.keys.begin());
    return TRUE;
}
