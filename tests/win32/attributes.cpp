#include "departures.hpp"
#include "recorder.hpp"

TEST_CASE("a window keeps properties by name") {
    const Recorder recorder(WS_POPUP);
    HWND window = recorder.window;
    int value = 0;
    CHECK(SetPropA(window, "Model", &value));
    CHECK(GetPropW(window, L"MODEL") == &value);
    CHECK(GetPropA(window, "other") == nullptr);
    const auto count = [](HWND, LPSTR name, HANDLE found, ULONG_PTR) -> BOOL {
        // The system keeps properties of its own.
        if (!IS_INTRESOURCE(name) && std::string(name) == "Model")
            ++*static_cast<int*>(found);
        return TRUE;
    };
    CHECK(EnumPropsExA(window, count, 0) == TRUE);
    CHECK(value == 1);
    CHECK(RemovePropA(window, "model") == &value);
    CHECK(GetPropA(window, "Model") == nullptr);
    CHECK_FAILS(SetPropA(made_up<HWND>(), "Model", &value), FALSE, ERROR_INVALID_WINDOW_HANDLE);
}

TEST_CASE("a class's values are shared by its windows") {
    HINSTANCE program = GetModuleHandleA(nullptr);
    WNDCLASSEXW description{sizeof description, CS_DBLCLKS, DefWindowProcW, 8, 4, program};
    description.lpszClassName = L"Shared";
    const ATOM atom = RegisterClassExW(&description);
    const auto make = [&] {
        return CreateWindowW(L"shared", L"", WS_POPUP, 0, 0, 9, 9, nullptr, nullptr, program,
                             nullptr);
    };
    HWND first = make();
    HWND second = make();
    CHECK(IsWindowUnicode(first));
    CHECK_FALSE(IsWindowUnicode(Recorder(WS_POPUP).window));
    HCURSOR cross = LoadCursorA(nullptr, IDC_CROSS);
    CHECK(SetClassLongPtrA(first, GCLP_HCURSOR, reinterpret_cast<LONG_PTR>(cross)) == 0);
    CHECK(SetClassLongA(first, 4, 77) == 0);
    CHECK(GetClassLongW(second, 4) == 77);
    CHECK(GetClassLongA(second, GCL_STYLE) == CS_DBLCLKS);
    CHECK(GetClassLongA(second, GCL_CBWNDEXTRA) == 4);
    CHECK(GetClassWord(second, GCW_ATOM) == atom);
    CHECK_FAILS(GetClassLongA(second, 5), 0, ERROR_INVALID_INDEX);
    char name[4] = "";
    CHECK(GetClassNameA(second, name, sizeof name) == 3);
    CHECK(std::string(name) == "Sha");
    WNDCLASSA found{};
    CHECK(GetClassInfoA(program, "shared", &found));
    CHECK(found.hCursor == cross);
    CHECK_FAILS(GetClassInfoA(program, "unknown", &found), FALSE, ERROR_CLASS_DOES_NOT_EXIST);
    WINDOWINFO info{sizeof info};
    CHECK(GetWindowInfo(first, &info));
    CHECK(info.atomWindowType == atom);
    CHECK(text_of(info.rcClient) == "0,0 9x9");
    DestroyWindow(first);
    DestroyWindow(second);
    CHECK(UnregisterClassW(L"Shared", program));
}

TEST_CASE("a maximised pop-up of the edit class covers the screen") {
    const char* name = "edit";
    SUBCASE("by name") {}
    SUBCASE("by Windows' atom") {
        name = wine::has_other_class_atoms ? name : MAKEINTATOM(0xc018);
    }
    HWND window = CreateWindowA(name, nullptr, WS_POPUP | WS_VISIBLE | WS_MAXIMIZE, 0, 0, 0, 0,
                                nullptr, nullptr, nullptr, nullptr);
    CHECK(IsZoomed(window));
    CHECK(rect_from(GetClientRect, window) == rect_from(GetClientRect, GetDesktopWindow()));
    DestroyWindow(window);
}

TEST_CASE("a placement holds the state and the rectangle to restore") {
    const Recorder recorder(WS_POPUP | WS_VISIBLE);
    HWND window = recorder.window;
    ShowWindow(window, SW_MAXIMIZE);
    WINDOWPLACEMENT placement{sizeof placement};
    CHECK(GetWindowPlacement(window, &placement));
    CHECK(placement.showCmd == SW_SHOWMAXIMIZED);
    CHECK(text_of(placement.rcNormalPosition) == "50,60 200x100");
    placement.showCmd = SW_SHOWNORMAL;
    placement.rcNormalPosition = {10, 20, 130, 90};
    CHECK(SetWindowPlacement(window, &placement));
    CHECK_FALSE(IsZoomed(window));
    CHECK(rect_from(GetWindowRect, window) == "10,20 120x70");
    CHECK(CloseWindow(window));
    CHECK(IsIconic(window));
    CHECK(OpenIcon(window));
    CHECK_FALSE(IsIconic(window));
    FLASHWINFO flash{0, window, FLASHW_ALL};
    CHECK_FAILS(FlashWindowEx(&flash), FALSE, ERROR_INVALID_PARAMETER);
}

TEST_CASE("only a layered window has an opacity") {
    const Recorder recorder(WS_POPUP);
    HWND window = recorder.window;
    BYTE alpha = 0;
    DWORD flags = 0;
    CHECK_FALSE(SetLayeredWindowAttributes(window, 0, 100, LWA_ALPHA));
    SetWindowLongA(window, GWL_EXSTYLE, WS_EX_LAYERED);
    CHECK_FALSE(GetLayeredWindowAttributes(window, nullptr, &alpha, &flags));
    CHECK(SetLayeredWindowAttributes(window, 0, 100, LWA_ALPHA));
    CHECK(GetLayeredWindowAttributes(window, nullptr, &alpha, &flags));
    CHECK(MAKELONG(alpha, flags) == MAKELONG(100, LWA_ALPHA));
}

TEST_CASE("a registered message has one number, and can be broadcast") {
    const UINT message = RegisterWindowMessageA("glport test");
    CHECK(message >= 0xc000);
    CHECK(RegisterWindowMessageW(L"GLPORT TEST") == message);
    CHECK(RegisterWindowMessageA("another") != message);
    Recorder recorder(WS_POPUP);
    CHECK(PostMessageA(HWND_BROADCAST, message, 1, 2));
    CHECK(HIWORD(GetQueueStatus(QS_POSTMESSAGE)) == QS_POSTMESSAGE);
    CHECK(recorder.await(message) == std::pair<WPARAM, LPARAM>(1, 2));
    on_new_thread([&] { SendNotifyMessageA(recorder.window, message, 3, 4); });
    CHECK(recorder.await(message) == std::pair<WPARAM, LPARAM>(3, 4));
}

TEST_CASE("rectangles are combined") {
    const RECT a{0, 0, 10, 10};
    const RECT b{5, -5, 20, 20};
    const RECT apart{30, 30, 40, 40};
    RECT result{};
    CHECK(IntersectRect(&result, &a, &b));
    CHECK(text_of(result) == "5,0 5x10");
    CHECK(UnionRect(&result, &a, &b));
    CHECK(text_of(result) == "0,-5 20x25");
    CHECK(SubtractRect(&result, &a, &b));
    CHECK(InflateRect(&result, 1, 2));
    CHECK(text_of(result) == "-1,-2 7x14");
    CHECK_FALSE(IntersectRect(&result, &a, &apart));
    CHECK(IsRectEmpty(&result));
    CHECK(CopyRect(&result, &b));
    CHECK(EqualRect(&result, &b));
}
