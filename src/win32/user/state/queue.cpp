#include "user/state/queue.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "kernel/thread.hpp"
#include "user/state/input.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

// Windows' own limit.
constexpr std::size_t most_messages = 10'000;

thread_local Queue* thread_queue = nullptr;

void end_own_queue() {
    auto lock = lock_system();
    const auto queue = thread_queue->shared_from_this();
    const auto windows = queue->windows;
    lock.unlock();
    for (const auto& window : windows)
        window->discard();

    lock.lock();
    queue->ended = true;
    for (const auto& call : queue->sent)
        call->answer(0);
    queue->sent.clear();
    all_queues().erase(queue->thread_id);
    thread_queue = nullptr;
}

UINT kind_of_input(const QueuedMessage& entry) {
    if (entry.raw)
        return QS_RAWINPUT;
    if (entry.message.message == WM_MOUSEMOVE)
        return QS_MOUSEMOVE;
    return entry.message.message >= WM_MOUSEFIRST ? QS_MOUSEBUTTON : QS_KEY;
}

} // namespace

void SentCall::answer(LRESULT value) {
    result = value;
    answered = true;
    if (sender)
        sender->announce(Queue::answered);
}

void Queue::announce(UINT kinds) {
    fresh |= kinds;
    release_waiters();
}

UINT Queue::present_kinds() const {
    UINT kinds = (sent.empty() ? 0 : QS_SENDMESSAGE);
    kinds |= (posted.empty() && !quit_code) ? 0 : QS_POSTMESSAGE;
    for (const auto& entry : input)
        kinds |= kind_of_input(entry);
    for (const auto& window : windows)
        kinds |= window->needs_paint() ? QS_PAINT : 0;
    for (const auto& timer : timers)
        kinds |= timer.due <= Clock::now() ? QS_TIMER : 0;
    return kinds;
}

bool Queue::post(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    if (posted.size() >= most_messages)
        return false;
    posted.push_back({stamped(window, message, wparam, lparam)});
    announce(QS_POSTMESSAGE);
    return true;
}

void Queue::add_input(QueuedMessage entry) {
    const UINT kind = kind_of_input(entry);
    if (kind == QS_MOUSEMOVE) {
        const auto last = std::find_if(input.rbegin(), input.rend(),
                                       [](const auto& other) { return !other.raw; });
        if (last != input.rend() && kind_of_input(*last) == kind &&
            last->message.hwnd == entry.message.hwnd)
            input.erase(std::prev(last.base()));
    }
    if (input.size() >= most_messages)
        input.pop_front();
    input.push_back(std::move(entry));
    announce(kind);
}

void Queue::send(const std::shared_ptr<SentCall>& call) {
    if (ended)
        return call->answer(0);
    sent.push_back(call);
    announce(QS_SENDMESSAGE);
}

bool Queue::remove_timer(HWND window, UINT_PTR id) {
    const auto is_it = [&](const Timer& timer) { return timer.window == window && timer.id == id; };
    return std::erase_if(timers, is_it) > 0;
}

void Queue::forget(const Window& window) {
    const auto is_its = [&](const auto& entry) { return entry.message.hwnd == window.hwnd; };
    for (const auto& entry : posted) {
        if (is_its(entry) && entry.message.message == WM_QUIT)
            quit_code = static_cast<int>(entry.message.wParam);
    }
    for (const auto& entry : input) {
        if (is_its(entry))
            record_key(keys, entry);
    }
    std::erase_if(posted, is_its);
    std::erase_if(input, is_its);
    std::erase_if(timers, [&](const Timer& timer) { return timer.window == window.hwnd; });
    std::erase_if(windows, [&](const WindowRef& other) { return other.get() == &window; });
    for (HWND* role : {&active, &focus, &capture, &input_state().foreground, &input_state().focus,
                       &input_state().under_pointer}) {
        if (*role == window.hwnd)
            *role = nullptr;
    }
}

void Queue::run_sent_calls(Lock& lock) {
    // The sender is answered even if the window procedure throws or ends the thread.
    struct Running {
        Lock& lock;
        std::shared_ptr<SentCall> call;
        LRESULT result = 0;
        ~Running() {
            lock.lock();
            call->answer(result);
        }
    };
    while (!sent.empty()) {
        Running running{lock, std::move(sent.front())};
        sent.pop_front();
        lock.unlock();
        running.result = running.call->body();
    }
    fresh &= ~UINT{QS_SENDMESSAGE};
}

DWORD Queue::wait(Lock& lock, UINT kinds, Waitables objects, bool all, Deadline deadline) {
    objects.push_back(shared_from_this());
    awaited = kinds;
    for (;;) {
        Deadline next = deadline;
        for (auto& timer : timers) {
            if (timer.announced)
                continue;
            timer.announced = timer.due <= Clock::now();
            if (timer.announced)
                fresh |= QS_TIMER;
            else
                next = std::min(next, timer.due);
        }
        const DWORD result = wait_for(lock, objects, all, next);
        if (result != WAIT_TIMEOUT || next == deadline)
            return result;
    }
}

Queue& own_queue() {
    if (!thread_queue) {
        const auto queue = std::make_shared<Queue>();
        const auto lock = lock_system();
        all_queues()[queue->thread_id] = queue;
        at_thread_exit(end_own_queue);
        thread_queue = queue.get();
    }
    return *thread_queue;
}

std::map<DWORD, std::shared_ptr<Queue>>& all_queues() {
    return immortal<std::map<DWORD, std::shared_ptr<Queue>>>();
}

MSG stamped(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return {window, message, wparam, lparam, GetTickCount(), input_state().pointer};
}

LRESULT run_on_owner(const Window& window, const std::function<LRESULT()>& body) {
    if (window.is_desktop())
        return fail<LRESULT>(ERROR_ACCESS_DENIED);
    if (window.is_own())
        return body();
    Queue& own = own_queue();
    const auto call = std::make_shared<SentCall>(SentCall{body, own.shared_from_this()});
    auto lock = lock_system();
    window.queue->send(call);
    for (own.run_sent_calls(lock); !call->answered; own.run_sent_calls(lock)) {
        own.fresh &= ~Queue::answered;
        own.wait(lock, QS_SENDMESSAGE | Queue::answered);
    }
    return call->result;
}

} // namespace glport::win32
