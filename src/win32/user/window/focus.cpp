#include "base/last_error.hpp"
#include "user/state/input.hpp"
#include "user/state/tree.hpp"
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
    if (const auto lock = lock_system(); next || input_state().focus == former)
        input_state().focus = next;
    if (former == next)
        return former;
    tell(former, WM_KILLFOCUS, reinterpret_cast<WPARAM>(next));
    if (GetFocus() == next)
        tell(next, WM_SETFOCUS, reinterpret_cast<WPARAM>(former));
    return former;
}

bool has_focus_within(const Window& window) {
    const auto focus = find_handle<Window>(GetFocus());
    const auto lock = lock_system();
    return focus && is_within(*focus, window);
}

WindowRef top_level_of(Window& window) {
    const auto lock = lock_system();
    return root_of(window);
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
    if (const auto lock = lock_system(); window)
        restack(*window, HWND_TOP);
    if (former == next)
        return;

    // First, so that a procedure which activates in answer does not recurse for ever.
    exchange_role(&Queue::active, next);
    tell_activation(former, WA_INACTIVE, next);
    if (!former || !next) {
        for (const auto& each : own_windows()) {
            if (!each->locked_parent())
                each->call(WM_ACTIVATEAPP, next != nullptr);
        }
    }
    if (GetActiveWindow() == next)
        tell_activation(next, WA_ACTIVE, former);
    // The window may have given the focus to one of its children by now.
    const bool takes_focus = next && !IsIconic(next);
    if (GetActiveWindow() == next && !(takes_focus && has_focus_within(*window)))
        move_focus(takes_focus ? next : nullptr);
}

void pass_on_activation(const Window& window) {
    if (const auto parent = window.locked_parent(); parent && has_focus_within(window))
        move_focus(parent->is_own() ? parent->hwnd : nullptr);
    if (GetActiveWindow() != window.hwnd)
        return;
    WindowRef heir;
    for (const auto& other : own_windows()) {
        const auto state = other->snapshot();
        const bool fit = state.visible() && !state.dying &&
                         !(state.style & (WS_MINIMIZE | WS_DISABLED)) && !state.message_only &&
                         !other->locked_parent();
        if (fit && other.get() != &window && (!heir || heir->hwnd != window.snapshot().owner))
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
    const auto root = window ? top_level_of(*window) : nullptr;
    if (!window || IsIconic(root->hwnd) || !IsWindowEnabled(handle))
        return nullptr;
    if (!root->is_own())
        return move_focus(handle);
    if (GetActiveWindow() != root->hwnd)
        raise_and_activate(root);
    return GetActiveWindow() == root->hwnd && !window->is_gone() ? move_focus(handle) : nullptr;
}

HWND GetFocus() {
    return own_role(&Queue::focus);
}

HWND SetActiveWindow(HWND handle) {
    HWND former = GetActiveWindow();
    if (!handle)
        activate(nullptr);
    else if (const auto window = find_own_window(handle); !window)
        return nullptr;
    else if (!window->locked_parent())
        raise_and_activate(window);
    return former;
}

HWND GetActiveWindow() {
    return own_role(&Queue::active);
}

BOOL SetForegroundWindow(HWND handle) {
    const auto given = find_window(handle);
    if (!given || given->is_desktop())
        return FALSE;
    const auto window = top_level_of(*given);
    if (window->is_own()) {
        raise_and_activate(window);
        return TRUE;
    }
    window->host->raise();
    const auto lock = lock_system();
    input_state().foreground = window->hwnd;
    window->events.focused = true;
    window->announce_events();
    return TRUE;
}

HWND GetForegroundWindow() {
    const auto lock = lock_system();
    return input_state().foreground;
}

BOOL EnableWindow(HWND handle, BOOL enable) {
    const auto window = find_window(handle);
    return window && run_on_owner(*window, [&] {
               const bool was_enabled = IsWindowEnabled(handle);
               if (was_enabled == (enable != FALSE))
                   return !was_enabled;
               if (!enable)
                   window->call(WM_CANCELMODE);
               auto lock = lock_system();
               window->state.style ^= WS_DISABLED;
               lock.unlock();
               if (!enable && GetFocus() == handle)
                   move_focus(nullptr);
               window->call(WM_ENABLE, !was_enabled);
               return !was_enabled;
           });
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
