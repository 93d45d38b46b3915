#include "base/last_error.hpp"
#include "user/message/hit_test.hpp"
#include "user/state/input.hpp"
#include "user/state/tree.hpp"

#include <algorithm>
#include <utility>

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
    [[nodiscard]] bool holds(HWND target) const {
        const auto outer = find_handle<Window>(window);
        const auto inner = find_handle<Window>(target);
        return outer && inner && is_within(*inner, *outer);
    }
    [[nodiscard]] bool passes(HWND target, UINT message) const {
        if (window && !(wants_thread_messages_only() ? target == nullptr : holds(target)))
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

MSG hover_message(Queue& queue, Timer timer, bool remove) {
    auto& input = input_state();
    const RECT origin =
        timer.message == WM_MOUSEHOVER ? screen_rect(*find_handle<Window>(timer.window)) : RECT{};
    if (remove) {
        queue.remove_timer(timer.window, timer.id);
        input.tracking.flags &= ~DWORD{TME_HOVER};
    }
    return stamped(timer.window, timer.message, mouse_flags(input.keys),
                   MAKELPARAM(input.pointer.x - origin.left, input.pointer.y - origin.top));
}

std::optional<MSG> next_timer(Queue& queue, Filter filter, bool remove) {
    Timer* oldest = nullptr;
    for (auto& timer : queue.timers) {
        if (timer.due > Clock::now())
            continue;
        timer.announced = true;
        if (filter.passes(timer.window, timer.message) && (!oldest || timer.due < oldest->due))
            oldest = &timer;
    }
    if (!oldest)
        return {};
    if (oldest->message != WM_TIMER)
        return hover_message(queue, *oldest, remove);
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
    if (const auto entry = next_in(queue.posted, filter, remove)) {
        queue.extra_info = 0;
        return entry->message;
    }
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
        if (entry->raw)
            queue.last_raw_input = *entry;
        queue.extra_info = entry->extra_info;
        return finish_input_message(lock, queue, entry->message, remove);
    }
    for (const auto& window : queue.windows) {
        if (window->needs_paint() && filter.passes(window->hwnd, WM_PAINT))
            return stamped(window->hwnd, WM_PAINT, 0, 0);
    }
    return next_timer(queue, filter, remove);
}

// 1 with a message, 0 with none, -1 on an error.
int retrieve(LPMSG target, Filter filter, bool remove, bool block) {
    if (!target)
        return fail(ERROR_NOACCESS, -1);
    Queue& queue = own_queue();
    auto lock = lock_system();
    while (filter.is_valid()) {
        if (const auto found = next_message(lock, queue, filter, remove)) {
            *target = queue.last_message = *found;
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

DWORD GetQueueStatus(UINT kinds) {
    Queue& queue = own_queue();
    const auto lock = lock_system();
    const UINT present = queue.present_kinds() & kinds;
    const UINT fresh = queue.fresh & present;
    queue.fresh &= ~(kinds & QS_ALLINPUT);
    return static_cast<DWORD>(MAKELONG(fresh, present));
}

// Only the queue's own thread uses what these four read.

LONG GetMessageTime() {
    return static_cast<LONG>(own_queue().last_message.time);
}

DWORD GetMessagePos() {
    const POINT place = own_queue().last_message.pt;
    return static_cast<DWORD>(MAKELONG(place.x, place.y));
}

LPARAM GetMessageExtraInfo() {
    return own_queue().extra_info;
}

LPARAM SetMessageExtraInfo(LPARAM value) {
    return std::exchange(own_queue().extra_info, value);
}

BOOL WaitMessage() {
    return MsgWaitForMultipleObjects(0, nullptr, FALSE, INFINITE, QS_ALLINPUT) != WAIT_FAILED;
}
