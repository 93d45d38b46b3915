#include "departures.hpp"
#include "recorder.hpp"

#include <deque>

namespace {

// WM_NULL if there is none.
MSG next(HWND window = nullptr, UINT first = 0, UINT last = 0, UINT flags = PM_REMOVE) {
    MSG message{};
    return PeekMessageA(&message, window, first, last, flags) ? message : MSG{};
}

DWORD poll_queue(UINT flags = 0) {
    return MsgWaitForMultipleObjectsEx(0, nullptr, 0, QS_POSTMESSAGE, flags);
}

void run_until_quit() {
    for (MSG message; GetMessageW(&message, nullptr, 0, 0) > 0;)
        DispatchMessageW(&message);
}

} // namespace

TEST_CASE("posted messages come in order, and WM_QUIT after them") {
    on_new_thread([] {
        Recorder recorder(WS_POPUP);
        recorder.on[WM_USER] = [](WPARAM wparam, LPARAM lparam) { return wparam + lparam; };
        pump();
        PostQuitMessage(7);
        CHECK(PostMessageA(recorder.window, WM_USER, 1, 2));
        CHECK(PostMessageW(nullptr, WM_APP, 0, 0));
        CHECK(next(nullptr, 0, 0, PM_NOREMOVE).message == WM_USER);
        MSG message{};
        CHECK(GetMessageA(&message, nullptr, 0, 0) == TRUE);
        CHECK(DispatchMessageA(&message) == 3);
        CHECK(next().message == WM_APP);
        CHECK(GetMessageA(&message, nullptr, 0, 0) == FALSE);
        CHECK(message.message == WM_QUIT);
        CHECK(message.wParam == 7);
        CHECK(next().message == WM_NULL);
    });
}

TEST_CASE("filters pick by window and by range") {
    on_new_thread([] {
        const Recorder first(WS_POPUP);
        const Recorder second(WS_POPUP);
        pump();
        PostMessageA(first.window, WM_USER, 0, 0);
        PostMessageA(second.window, WM_USER + 1, 0, 0);
        PostMessageA(second.window, WM_USER + 2, 0, 0);
        PostThreadMessageA(GetCurrentThreadId(), WM_USER + 3, 0, 0);
        CHECK(next(reinterpret_cast<HWND>(-1)).message == WM_USER + 3);
        CHECK(next(nullptr, WM_USER + 2, WM_APP).message == WM_USER + 2);
        CHECK(next(second.window).message == WM_USER + 1);
        DestroyWindow(first.window);
        CHECK(next().message == WM_NULL);
        PostQuitMessage(0);
        CHECK(next(second.window, WM_USER, WM_USER).message == WM_QUIT);
    });
}

