#include "departures.hpp"
#include "recorder.hpp"

#include <array>

namespace {

std::string invalid_part(HWND window) {
    RECT rect{};
    return GetUpdateRect(window, &rect, FALSE) ? text_of(rect) : "none";
}

// Wine raises a window that it activates, which is one more WM_WINDOWPOSCHANGING.
std::string without_raising(std::string names) {
    const std::string twice = "WINDOWPOSCHANGING WINDOWPOSCHANGING";
    const auto found = names.find(twice);
    return found == std::string::npos ? names
                                      : names.replace(found, twice.size(), "WINDOWPOSCHANGING");
}

} // namespace

TEST_CASE("showing activates, erases and then gives the size") {
    Recorder recorder(WS_OVERLAPPEDWINDOW);
    CHECK_FALSE(ShowWindow(recorder.window, SW_SHOW));
    CHECK(without_raising(recorder.take()) ==
          "SHOWWINDOW WINDOWPOSCHANGING ACTIVATEAPP NCACTIVATE ACTIVATE SETFOCUS ERASEBKGND "
          "WINDOWPOSCHANGED SIZE MOVE");
    RECT client{};
    GetClientRect(recorder.window, &client);
    CHECK(recorder.last[WM_SIZE].second == MAKELPARAM(client.right, client.bottom));
    CHECK(IsWindowVisible(recorder.window));
    CHECK(GetActiveWindow() == recorder.window);
    CHECK(GetFocus() == recorder.window);
    CHECK(GetForegroundWindow() == recorder.window);
    CHECK(ShowWindow(recorder.window, SW_SHOW));
    CHECK(recorder.take() == "");

    const std::string hiding =
        "WINDOWPOSCHANGING WINDOWPOSCHANGED NCACTIVATE ACTIVATE ACTIVATEAPP KILLFOCUS";
    SUBCASE("hiding undoes it") {
        CHECK(ShowWindow(recorder.window, SW_HIDE));
        CHECK(recorder.take() == "SHOWWINDOW " + hiding);
    }
    SUBCASE("destroying undoes it") {
        DestroyWindow(recorder.window);
        CHECK(recorder.take() == hiding + " DESTROY NCDESTROY");
    }
    CHECK_FALSE(IsWindowVisible(recorder.window));
    CHECK(GetFocus() == nullptr);
}

TEST_CASE("the focus moves between windows") {
    Recorder first(WS_POPUP | WS_VISIBLE);
    Recorder second(WS_POPUP | WS_VISIBLE);
    CHECK(first.take() == "NCACTIVATE ACTIVATE KILLFOCUS");
    CHECK(first.last[WM_ACTIVATE] ==
          std::pair<WPARAM, LPARAM>(WA_INACTIVE, reinterpret_cast<LPARAM>(second.window)));
    CHECK(SetForegroundWindow(first.window));
    CHECK(GetFocus() == first.window);
    SetFocus(second.window);
    CHECK(GetActiveWindow() == second.window);
    DestroyWindow(second.window);
    CHECK(GetFocus() == first.window);
    CHECK(SetFocus(nullptr) == first.window);
    CHECK(GetActiveWindow() == first.window);
}

TEST_CASE("moving and sizing send only what changed") {
    Recorder recorder(WS_POPUP);
    HWND window = recorder.window;
    CHECK(MoveWindow(window, 10, 20, 300, 150, TRUE));
    CHECK(recorder.take() == "WINDOWPOSCHANGING NCCALCSIZE WINDOWPOSCHANGED MOVE SIZE");
    CHECK(rect_from(GetWindowRect, window) == "10,20 300x150");
    CHECK(rect_from(GetClientRect, window) == "0,0 300x150");
    CHECK(SetWindowPos(window, nullptr, 30, 40, 0, 0, SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE));
    CHECK(recorder.take() == "WINDOWPOSCHANGING WINDOWPOSCHANGED MOVE");
    CHECK(MoveWindow(window, 30, 40, 300, 150, TRUE));
    CHECK(recorder.take() == "WINDOWPOSCHANGING");

    POINT point{1, 2};
    CHECK(ClientToScreen(window, &point));
    CHECK(PtInRect(std::array{RECT{31, 42, 32, 43}}.data(), point));
    CHECK(ScreenToClient(window, &point));
    CHECK(MAKELONG(point.x, point.y) == MAKELONG(1, 2));
    CHECK(MoveWindow(window, 0, 0, -5, -5, TRUE));
    CHECK(rect_from(GetClientRect, window) == "0,0 0x0");
}

TEST_CASE("a size that the program sets is not undone by late events of an earlier one") {
    Recorder recorder(WS_POPUP | WS_VISIBLE);
    for (int width = 101; width <= 120; ++width) {
        MoveWindow(recorder.window, 50, 60, width, 80, TRUE);
        pump();
        REQUIRE(rect_from(GetClientRect, recorder.window) == text_of({0, 0, width, 80}));
    }
}

TEST_CASE("the window procedure has a say in the size") {
    Recorder recorder(WS_OVERLAPPEDWINDOW);
    SUBCASE("WM_GETMINMAXINFO") {
        recorder.on[WM_GETMINMAXINFO] = [](WPARAM, LPARAM lparam) {
            reinterpret_cast<MINMAXINFO*>(lparam)->ptMinTrackSize.x = 320;
            reinterpret_cast<MINMAXINFO*>(lparam)->ptMaxTrackSize.y = 240;
            return 0;
        };
    }
    SUBCASE("WM_WINDOWPOSCHANGING") {
        recorder.on[WM_WINDOWPOSCHANGING] = [](WPARAM, LPARAM lparam) {
            reinterpret_cast<WINDOWPOS*>(lparam)->cx = 320;
            reinterpret_cast<WINDOWPOS*>(lparam)->cy = 240;
            return 0;
        };
    }
    MoveWindow(recorder.window, 0, 0, 150, 500, TRUE);
    CHECK(rect_from(GetWindowRect, recorder.window) == "0,0 320x240");
}

