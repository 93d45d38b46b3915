#include "user/sdl/events.hpp"

#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/sdl/host.hpp"
#include "user/sdl/keys.hpp"
#include "user/sdl/video.hpp"
#include "user/state/input.hpp"

#include <SDL_events.h>

// All but deliver_events runs with the system lock. A null window is one that is gone.

namespace glport::win32 {
namespace {

struct Button {
    BYTE key;
    WORD flag;
    UINT down_message;
    WORD extra;
};

// In SDL's order.
constexpr std::array<Button, 5> buttons{{{VK_LBUTTON, MK_LBUTTON, WM_LBUTTONDOWN, 0},
                                         {VK_MBUTTON, MK_MBUTTON, WM_MBUTTONDOWN, 0},
                                         {VK_RBUTTON, MK_RBUTTON, WM_RBUTTONDOWN, 0},
                                         {VK_XBUTTON1, MK_XBUTTON1, WM_XBUTTONDOWN, XBUTTON1},
                                         {VK_XBUTTON2, MK_XBUTTON2, WM_XBUTTONDOWN, XBUTTON2}}};

WindowRef live_window(Uint32 id) {
    const auto window = window_with_sdl_id(id);
    return window && !window->is_gone() ? window : nullptr;
}

QueuedMessage change_key(const WindowRef& window, BYTE key, bool down) {
    QueuedMessage entry{{}, key, down};
    auto& input = input_state();
    record_key(input.keys, entry);
    if (down)
        input.pressed[key] = input.pressed[either_side(key)] = true;
    // The thread that saw the key go down must not keep it down for ever.
    for (const auto& [id, queue] : all_queues()) {
        if (!down && !window)
            record_key(queue->keys, entry);
    }
    return entry;
}

// The locks may have been switched while another program had the keyboard.
void copy_locks(KeyStates& keys, Uint16 modifiers) {
    for (const auto& [key, bit] : {std::pair{VK_CAPITAL, KMOD_CAPS}, {VK_NUMLOCK, KMOD_NUM}})
        keys[key] = static_cast<BYTE>((keys[key] & 0x80) | ((modifiers & bit) ? 1 : 0));
}

void on_key(const SDL_KeyboardEvent& event, const char* text) {
    const auto window = live_window(event.windowID);
    const Key key = windows_key(event.keysym);
    const bool down = event.state == SDL_PRESSED;
    const auto& keys = input_state().keys;
    auto entry = change_key(window, key.code, down);
    if (!window || (key.code == 0 && !text))
        return;
    if (window->queue->input.empty() && key.code != VK_CAPITAL && key.code != VK_NUMLOCK)
        copy_locks(window->queue->keys, event.keysym.mod);

    // The right Alt key is AltGr if it types something.
    const bool alt = is_down(keys, VK_LMENU) || (is_down(keys, VK_RMENU) && !text);
    const BYTE code = key.code ? either_side(key.code) : VK_PROCESSKEY;
    const bool system = (alt || code == VK_MENU || code == VK_F10) && !is_down(keys, VK_CONTROL);
    const int flags = key.scan | (alt ? KF_ALTDOWN : 0) | (event.repeat ? KF_REPEAT : 0) |
                      (down ? 0 : KF_REPEAT | KF_UP);
    const UINT message = (system ? WM_SYSKEYDOWN : WM_KEYDOWN) + (down ? 0 : 1);
    entry.message = stamped(window->hwnd, message, code, MAKELPARAM(1, flags));
    entry.text = widen(text);
    window->queue->add_input(std::move(entry));
}

// Text from an input method or a compose sequence comes with no key.
void on_text(const SDL_TextInputEvent& event) {
    if (const auto window = live_window(event.windowID)) {
        window->queue->add_input(
            {stamped(window->hwnd, WM_KEYDOWN, VK_PROCESSKEY, 1), 0, true, widen(event.text)});
    }
}

void add_mouse_message(WindowRef window, UINT message, int high_word, QueuedMessage entry = {}) {
    const auto& input = input_state();
    int flags = (is_down(input.keys, VK_SHIFT) ? MK_SHIFT : 0) |
                (is_down(input.keys, VK_CONTROL) ? MK_CONTROL : 0);
    for (const auto& button : buttons)
        flags |= is_down(input.keys, button.key) ? button.flag : 0;
    if (auto capturer = find_handle<Window>(window->queue->capture))
        window = std::move(capturer);
    const bool is_wheel = message == WM_MOUSEWHEEL || message == WM_MOUSEHWHEEL;
    const RECT origin = is_wheel ? RECT{} : window->state.rect;
    entry.message =
        stamped(window->hwnd, message, MAKEWPARAM(flags, high_word),
                MAKELPARAM(input.pointer.x - origin.left, input.pointer.y - origin.top));
    window->queue->add_input(std::move(entry));
}

void move_pointer(const Window& window, int x, int y) {
    input_state().pointer = {window.state.rect.left + x, window.state.rect.top + y};
    input_state().under_pointer = window.hwnd;
}

void on_motion(const SDL_MouseMotionEvent& event) {
    if (const auto window = live_window(event.windowID)) {
        move_pointer(*window, event.x, event.y);
        add_mouse_message(window, WM_MOUSEMOVE, 0);
    }
}

void on_button(const SDL_MouseButtonEvent& event) {
    if (event.button < 1 || event.button > buttons.size())
        return;
    const auto window = live_window(event.windowID);
    const Button& button = buttons[event.button - 1U];
    const bool down = event.state == SDL_PRESSED;
    auto entry = change_key(window, button.key, down);
    if (!window)
        return;
    const bool is_double = event.clicks % 2 == 0 && (window->window_class->style & CS_DBLCLKS);
    const UINT message = button.down_message + (!down ? 1 : is_double ? 2 : 0);
    move_pointer(*window, event.x, event.y);
    add_mouse_message(window, message, button.extra, std::move(entry));
}

void on_wheel(const SDL_MouseWheelEvent& event) {
    const auto window = live_window(event.windowID);
    if (window && event.y != 0)
        add_mouse_message(window, WM_MOUSEWHEEL, event.y * WHEEL_DELTA);
    if (window && event.x != 0)
        add_mouse_message(window, WM_MOUSEHWHEEL, event.x * WHEEL_DELTA);
}

void ask_to_close(const Window& window) {
    if (window.state.visible() && !(window.window_class->style & CS_NOCLOSE))
        window.queue->post(window.hwnd, WM_SYSCOMMAND, SC_CLOSE, 0);
}

void on_window(const SDL_WindowEvent& event) {
    const auto window = live_window(event.windowID);
    if (window && event.event == SDL_WINDOWEVENT_EXPOSED)
        window->invalidate(nullptr, true);
    if (window && event.event == SDL_WINDOWEVENT_CLOSE)
        ask_to_close(*window);
    if (event.event == SDL_WINDOWEVENT_LEAVE)
        input_state().under_pointer = nullptr;
}

void deliver(const std::vector<SDL_Event>& events) {
    const auto lock = lock_system();
    for (auto event = events.begin(); event != events.end(); ++event) {
        switch (event->type) {
        case SDL_KEYDOWN:
            if (const auto next = event + 1; next != events.end() && next->type == SDL_TEXTINPUT) {
                on_key(event++->key, next->text.text);
                break;
            }
            [[fallthrough]];
        case SDL_KEYUP: on_key(event->key, nullptr); break;
        case SDL_TEXTINPUT: on_text(event->text); break;
        case SDL_MOUSEMOTION: on_motion(event->motion); break;
        case SDL_MOUSEBUTTONDOWN:
        case SDL_MOUSEBUTTONUP: on_button(event->button); break;
        case SDL_MOUSEWHEEL: on_wheel(event->wheel); break;
        case SDL_WINDOWEVENT: on_window(event->window); break;
        // The compositor has gone.
        case SDL_QUIT:
            for (const auto& window : all_windows())
                ask_to_close(*window);
            break;
        default: break;
        }
    }
}

} // namespace

void deliver_events() {
    guarded([] {
        std::vector<SDL_Event> events;
        for (SDL_Event event; SDL_PollEvent(&event);)
            events.push_back(event);
        report_window_events();
        deliver(events);
        return true;
    });
}

} // namespace glport::win32
