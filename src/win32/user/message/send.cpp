#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

bool carries_pointer(UINT message) {
    switch (message) {
    case WM_CREATE:
    case WM_NCCREATE:
    case WM_NCCALCSIZE:
    case WM_SETTEXT:
    case WM_GETTEXT:
    case WM_GETMINMAXINFO:
    case WM_WINDOWPOSCHANGING:
    case WM_WINDOWPOSCHANGED:
    case WM_SIZING:
    case WM_MOVING:
    case WM_STYLECHANGING:
    case WM_STYLECHANGED: return true;
    default: return false;
    }
}

template <class Char>
std::basic_string<Char> ask_for_text(const Window& window) {
    const LRESULT length = std::max<LRESULT>(window.call(WM_GETTEXTLENGTH), 0);
    std::basic_string<Char> text(static_cast<std::size_t>(length) + 1, 0);
    window.call(WM_GETTEXT, text.size(), text.data());
    return text.c_str();
}

// For a sender whose text is narrow where the window's is wide, or the other way round.
LRESULT call_translated(const Window& window, UINT message, WPARAM wparam, LPARAM lparam,
                        bool wide_sender) {
    if (message == WM_SETTEXT && lparam != 0 && wide_sender)
        return window.call(message, wparam, narrow(reinterpret_cast<LPCWSTR>(lparam)).c_str());
    if (message == WM_SETTEXT && lparam != 0)
        return window.call(message, wparam, widen(reinterpret_cast<LPCSTR>(lparam)).c_str());
    if (message != WM_GETTEXT && message != WM_GETTEXTLENGTH)
        return window.call(message, wparam, lparam);
    if (wide_sender)
        return answer_with_text(widen(ask_for_text<char>(window).c_str()), message, wparam, lparam);
    return answer_with_text(narrow(ask_for_text<wchar_t>(window)), message, wparam, lparam);
}

template <class Deliver>
BOOL broadcast(Deliver deliver) {
    auto lock = lock_system();
    const auto windows = top_level_windows();
    lock.unlock();
    for (const auto& window : windows)
        deliver(window->hwnd);
    return TRUE;
}

LRESULT send(HWND handle, UINT message, WPARAM wparam, LPARAM lparam, bool wide_sender) {
    if (handle == HWND_BROADCAST)
        return broadcast([&](HWND each) { send(each, message, wparam, lparam, wide_sender); });
    const auto window = find_window(handle);
    if (!window)
        return 0;
    return run_on_owner(*window, [&] {
        if (window->snapshot().unicode == wide_sender)
            return window->call(message, wparam, lparam);
        return call_translated(*window, message, wparam, lparam, wide_sender);
    });
}

BOOL notify(HWND handle, UINT message, WPARAM wparam, LPARAM lparam, bool wide_sender) {
    if (handle == HWND_BROADCAST)
        return broadcast([&](HWND each) { notify(each, message, wparam, lparam, wide_sender); });
    const auto window = find_window(handle);
    if (!window || window->is_desktop())
        return window != nullptr;
    if (window->is_own()) {
        send(handle, message, wparam, lparam, wide_sender);
        return TRUE;
    }
    if (carries_pointer(message))
        return fail(ERROR_MESSAGE_SYNC_ONLY);
    const auto lock = lock_system();
    run_later(*window, [=](const Window& alive) { alive.call(message, wparam, lparam); });
    return TRUE;
}

// Needs the system lock.
BOOL post(Queue& queue, HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    if (carries_pointer(message))
        return fail(ERROR_MESSAGE_SYNC_ONLY);
    return queue.post(window, message, wparam, lparam) ? TRUE : fail(ERROR_NOT_ENOUGH_QUOTA);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

LRESULT SendMessageW(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return send(window, message, wparam, lparam, true);
}

LRESULT SendMessageA(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return send(window, message, wparam, lparam, false);
}

BOOL SendNotifyMessageW(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return notify(window, message, wparam, lparam, true);
}

BOOL SendNotifyMessageA(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return notify(window, message, wparam, lparam, false);
}

BOOL PostMessageW(HWND handle, UINT message, WPARAM wparam, LPARAM lparam) {
    if (handle == HWND_BROADCAST)
        return broadcast([&](HWND each) { PostMessageW(each, message, wparam, lparam); });
    if (!handle)
        return PostThreadMessageW(GetCurrentThreadId(), message, wparam, lparam);
    return guarded([&] {
        const auto lock = lock_system();
        const auto window = find_window(handle);
        if (!window || window->is_desktop())
            return window ? TRUE : FALSE;
        return post(*window->queue, handle, message, wparam, lparam);
    });
}

BOOL PostMessageA(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return PostMessageW(window, message, wparam, lparam);
}

BOOL PostThreadMessageW(DWORD thread, UINT message, WPARAM wparam, LPARAM lparam) {
    return guarded([&] {
        own_queue();
        const auto lock = lock_system();
        const auto found = all_queues().find(thread);
        if (found == all_queues().end())
            return fail(ERROR_INVALID_THREAD_ID);
        return post(*found->second, nullptr, message, wparam, lparam);
    });
}

BOOL PostThreadMessageA(DWORD thread, UINT message, WPARAM wparam, LPARAM lparam) {
    return PostThreadMessageW(thread, message, wparam, lparam);
}

void PostQuitMessage(int code) {
    Queue& queue = own_queue();
    const auto lock = lock_system();
    queue.quit_code = code;
    queue.announce(QS_POSTMESSAGE);
}

UINT_PTR SetTimer(HWND handle, UINT_PTR id, UINT milliseconds, TIMERPROC procedure) {
    return guarded([&]() -> UINT_PTR {
        Queue& own = own_queue();
        const auto lock = lock_system();
        const auto window = handle ? find_window(handle) : nullptr;
        if (handle && (!window || window->is_desktop()))
            return window ? fail<UINT_PTR>(ERROR_ACCESS_DENIED) : 0;
        Queue& queue = window ? *window->queue : own;
        const bool replaces = queue.remove_timer(handle, id);
        if (static UINT_PTR latest = 0x100; !handle && !replaces)
            id = ++latest;
        const std::chrono::milliseconds period(
            std::clamp<UINT>(milliseconds, USER_TIMER_MINIMUM, USER_TIMER_MAXIMUM));
        queue.timers.push_back({handle, id, procedure, period, Clock::now() + period});
        // A thread that waits already must take up the new deadline.
        if (&queue != &own)
            queue.send(std::make_shared<SentCall>(SentCall{[] { return LRESULT{0}; }}));
        return id == 0 ? 1 : id;
    });
}

BOOL KillTimer(HWND handle, UINT_PTR id) {
    Queue& own = own_queue();
    const auto lock = lock_system();
    const auto window = handle ? find_window(handle) : nullptr;
    if (handle && !window)
        return FALSE;
    Queue& queue = window && window->queue ? *window->queue : own;
    return queue.remove_timer(handle, id) ? TRUE : fail(ERROR_INVALID_PARAMETER);
}
