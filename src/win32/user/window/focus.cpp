#include "base/last_error.hpp"
#include "user/state/input.hpp"
#include "user/window/layout.hpp"

#include <utility>

namespace glport::win32 {
namespace {

HWND own_role(HWND Queue::*role) {
    const Queue& queue = own_queue();
    const auto lock = lock_system();
    return queue.*role;
}

HWND exchange_role(HWND Queue::*role, HWND window) {
    Queue& queue = own_queue();
    const auto lock = lock_system();
    return std::exchange(queue.*role, window);
}

void tell(HWND handle, UINT message, WPARAM wparam, const void* other = nullptr) {
    if (const auto window = find_handle<Window>(handle))
        window->call(message, wparam, other);
}

void tell_activation(HWND handle, WORD how, HWND other) {
    if (const auto window = find_handle<Window>(handle)) {
        window->call(WM_NCACTIVATE, how != WA_INACTIVE, other);
        window->call(WM_ACTIVATE, MAKEWPARAM(how, IsIconic(handle)), other);
    }
}

std::vector<WindowRef> own_windows() {
    const Queue& queue = own_queue();
    const auto lock = lock_system();
    return queue.windows;
}

HWND move_focus(HWND next) {
    HWND former = exchange_role(&Queue::focus, next);
    if (former == next)
        return former;
    tell(former, WM_KILLFOCUS, reinterpret_cast<WPARAM>(next));
    if (GetFocus() == next)
        tell(next, WM_SETFOCUS, reinterpret_cast<WPARAM>(former));
    return former;
}

WindowRef find_own_window(HWND handle) {
    auto window = find_window(handle);
    return !window || window->is_own() ? window : fail<WindowRef>(ERROR_ACCESS_DENIED);
}

void raise_and_activate(const WindowRef& window) {
    window->host->raise();
    activate(window);
}

} // namespace

void activate(const WindowRef& window) {
    HWND next = window ? window->hwnd : nullptr;
    HWND former = GetActiveWindow();
    if (window && window->is_gone())
        return;
    if (auto lock = lock_system(); next || input_state().foreground == former)
        input_state().foreground = next;
    if (former == next)
        return;

    // First, so that a procedure which activates in answer does not recurse for ever.
    exchange_role(&Queue::active, next);
    tell_activation(former, WA_INACTIVE, next);
    if (!former || !next) {
        for (const auto& each : own_windows())
            each->call(WM_ACTIVATEAPP, next != nullptr);
    }
    if (GetActiveWindow() == next)
        tell_activation(next, WA_ACTIVE, former);
    if (GetActiveWindow() == next)
        move_focus(next && !IsIconic(next) ? next : nullptr);
}

void pass_on_activation(const Window& window) {
    if (GetActiveWindow() != window.hwnd)
        return;
    WindowRef heir;
    for (const auto& other : own_windows()) {
        const auto state = other->snapshot();
        const bool fit = state.visible() && !state.dying && !(state.style & WS_MINIMIZE);
        if (fit && other.get() != &window && (!heir || heir->hwnd != window.owner))
            heir = other;
    }
    if (heir)
        heir->host->raise();
    activate(heir);
}

} // namespace glport::win32

using namespace glport::win32;

HWND SetFocus(HWND handle) {
    if (!handle)
        return move_focus(nullptr);
    const auto window = find_own_window(handle);
    if (!window || IsIconic(handle))
        return nullptr;
    if (GetActiveWindow() != handle)
        raise_and_activate(window);
    return GetActiveWindow() == handle ? move_focus(handle) : nullptr;
}

HWND GetFocus() {
    return own_role(&Queue::focus);
}

HWND SetActiveWindow(HWND handle) {
    HWND former = GetActiveWindow();
    if (!handle)
        activate(nullptr);
    else if (const auto window = find_own_window(handle))
        raise_and_activate(window);
    else
        return nullptr;
    return former;
}

HWND GetActiveWindow() {
    return own_role(&Queue::active);
}

BOOL SetForegroundWindow(HWND handle) {
    const auto window = find_window(handle);
    if (!window || window->is_desktop())
        return FALSE;
    if (window->is_own()) {
        raise_and_activate(window);
        return TRUE;
    }
    window->host->raise();
    const auto lock = lock_system();
    input_state().foreground = handle;
    window->events.focused = true;
    window->announce_events();
    return TRUE;
}

HWND GetForegroundWindow() {
    const auto lock = lock_system();
    return input_state().foreground;
}

HWND SetCapture(HWND handle) {
    if (handle && !find_own_window(handle))
        return nullptr;
    HWND former = exchange_role(&Queue::capture, handle);
    if (former != handle)
        tell(former, WM_CAPTURECHANGED, 0, handle);
    return former;
}

HWND GetCapture() {
    return own_role(&Queue::capture);
}

BOOL ReleaseCapture() {
    SetCapture(nullptr);
    return TRUE;
}