TEST_CASE("AdjustWindowRect gives the window that has the wanted client area") {
    RECT rect{};
    SetRect(&rect, 0, 0, 320, 200);
    OffsetRect(&rect, 100, 100);
    REQUIRE(AdjustWindowRectEx(&rect, WS_OVERLAPPEDWINDOW, FALSE, 0));
    const Recorder recorder(WS_OVERLAPPEDWINDOW);
    MoveWindow(recorder.window, rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top,
               TRUE);
    CHECK(rect_from(GetClientRect, recorder.window) == "0,0 320x200");
}

TEST_CASE("a default size fits the screen") {
    HWND window = CreateWindowA("static", "", WS_OVERLAPPEDWINDOW, CW_USEDEFAULT, 0, CW_USEDEFAULT,
                                0, nullptr, nullptr, nullptr, nullptr);
    RECT rect{};
    GetWindowRect(window, &rect);
    CHECK(rect.right - rect.left > 100);
    CHECK(rect.right <= GetSystemMetrics(SM_CXSCREEN));
    CHECK(rect.bottom <= GetSystemMetrics(SM_CYSCREEN));
    DestroyWindow(window);
}

TEST_CASE("a minimised window has no client area until it is restored") {
    Recorder recorder(WS_POPUP | WS_VISIBLE);
    CHECK(ShowWindow(recorder.window, SW_MINIMIZE));
    CHECK(IsIconic(recorder.window));
    CHECK(recorder.last[WM_SIZE] == std::pair<WPARAM, LPARAM>(SIZE_MINIMIZED, 0));
    CHECK(rect_from(GetClientRect, recorder.window) == "0,0 0x0");
    ShowWindow(recorder.window, SW_RESTORE);
    CHECK(recorder.last[WM_SIZE] == std::pair<WPARAM, LPARAM>(SIZE_RESTORED, MAKELPARAM(200, 100)));
    ShowWindow(recorder.window, SW_MAXIMIZE);
    CHECK(IsZoomed(recorder.window));
    CHECK(recorder.last[WM_SIZE].first == SIZE_MAXIMIZED);
    ShowWindow(recorder.window, SW_RESTORE);
    CHECK(rect_from(GetClientRect, recorder.window) == "0,0 200x100");
}

TEST_CASE("WM_PAINT comes until the window is validated") {
    Recorder recorder(WS_POPUP);
    HWND window = recorder.window;
    InvalidateRect(window, nullptr, FALSE);
    CHECK(invalid_part(window) == "none");
    ShowWindow(window, SW_SHOW);
    CHECK(invalid_part(window) == "0,0 200x100");
    for (int round = 0; round < 2; ++round) {
        MSG message{};
        CHECK(PeekMessageA(&message, window, WM_PAINT, WM_PAINT, PM_REMOVE));
    }
    recorder.take();
    CHECK(UpdateWindow(window));
    CHECK(recorder.take().starts_with("PAINT"));
}

TEST_CASE("what showing or sizing exposes is not invalidated again after the call") {
    for (int round = 0; round < 20; ++round) {
        const Recorder recorder(WS_POPUP | WS_VISIBLE);
        const auto stays_valid = [window = recorder.window] {
            ValidateRect(window, nullptr);
            // A trip to the window system, which late events would not outlast.
            POINT pointer;
            GetCursorPos(&pointer);
            return invalid_part(window) == "none";
        };
        REQUIRE(stays_valid());
        MoveWindow(recorder.window, 50, 60, 300, 150, TRUE);
        REQUIRE(stays_valid());
    }
}

TEST_CASE("the update rectangle holds what was invalidated") {
    Recorder recorder(WS_POPUP | WS_VISIBLE);
    HWND window = recorder.window;
    const RECT parts[] = {{10, 10, 20, 20}, {150, 50, 900, 60}, {0, 0, 200, 15}};
    // A trip to the window system, after which the new window's exposure is known.
    POINT pointer;
    GetCursorPos(&pointer);
    pump();
    ValidateRect(window, nullptr);
    CHECK(invalid_part(window) == "none");
    InvalidateRect(window, &parts[0], FALSE);
    InvalidateRect(window, &parts[1], TRUE);
    CHECK(invalid_part(window) == "10,10 190x50");
    ValidateRect(window, &parts[2]);

    recorder.take();
    PAINTSTRUCT paint{};
    HDC dc = BeginPaint(window, &paint);
    CHECK(recorder.take() == "ERASEBKGND");
    CHECK(WindowFromDC(dc) == window);
    CHECK(text_of(paint.rcPaint) == "10,15 190x45");
    CHECK(paint.fErase);
    CHECK(EndPaint(window, &paint));
    CHECK(invalid_part(window) == "none");
    UpdateWindow(window);
    CHECK(recorder.take() == "");
}

TEST_CASE("the window that loses the mouse capture is told") {
    Recorder recorder(WS_POPUP);
    CHECK(SetCapture(recorder.window) == nullptr);
    CHECK(GetCapture() == recorder.window);
    CHECK(ReleaseCapture());
    CHECK(recorder.take() == "CAPTURECHANGED");
}
