#include "user/sdl/events.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/sdl/children.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/drops.hpp"
#include "user/sdl/host.hpp"
#include "user/sdl/keys.hpp"
#include "user/state/routing.hpp"
#include "user/state/tree.hpp"

#include <SDL_events.h>

#include <utility>

// The functions up to deliver() run with the system lock. A null window is one that is gone.

namespace glport::win32 {
namespace {

WindowRef live_window(Uint32 id) {
    const auto window = window_with_sdl_id(id);
    return window && !window->is_gone() ? window : nullptr;
}

// The locks may have been switched while another program had the keyboard.
void copy_locks(KeyStates& keys, Uint16 modifiers) {
    for (const auto& [key, bit] : {std::pair{VK_CAPITAL, KMOD_CAPS}, {VK_NUMLOCK, KMOD_NUM}})
        keys[key] = static_cast<BYTE>((keys[key] & 0x80) | ((modifiers & bit) ? 1 : 0));
}

void on_key(const SDL_KeyboardEvent& event, const char* text) {
    const auto window = live_window(event.windowID);
    const Key key = windows_key(event.keysym);
    if (window && window->queue->input.empty() && key.code != VK_CAPITAL && key.code != VK_NUMLOCK)
        copy_locks(window->queue->keys, event.keysym.mod);
    route_key(window, {key, event.state == SDL_PRESSED, widen(text)});
}

POINT on_screen(const Window& window, int x, int y) {
    return {window.state.rect.left + x, window.state.rect.top + y};
}

void on_motion(const SDL_MouseMotionEvent& event) {
    if (const auto window = live_window(event.windowID))
        route_motion(window, on_screen(*window, event.x, event.y), {event.xrel, event.yrel});
}

void on_button(const SDL_MouseButtonEvent& event) {
    if (event.button < 1 || event.button > button_count)
        return;
    const auto window = live_window(event.windowID);
    if (window)
        input_state().pointer = input_state().clipped(on_screen(*window, event.x, event.y));
    route_button(window, event.button - 1U, event.state == SDL_PRESSED);
}

void on_wheel(const SDL_MouseWheelEvent& event) {
    if (event.y != 0)
        route_wheel(live_window(event.windowID), WM_MOUSEWHEEL, event.y * WHEEL_DELTA);
    if (event.x != 0)
        route_wheel(live_window(event.windowID), WM_MOUSEHWHEEL, event.x * WHEEL_DELTA);
}

void ask_to_close(const Window& window) {
    if ((window.state.style & (WS_VISIBLE | WS_DISABLED)) == WS_VISIBLE &&
        !(window.window_class->style & CS_NOCLOSE))
        window.queue->post(window.hwnd, WM_SYSCOMMAND, SC_CLOSE, 0);
}

void on_window(const SDL_WindowEvent& event) {
    const auto window = live_window(event.windowID);
    if (window && event.event == SDL_WINDOWEVENT_EXPOSED)
        window->invalidate(nullptr, true);
    if (window && event.event == SDL_WINDOWEVENT_CLOSE)
        ask_to_close(*window);
    const auto hovered = find_handle<Window>(input_state().under_pointer);
    if (event.event == SDL_WINDOWEVENT_LEAVE && hovered && root_of(*hovered) == window)
        set_under_pointer(nullptr);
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
        case SDL_TEXTINPUT:
            route_text(live_window(event->text.windowID), widen(event->text.text));
            break;
        case SDL_KEYMAPCHANGED: forget_keyboard_layout(); break;
        case SDL_MOUSEMOTION: on_motion(event->motion); break;
        case SDL_MOUSEBUTTONDOWN:
        case SDL_MOUSEBUTTONUP: on_button(event->button); break;
        case SDL_MOUSEWHEEL: on_wheel(event->wheel); break;
        case SDL_WINDOWEVENT: on_window(event->window); break;
        // The compositor has gone.
        case SDL_QUIT:
            for (const auto& window : top_level_windows())
                ask_to_close(*window);
            break;
        default: break;
        }
    }
}

void on_drop(const SDL_DropEvent& event) {
    struct Dropped {
        std::vector<std::string> paths;
    };
    auto& paths = immortal<Dropped>().paths;
    const std::unique_ptr<char, void (*)(void*)> text(event.file, SDL_free);
    if (event.type == SDL_DROPFILE)
        paths.emplace_back(text.get());
    if (event.type != SDL_DROPCOMPLETE)
        return;
    const auto complete = std::exchange(paths, {});
    if (const auto window = live_window(event.windowID); window && !complete.empty())
        post_dropped_files(window, complete);
}

void on_native_event(const SDL_SysWMmsg& message) {
    const std::uintptr_t exposed = exposed_x11_window(message);
    if (const auto child = exposed != 0 ? child_with_x11_id(exposed) : nullptr) {
        const auto lock = lock_system();
        child->invalidate(nullptr, true);
    }
}

} // namespace

void deliver_events() {
    guarded([] {
        std::vector<SDL_Event> events;
        for (SDL_Event event; SDL_PollEvent(&event);) {
            // What these point to is not kept.
            if (event.type == SDL_SYSWMEVENT)
                on_native_event(*event.syswm.msg);
            else if (event.type >= SDL_DROPFILE && event.type <= SDL_DROPCOMPLETE)
                on_drop(event.drop);
            else
                events.push_back(event);
        }
        report_window_events();
        deliver(events);
        return true;
    });
}

} // namespace glport::win32
