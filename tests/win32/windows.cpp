#include "departures.hpp"
#include "recorder.hpp"

namespace {

HINSTANCE program() {
    return GetModuleHandleA(nullptr);
}

HWND create(const char* class_name, DWORD style = WS_POPUP, HWND owner = nullptr) {
    return CreateWindowA(class_name, "", style, 0, 0, 10, 10, owner, nullptr, program(), nullptr);
}

ATOM register_class(const char* name, int window_bytes = 0) {
    WNDCLASSEXA description{sizeof description, 0, DefWindowProcA, 0, window_bytes, program()};
    description.lpszClassName = name;
    return RegisterClassExA(&description);
}

} // namespace

TEST_CASE("a class is registered once, in any letter case, and outlives its windows") {
    const ATOM atom = register_class("Sample");
    CHECK(atom >= 0xc000);
    CHECK_FAILS(register_class("sAMPLE"), 0, ERROR_CLASS_ALREADY_EXISTS);
    HWND window =
        CreateWindowW(L"SAMPLE", L"", 0, 0, 0, 9, 9, nullptr, nullptr, program(), nullptr);
    REQUIRE(window);
    CHECK_FAILS(UnregisterClassA("sample", program()), FALSE, ERROR_CLASS_HAS_WINDOWS);
    CHECK(DestroyWindow(window));
    CHECK(UnregisterClassA(MAKEINTATOM(atom), program()));
    CHECK_FAILS(UnregisterClassW(L"sample", program()), FALSE, ERROR_CLASS_DOES_NOT_EXIST);

    CHECK_FAILS(create("sample"), nullptr,
                wine::says_unknown_class_does_not_exist ? ERROR_CLASS_DOES_NOT_EXIST
                                                        : ERROR_CANNOT_FIND_WND_CLASS);
}

