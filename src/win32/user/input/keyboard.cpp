#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/state/input.hpp"

#include <algorithm>
#include <utility>

namespace glport::win32 {
namespace {

// The window system gives no text for these.
std::optional<wchar_t> control_character(WPARAM key, const KeyStates& keys) {
    if (!is_down(keys, VK_CONTROL)) {
        const bool types_itself =
            key == VK_BACK || key == VK_TAB || key == VK_RETURN || key == VK_ESCAPE;
        return types_itself ? std::optional(static_cast<wchar_t>(key)) : std::nullopt;
    }
    if (is_down(keys, VK_MENU))
        return {};
    if (key >= 'A' && key <= 'Z')
        return static_cast<wchar_t>(key - 'A' + 1);
    switch (key) {
    case VK_RETURN: return L'\n';
    case VK_BACK: return L'\x7f';
    case VK_ESCAPE:
    case VK_OEM_4: return L'\x1b';
    case VK_OEM_5: return L'\x1c';
    case VK_OEM_6: return L'\x1d';
    default: return {};
    }
}

// For a key message that the program made up. These keys type the same on most layouts.
std::wstring usual_text(WPARAM key, const KeyStates& keys) {
    const bool shifted = is_down(keys, VK_SHIFT);
    if (is_down(keys, VK_CONTROL))
        return {};
    if (key >= 'A' && key <= 'Z') {
        const bool capital = shifted != ((keys[VK_CAPITAL] & 1) != 0);
        return {static_cast<wchar_t>(capital ? key : key - 'A' + 'a')};
    }
    if (key == VK_SPACE || (key >= '0' && key <= '9' && !shifted))
        return {static_cast<wchar_t>(key)};
    return {};
}

std::wstring text_of(const MSG& message, const Queue& queue) {
    if (const auto control = control_character(message.wParam, queue.keys))
        return {*control};
    const MSG& real = queue.last_key.message;
    const bool is_real = real.wParam == message.wParam && real.lParam == message.lParam;
    return is_real ? queue.last_key.text : usual_text(message.wParam, queue.keys);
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
        const auto lock = lock_system();
        const auto window = find_handle<Window>(message->hwnd);
        if (!window || !window->is_own())
            return TRUE;
        const auto post = [&](WPARAM character) {
            queue.post(window->hwnd, system ? WM_SYSCHAR : WM_CHAR, character, message->lParam);
        };
        const std::wstring text = text_of(*message, queue);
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