TEST_CASE("what cannot be posted is refused") {
    const Recorder recorder(WS_POPUP);
    CHECK_FAILS(PostMessageA(recorder.window, WM_SETTEXT, 0, reinterpret_cast<LPARAM>("text")),
                FALSE, ERROR_MESSAGE_SYNC_ONLY);
    CHECK_FAILS(PostThreadMessageA(0x7654'3210, WM_USER, 0, 0), FALSE,
                wine::calls_unknown_thread_a_bad_parameter ? ERROR_INVALID_PARAMETER
                                                           : ERROR_INVALID_THREAD_ID);

    if (wine::has_no_queue_limit)
        return;
    for (int count = 0; count < 10'000; ++count)
        PostMessageA(recorder.window, WM_USER, 0, 0);
    CHECK_FAILS(PostMessageA(recorder.window, WM_USER, 0, 0), FALSE, ERROR_NOT_ENOUGH_QUOTA);
}

TEST_CASE("a wait for messages ends only for one that the thread has not seen") {
    on_new_thread([] {
        pump();
        CHECK(poll_queue() == WAIT_TIMEOUT);
        PostMessageA(nullptr, WM_USER, 0, 0);
        CHECK(poll_queue() == WAIT_OBJECT_0);
        next(nullptr, 0, 0, PM_NOREMOVE);
        CHECK(poll_queue() == WAIT_TIMEOUT);
        CHECK(poll_queue(MWMO_INPUTAVAILABLE) == WAIT_OBJECT_0);
        next();

        const Event event;
        const Worker poster([id = GetCurrentThreadId()] { PostThreadMessageA(id, WM_APP, 0, 0); });
        CHECK(MsgWaitForMultipleObjects(1, &event.handle, FALSE, INFINITE, QS_ALLINPUT) ==
              WAIT_OBJECT_0 + 1);
        CHECK(WaitMessage());
        event.set();
        CHECK(MsgWaitForMultipleObjects(1, &event.handle, FALSE, INFINITE, QS_ALLINPUT) ==
              WAIT_OBJECT_0);
    });
}

TEST_CASE("a sent message runs on its window's thread, which can send back") {
    Recorder home(WS_POPUP);
    home.on[WM_USER] = [](WPARAM, LPARAM) { return GetCurrentThreadId(); };
    HWND away = nullptr;
    const Event ready;
    const Worker worker([&] {
        Recorder recorder(WS_POPUP);
        recorder.on[WM_USER] = [](WPARAM, LPARAM) { return GetCurrentThreadId(); };
        recorder.on[WM_APP] = [&](WPARAM, LPARAM) {
            return SendMessageA(home.window, WM_USER, 0, 0);
        };
        away = recorder.window;
        ready.set();
        run_until_quit();
        CHECK(recorder.last[WM_SIZE].second == MAKELPARAM(33, 44));
    });
    ready.wait();
    CHECK(SendMessageA(away, WM_USER, 0, 0) == worker.id);
    CHECK(SendMessageA(away, WM_APP, 0, 0) == GetCurrentThreadId());
    CHECK(MoveWindow(away, 0, 0, 33, 44, TRUE));
    PostThreadMessageA(worker.id, WM_QUIT, 0, 0);
}

TEST_CASE("a sender is let go when the window's thread ends") {
    HWND away = nullptr;
    const Event ready;
    const Worker worker([&] {
        away = CreateWindowA("static", "", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, nullptr, nullptr);
        ready.set();
        MsgWaitForMultipleObjects(0, nullptr, FALSE, INFINITE, QS_SENDMESSAGE);
    });
    ready.wait();
    REQUIRE(away);
    CHECK(SendMessageA(away, WM_GETTEXTLENGTH, 0, 0) == 0);
}

TEST_CASE("threads make windows and pump their own messages at the same time") {
    std::deque<Worker> workers;
    for (int index = 0; index < 4; ++index) {
        workers.emplace_back([] {
            for (WPARAM round = 0; round < 3; ++round) {
                Recorder recorder(WS_OVERLAPPEDWINDOW | WS_VISIBLE);
                recorder.on[WM_DESTROY] = [](WPARAM, LPARAM) { return PostQuitMessage(0), 0; };
                PostMessageA(recorder.window, WM_USER, round, GetCurrentThreadId());
                PostMessageA(recorder.window, WM_CLOSE, 0, 0);
                run_until_quit();
                CHECK(recorder.last[WM_USER] ==
                      std::pair<WPARAM, LPARAM>(round, GetCurrentThreadId()));
            }
        });
    }
}

TEST_CASE("timers repeat, after posted messages, until they are killed") {
    on_new_thread([] {
        const Recorder recorder(WS_POPUP);
        pump();
        CHECK(SetTimer(recorder.window, 5, 1, nullptr) == 5);
        CHECK(MsgWaitForMultipleObjects(0, nullptr, FALSE, INFINITE, QS_TIMER) == WAIT_OBJECT_0);
        PostMessageA(nullptr, WM_USER, 0, 0);
        CHECK(next().message == WM_USER);
        CHECK(next().wParam == 5);
        CHECK(KillTimer(recorder.window, 5));
        CHECK_FALSE(KillTimer(recorder.window, 5));

        static int calls;
        calls = 0;
        const auto count = [](HWND, UINT, UINT_PTR id, DWORD) {
            if (++calls == 3 && KillTimer(nullptr, id))
                PostQuitMessage(0);
        };
        CHECK(SetTimer(nullptr, 0, 1, count) != 0);
        run_until_quit();
        CHECK(calls == 3);
    });
}

TEST_CASE("TranslateMessage types a key that the program posts") {
    on_new_thread([] {
        Recorder recorder(WS_POPUP);
        for (const auto& [key, character] :
             {std::pair<WPARAM, WPARAM>{'A', 'a'}, {VK_RETURN, '\r'}, {VK_LEFT, 0}}) {
            recorder.last.clear();
            PostMessageA(recorder.window, WM_KEYDOWN, key, 1);
            pump();
            CHECK(recorder.last[WM_CHAR].first == character);
        }
        const MSG other{recorder.window, WM_USER};
        CHECK_FALSE(TranslateMessage(&other));
    });
}
