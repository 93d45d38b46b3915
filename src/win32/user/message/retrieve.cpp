#include "base/last_error.hpp"
#include "user/state/input.hpp"
#include "user/state/queue.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

struct Filter {
    HWND window;
    UINT first;
    UINT last;

    [[nodiscard]] bool wants_thread_messages_only() const {
        return reinterpret_cast<LONG_PTR>(window) == -1;
    }
    [[nodiscard]] bool is_valid() const {
        return !window || wants_thread_messages_only() || find_window(window);
    }
    [[nodiscard]] bool passes(HWND target, UINT message) const {
        if (window && target != (wants_thread_messages_only() ? nullptr : window))
            return false;
        return (first == 0 && last == 0) || message == WM_QUIT ||
               (message >= first && message <= last);
    }
};

std::optional<QueuedMessage> next_in(std::deque<QueuedMessage>& list, Filter filter, bool remove) {
    const auto found = std::find_if(list.begin(), list.end(), [&](const auto& entry) {
        return filter.passes(entry.message.hwnd, entry.message.message);
    });
    if (found == list.end())
        return {};
    QueuedMessage entry = *found;
    if (remove)
        list.erase(found);
    return entry;
}

std::optional<MSG> next_timer(Queue& queue, Filter filter, bool remove) {
    Timer* oldest = nullptr;
    for (auto& timer : queue.timers) {
        if (timer.due > Clock::now())
            continue;
        timer.announced = true;
        if (filter.passes(timer.window, WM_TIMER) && (!oldest || timer.due < oldest->due))
            oldest = &timer;
    }
    if (!oldest)
        return {};
    if (remove) {
        oldest->due += ((Clock::now() - oldest->due) / oldest->period + 1) * oldest->period;
        oldest->announced = false;
    }
    return stamped(oldest->window, WM_TIMER, oldest->id,
                   reinterpret_cast<LPARAM>(oldest->procedure));
}

// In Windows' order: sent, posted, quit, input, paint, timers.
std::optional<MSG> next_message(Lock& lock, Queue& queue, Filter filter, bool remove) {
    queue.run_sent_calls(lock);
    queue.fresh = 0;
    if (const auto entry = next_in(queue.posted, filter, remove))
        return entry->message;
    if (queue.quit_code) {
        const auto code = static_cast<WPARAM>(*queue.quit_code);
        if (remove)
            queue.quit_code.reset();
        return stamped(nullptr, WM_QUIT, code, 0);
    }
    if (const auto entry = next_in(queue.input, filter, remove)) {
        if (remove)
            record_key(queue.keys, *entry);
        if (entry->down)
            queue.last_key = *entry;
        return entry->message;
    }
    for (const auto& window : queue.windows) {
        if (window->state.needs_paint() && filter.passes(window->hwnd, WM_PAINT))
            return stamped(window->hwnd, WM_PAINT, 0, 0);
    }
    return next_timer(queue, filter, remove);
}

// Sends the WM_SETCURSOR that comes before a mouse message.
void offer_cursor(const MSG& message) {
    const bool is_wheel = message.message == WM_MOUSEWHEEL || message.message == WM_MOUSEHWHEEL;
    const auto window = find_handle<Window>(message.hwnd);
    if (window && !is_wheel && !GetCapture()) {
        window->call(WM_SETCURSOR, reinterpret_cast<WPARAM>(message.hwnd),
                     MAKELPARAM(HTCLIENT, message.message));
    }
}

// 1 with a message, 0 with none, -1 on an error.
int retrieve(LPMSG target, Filter filter, bool remove, bool block) {
    if (!target)
        return fail(ERROR_NOACCESS, -1);
    Queue& queue = own_queue();
    auto lock = lock_system();
    while (filter.is_valid()) {
        if (const auto found = next_message(lock, queue, filter, remove)) {
            lock.unlock();
            *target = *found;
            if (remove && found->message >= WM_MOUSEFIRST && found->message <= WM_MOUSELAST)
                offer_cursor(*found);
            return 1;
        }
        if (!block)
            return 0;
        // A call that was sent just now may have destroyed the window.
        if (filter.is_valid())
            queue.wait(lock, QS_ALLINPUT);
    }
    return -1;
}

bool is_registered_timer(const MSG& message) {
    const Queue& queue = own_queue();
    const auto lock = lock_system();
    return std::any_of(queue.timers.begin(), queue.timers.end(), [&](const Timer& timer) {
        return reinterpret_cast<LPARAM>(timer.procedure) == message.lParam;
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

// Characters are put in a window's own encoding when they are posted, so A and W are alike here.

BOOL PeekMessageW(LPMSG message, HWND window, UINT first, UINT last, UINT flags) {
    return retrieve(message, {window, first, last}, (flags & PM_REMOVE) != 0, false) > 0;
}

BOOL PeekMessageA(LPMSG message, HWND window, UINT first, UINT last, UINT flags) {
    return PeekMessageW(message, window, first, last, flags);
}

BOOL GetMessageW(LPMSG message, HWND window, UINT first, UINT last) {
    return retrieve(message, {window, first, last}, true, true) < 0 ? -1
                                                                    : message->message != WM_QUIT;
}

BOOL GetMessageA(LPMSG message, HWND window, UINT first, UINT last) {
    return GetMessageW(message, window, first, last);
}

LRESULT DispatchMessageW(const MSG* message) {
    if (!message)
        return fail<LRESULT>(ERROR_NOACCESS);
    if (message->message == WM_TIMER && message->lParam != 0) {
        if (is_registered_timer(*message)) {
            const auto procedure = reinterpret_cast<TIMERPROC>(message->lParam);
            procedure(message->hwnd, WM_TIMER, message->wParam, GetTickCount());
        }
        return 0;
    }
    const auto window = message->hwnd ? find_window(message->hwnd) : nullptr;
    if (!window)
        return 0;
    if (!window->is_own())
        return fail<LRESULT>(ERROR_MESSAGE_SYNC_ONLY);
    return window->call(message->message, message->wParam, message->lParam);
}

LRESULT DispatchMessageA(const MSG* message) {
    return DispatchMessageW(message);
}

DWORD MsgWaitForMultipleObjectsEx(DWORD count, const HANDLE* handles, DWORD milliseconds,
                                  DWORD kinds, DWORD flags) {
    if (count >= MAXIMUM_WAIT_OBJECTS)
        return fail(ERROR_INVALID_PARAMETER, WAIT_FAILED);
    return guarded(
        [&] {
            Waitables objects;
            if (!find_waitables(count, handles, objects))
                return WAIT_FAILED;
            Queue& queue = own_queue();
            auto lock = lock_system();
            const UINT present = queue.present_kinds();
            queue.fresh = (flags & MWMO_INPUTAVAILABLE) ? present : queue.fresh & present;
            return queue.wait(lock, kinds & QS_ALLINPUT, objects, (flags & MWMO_WAITALL) != 0,
                              deadline_after(milliseconds));
        },
        WAIT_FAILED);
}

DWORD MsgWaitForMultipleObjects(DWORD count, const HANDLE* handles, BOOL all, DWORD milliseconds,
                                DWORD kinds) {
    return MsgWaitForMultipleObjectsEx(count, handles, milliseconds, kinds, all ? MWMO_WAITALL : 0);
}

BOOL WaitMessage() {
    return MsgWaitForMultipleObjects(0, nullptr, FALSE, INFINITE, QS_ALLINPUT) != WAIT_FAILED;
}
