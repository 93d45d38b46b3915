#pragma once

#include "kernel/wait.hpp"
#include "user/state/window.hpp"

#include <array>
#include <deque>
#include <functional>
#include <map>

namespace glport::win32 {

/// For each virtual key: 0x80 while it is down, and 1 after an odd number of presses.
using KeyStates = std::array<BYTE, 256>;

struct QueuedMessage {
    MSG message{};
    /// For input: the key or button that changed, with left and right told apart.
    BYTE key = 0;
    bool down = false;
    /// For input: what the key typed.
    std::wstring text;
    LPARAM extra_info = 0;
    std::optional<RAWINPUT> raw; ///< For WM_INPUT.
};

/// Work that another thread has for a window's thread, which does it when it next reads messages.
struct SentCall {
    std::function<LRESULT()> body;
    std::shared_ptr<Queue> sender; ///< Null if nobody waits for the result.
    LRESULT result = 0;
    bool answered = false;

    /// Needs the system lock.
    void answer(LRESULT value);
};

struct Timer {
    HWND window = nullptr;
    UINT_PTR id = 0;
    TIMERPROC procedure = nullptr;
    Clock::duration period{};
    Deadline due;
    bool announced = false;
    /// A hover message comes once, where WM_TIMER repeats.
    UINT message = WM_TIMER;
};

/// A thread's messages, windows and input state. Guarded by the system lock.
struct Queue final : Waitable, std::enable_shared_from_this<Queue> {
    /// Beside the QS_ bits: a SentCall of this thread has been answered.
    static constexpr UINT answered = 0x8000'0000;

    const DWORD thread_id = GetCurrentThreadId();
    bool ended = false;
    std::vector<WindowRef> windows;
    std::deque<std::shared_ptr<SentCall>> sent;
    std::deque<QueuedMessage> posted;
    std::deque<QueuedMessage> input;
    std::vector<Timer> timers;
    std::optional<int> quit_code;

    HWND active = nullptr;
    HWND focus = nullptr;
    HWND capture = nullptr;
    KeyStates keys{};
    QueuedMessage last_key;
    QueuedMessage last_raw_input;
    MSG last_message{};
    LPARAM extra_info = 0;
    /// Where the last mouse message went after its hit test.
    HWND mouse_window = nullptr;

    /// The kinds of message that came since the thread last looked, and those that it waits for.
    UINT fresh = 0;
    UINT awaited = 0;

    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override {
        return (fresh & awaited) != 0;
    }
    void announce(UINT kinds);
    [[nodiscard]] UINT present_kinds() const;

    /// False if the queue is full.
    bool post(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
    void add_input(QueuedMessage entry);
    void send(const std::shared_ptr<SentCall>& call);
    bool remove_timer(HWND window, UINT_PTR id);
    void forget(const Window& window);

    /// On the queue's thread. Unlocks around each call.
    void run_sent_calls(Lock& lock);
    /// On the queue's thread: waits for `objects` and, after them, for fresh messages of `kinds`.
    DWORD wait(Lock& lock, UINT kinds, Waitables objects = {}, bool all = false,
               Deadline deadline = never);
};

/// Made on first use, which takes the system lock. The thread's windows end with the thread.
Queue& own_queue();

/// Needs the system lock.
std::map<DWORD, std::shared_ptr<Queue>>& all_queues();

/// With the time and the pointer's position. Needs the system lock.
MSG stamped(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

/// Runs `body` on the window's thread, and meanwhile does what is sent to this one.
/// 0 if that thread ends first.
LRESULT run_on_owner(const Window& window, const std::function<LRESULT()>& body);

} // namespace glport::win32
