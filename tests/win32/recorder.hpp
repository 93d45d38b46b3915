#pragma once

#include <windows.h>

#include <doctest/doctest.h>

#include <functional>
#include <map>
#include <string>
#include <utility>

/// Checks that a call returns `result` and sets the last error to `code`.
#define CHECK_FAILS(call, result, code)                                                            \
    do {                                                                                           \
        SetLastError(0xdead);                                                                      \
        auto returned = (call);                                                                    \
        const DWORD last_error = GetLastError();                                                   \
        CHECK_MESSAGE(returned == static_cast<decltype(returned)>(result), #call);                 \
        CHECK_MESSAGE(last_error == static_cast<DWORD>(code), #call);                              \
    } while (false)

template <class Handle>
Handle made_up() {
    return reinterpret_cast<Handle>(UINT_PTR{0x7654'3210});
}

inline std::string text_of(const RECT& rect) {
    return std::to_string(rect.left) + "," + std::to_string(rect.top) + " " +
           std::to_string(rect.right - rect.left) + "x" + std::to_string(rect.bottom - rect.top);
}

inline std::string rect_from(decltype(&GetClientRect) get, HWND window) {
    RECT rect{};
    return get(window, &rect) ? text_of(rect) : "failed";
}

inline void pump() {
    for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);) {
        TranslateMessage(&message);
        DispatchMessageA(&message);
    }
}

/// A window that notes the names of the messages that glport::win32 sends.
class Recorder {
public:
    using Handler = std::function<LRESULT(WPARAM, LPARAM)>;

    HWND window = nullptr;
    /// These take the place of DefWindowProc.
    std::map<UINT, Handler> on;
    /// The parameters that each message last came with.
    std::map<UINT, std::pair<WPARAM, LPARAM>> last;

    Recorder() = default;
    explicit Recorder(DWORD style) {
        REQUIRE(create(style));
        take();
    }
    Recorder(DWORD style, HWND parent) {
        REQUIRE(create(style, parent));
        take();
    }
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;
    ~Recorder() {
        on.clear();
        DestroyWindow(window);
    }

    /// At 50, 60, and 200 by 100.
    HWND create(DWORD style, HWND owner = nullptr);

    /// Pumps until the message has come, and gives its parameters.
    std::pair<WPARAM, LPARAM> await(UINT message);

    /// The names since the last call, such as "CREATE SIZE".
    std::string take() { return std::exchange(names_, {}); }

private:
    static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

    std::string names_;
};

/// A thread of CreateThread's, which the destructor waits for.
class Worker {
public:
    explicit Worker(std::function<void()> body) : body_(std::move(body)) {
        const auto start = [](void* self) -> DWORD {
            static_cast<Worker*>(self)->body_();
            return 0;
        };
        handle = CreateThread(nullptr, 0, start, this, 0, &id);
    }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker() {
        WaitForSingleObject(handle, INFINITE);
        CloseHandle(handle);
    }

    HANDLE handle = nullptr;
    DWORD id = 0;

private:
    std::function<void()> body_;
};

/// Returns when the thread has ended. A new thread has an empty message queue.
inline void on_new_thread(std::function<void()> body) {
    const Worker worker(std::move(body));
}

class Event {
public:
    explicit Event(bool manual_reset = true)
        : handle(CreateEventA(nullptr, manual_reset, FALSE, nullptr)) {}
    Event(const Event&) = delete;
    Event& operator=(const Event&) = delete;
    ~Event() { CloseHandle(handle); }

    void set() const { SetEvent(handle); }
    void wait() const { WaitForSingleObject(handle, INFINITE); }

    HANDLE handle;
};