TEST_CASE("bad descriptions of classes and windows are refused") {
    WNDCLASSEXW description{0, 0, DefWindowProcW};
    description.lpszClassName = L"sizeless";
    CHECK_FAILS(RegisterClassExW(&description), 0, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(register_class("negative", -1), 0, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(create("static", WS_POPUP, made_up<HWND>()), nullptr, ERROR_INVALID_WINDOW_HANDLE);
    CHECK_FAILS(create("static", WS_CHILD), nullptr, ERROR_TLW_WITH_WSCHILD);
}

TEST_CASE("creation and destruction send their messages in order") {
    Recorder recorder;
    SUBCASE("overlapped") {
        recorder.create(WS_OVERLAPPEDWINDOW);
        CHECK(recorder.take() == "GETMINMAXINFO NCCREATE NCCALCSIZE CREATE");
    }
    SUBCASE("pop-up") {
        recorder.create(WS_POPUP);
        CHECK(recorder.take() == "NCCREATE NCCALCSIZE CREATE SIZE MOVE");
        CHECK(recorder.last[WM_SIZE].second == MAKELPARAM(200, 100));
        CHECK(recorder.last[WM_MOVE].second == MAKELPARAM(50, 60));
    }
    CHECK(DestroyWindow(recorder.window));
    CHECK(recorder.take() == "DESTROY NCDESTROY");
}

TEST_CASE("WM_CREATE carries the arguments") {
    Recorder recorder;
    recorder.on[WM_CREATE] = [&](WPARAM, LPARAM lparam) {
        const auto& given = *reinterpret_cast<CREATESTRUCTA*>(lparam);
        CHECK(given.lpCreateParams == &recorder);
        CHECK(given.hInstance == program());
        CHECK(std::string(given.lpszName) == "title");
        CHECK(text_of({given.x, given.y, given.x + given.cx, given.y + given.cy}) ==
              "50,60 200x100");
        return 0;
    };
    CHECK(recorder.create(WS_POPUP));
    CHECK(recorder.last.count(WM_CREATE) == 1);
}

TEST_CASE("a window procedure can refuse its window") {
    Recorder recorder;
    std::string expected = "NCCREATE NCCALCSIZE CREATE NCDESTROY";
    SUBCASE("in WM_NCCREATE") {
        recorder.on[WM_NCCREATE] = [](WPARAM, LPARAM) { return FALSE; };
        expected = "NCCREATE NCDESTROY";
    }
    SUBCASE("in WM_CREATE") {
        recorder.on[WM_CREATE] = [](WPARAM, LPARAM) { return -1; };
    }
    SUBCASE("by destroying it") {
        recorder.on[WM_CREATE] = [&](WPARAM, LPARAM) { return !DestroyWindow(recorder.window); };
        expected = "NCCREATE NCCALCSIZE CREATE DESTROY NCDESTROY";
    }
    CHECK(recorder.create(WS_POPUP) == nullptr);
    CHECK(recorder.take() == expected);
    CHECK_FALSE(IsWindow(recorder.window));
}

TEST_CASE("closing destroys a window, and first those that it owns") {
    Recorder owner(WS_POPUP);
    Recorder owned;
    REQUIRE(owned.create(WS_POPUP, owner.window));
    owner.on[WM_DESTROY] = [&](WPARAM, LPARAM) {
        CHECK_FALSE(IsWindow(owned.window));
        return 0;
    };
    SendMessageA(owner.window, WM_SYSCOMMAND, SC_CLOSE, 0);
    CHECK(owner.take() == "SYSCOMMAND CLOSE DESTROY NCDESTROY");
}

TEST_CASE("stale and made-up window handles are refused") {
    HWND stale = create("static");
    REQUIRE(DestroyWindow(stale));
    for (HWND bad : {stale, made_up<HWND>()}) {
        RECT rect;
        MSG message;
        constexpr DWORD code = ERROR_INVALID_WINDOW_HANDLE;
        CHECK_FALSE(IsWindow(bad));
        CHECK_FALSE(DestroyWindow(bad));
        CHECK_FAILS(GetClientRect(bad, &rect), FALSE, code);
        CHECK_FAILS(GetWindowRect(bad, &rect), FALSE, code);
        CHECK_FAILS(MoveWindow(bad, 0, 0, 1, 1, TRUE), FALSE, code);
        CHECK_FAILS(ShowWindow(bad, SW_SHOW), FALSE, code);
        CHECK_FAILS(GetWindowLongPtrA(bad, GWLP_USERDATA), 0, code);
        CHECK_FAILS(SetWindowLongPtrA(bad, GWLP_USERDATA, 1), 0, code);
        CHECK_FAILS(SendMessageA(bad, WM_USER, 0, 0), 0, code);
        CHECK_FAILS(PostMessageA(bad, WM_USER, 0, 0), FALSE, code);
        CHECK_FAILS(SetWindowTextA(bad, "text"), FALSE, code);
        CHECK_FAILS(InvalidateRect(bad, nullptr, FALSE), FALSE, code);
        CHECK_FAILS(SetFocus(bad), nullptr, code);
        CHECK(SetTimer(bad, 1, 10, nullptr) == 0);
        CHECK_FAILS(GetMessageA(&message, bad, 0, 0), -1, code);
    }
}

TEST_CASE("a window keeps the program's values") {
    REQUIRE(register_class("roomy", 2 * sizeof(LONG_PTR)));
    HWND window = create("roomy");
    const auto pointer = reinterpret_cast<LONG_PTR>(&window);
    for (const int index : {GWLP_USERDATA, 0, int{sizeof(LONG_PTR)}}) {
        CHECK(SetWindowLongPtrA(window, index, pointer) == 0);
        CHECK(SetWindowLongPtrW(window, index, pointer + 1) == pointer);
        CHECK(GetWindowLongPtrA(window, index) == pointer + 1);
    }
    CHECK_FAILS(GetWindowLongPtrA(window, sizeof(LONG_PTR) + 1), 0, ERROR_INVALID_INDEX);
    CHECK_FAILS(SetWindowLongA(window, -100, 1), 0, ERROR_INVALID_INDEX);
    CHECK(GetWindowLongPtrA(window, GWLP_HINSTANCE) == reinterpret_cast<LONG_PTR>(program()));
    CHECK(GetWindowThreadProcessId(window, nullptr) == GetCurrentThreadId());
    DestroyWindow(window);
    UnregisterClassA("roomy", program());
}

TEST_CASE("styles are completed, and a change is announced") {
    Recorder recorder(WS_OVERLAPPED);
    CHECK(GetWindowLongA(recorder.window, GWL_STYLE) == (WS_CAPTION | WS_CLIPSIBLINGS));
    CHECK(GetWindowLongA(recorder.window, GWL_EXSTYLE) == WS_EX_WINDOWEDGE);
    CHECK(SetWindowLongA(recorder.window, GWL_STYLE, WS_OVERLAPPEDWINDOW) ==
          (WS_CAPTION | WS_CLIPSIBLINGS));
    CHECK(recorder.take() == "STYLECHANGING STYLECHANGED");
    CHECK(GetWindowLongA(recorder.window, GWL_STYLE) == (WS_OVERLAPPEDWINDOW | WS_CLIPSIBLINGS));
}

TEST_CASE("a window can be subclassed") {
    Recorder recorder(WS_POPUP);
    recorder.on[WM_USER] = [](WPARAM, LPARAM) { return 1; };
    static WNDPROC former;
    const WNDPROC adds = [](HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
        return CallWindowProcA(former, window, message, wparam, lparam) + (message == WM_USER);
    };
    former = reinterpret_cast<WNDPROC>(
        SetWindowLongPtrA(recorder.window, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(adds)));
    CHECK(SendMessageA(recorder.window, WM_USER, 0, 0) == 2);
}

TEST_CASE("text passes between the A and W forms") {
    Recorder narrow(WS_POPUP);
    HWND wide = CreateWindowW(L"static", L"title", WS_POPUP, 0, 0, 1, 1, nullptr, nullptr, nullptr,
                              nullptr);
    for (HWND window : {narrow.window, wide}) {
        char text[8] = "";
        wchar_t wide_text[8] = L"";
        CHECK(GetWindowTextA(window, text, 4) == 3);
        CHECK(std::string(text) == "tit");
        CHECK(SetWindowTextW(window, L"caf\u00e9"));
        CHECK(GetWindowTextW(window, wide_text, 8) == 4);
        CHECK((std::wstring(wide_text) == L"caf\u00e9"));
        CHECK(SetWindowTextA(window, "tea"));
        CHECK(GetWindowTextLengthW(window) == 3);
    }
    CHECK(narrow.take() == "SETTEXT SETTEXT");
    DestroyWindow(wide);
}

TEST_CASE("only its thread destroys a window, which ends with that thread") {
    HWND window = nullptr;
    const Event created;
    const Event tried;
    {
        const Worker worker([&] {
            window = create("static", WS_POPUP | WS_VISIBLE);
            created.set();
            tried.wait();
        });
        created.wait();
        CHECK_FAILS(DestroyWindow(window), FALSE, ERROR_ACCESS_DENIED);
        tried.set();
    }
    CHECK_FALSE(IsWindow(window));
}
