#include "departures.hpp"
#include "recorder.hpp"

#include <vector>

namespace {

constexpr DWORD shown_child = WS_CHILD | WS_VISIBLE;

std::vector<HWND> descendants(HWND parent) {
    std::vector<HWND> found;
    const auto add = [](HWND window, LPARAM list) -> BOOL {
        reinterpret_cast<std::vector<HWND>*>(list)->push_back(window);
        return TRUE;
    };
    EnumChildWindows(parent, add, reinterpret_cast<LPARAM>(&found));
    return found;
}

} // namespace

TEST_CASE("a child lies in its parent, and moves and hides with it") {
    Recorder parent(WS_POPUP | WS_VISIBLE);
    Recorder child;
    REQUIRE(child.create(WS_CHILD, parent.window));
    CHECK(child.take() == "NCCREATE NCCALCSIZE CREATE SIZE MOVE");
    CHECK(parent.take() == "PARENTNOTIFY");
    CHECK(GetWindowLongA(child.window, GWL_STYLE) == WS_CHILD);
    CHECK(rect_from(GetWindowRect, child.window) == "100,120 200x100");
    MoveWindow(child.window, 5, 6, 30, 40, TRUE);
    CHECK(child.last[WM_MOVE].second == MAKELPARAM(5, 6));
    MoveWindow(parent.window, 10, 20, 200, 100, TRUE);
    CHECK(rect_from(GetWindowRect, child.window) == "15,26 30x40");
    POINT point{1, 1};
    CHECK(MapWindowPoints(child.window, parent.window, &point, 1) == MAKELONG(5, 6));
    CHECK(MAKELONG(point.x, point.y) == MAKELONG(6, 7));

    ShowWindow(child.window, SW_SHOW);
    CHECK(GetActiveWindow() == parent.window);
    CHECK(IsWindowVisible(child.window));
    ShowWindow(parent.window, SW_HIDE);
    CHECK_FALSE(IsWindowVisible(child.window));
    ShowWindow(child.window, SW_MAXIMIZE);
    CHECK(rect_from(GetClientRect, child.window) == "0,0 200x100");
}

TEST_CASE("the tree can be walked, searched and restacked") {
    const Recorder root(WS_POPUP | WS_VISIBLE);
    const Recorder first(shown_child, root.window);
    const Recorder inner(shown_child, first.window);
    const Recorder owned(WS_POPUP, inner.window);
    HWND second = CreateWindowA("edit", "second", shown_child, 0, 0, 80, 80, root.window,
                                reinterpret_cast<HMENU>(7), nullptr, nullptr);
    CHECK(descendants(root.window) == std::vector{first.window, inner.window, second});
    CHECK(GetParent(inner.window) == first.window);
    CHECK(GetParent(root.window) == nullptr);
    CHECK(GetAncestor(root.window, GA_PARENT) == GetDesktopWindow());
    CHECK(GetAncestor(inner.window, GA_ROOT) == root.window);
    CHECK(GetWindow(owned.window, GW_OWNER) == root.window);
    CHECK(GetAncestor(owned.window, GA_ROOTOWNER) == root.window);
    CHECK(IsChild(root.window, inner.window));
    CHECK_FALSE(IsChild(root.window, owned.window));
    CHECK(GetDlgItem(root.window, 7) == second);
    CHECK(GetDlgCtrlID(second) == 7);
    CHECK(FindWindowExA(root.window, nullptr, "EDIT", nullptr) == second);
    CHECK(FindWindowExW(root.window, first.window, L"recorder", nullptr) == nullptr);
    SetWindowTextA(root.window, "the root");
    CHECK(FindWindowA("recorder", "The Root") == root.window);

    CHECK(ChildWindowFromPoint(root.window, {60, 70}) == first.window);
    CHECK(ChildWindowFromPoint(root.window, {190, 5}) == root.window);
    CHECK(ChildWindowFromPoint(root.window, {-1, 5}) == nullptr);
    CHECK(WindowFromPoint({110, 130}) == first.window);
    CHECK(BringWindowToTop(second));
    CHECK(GetTopWindow(root.window) == second);
    CHECK(GetWindow(second, GW_HWNDNEXT) == first.window);
    CHECK(GetWindow(second, GW_HWNDPREV) == nullptr);
    CHECK(WindowFromPoint({110, 130}) == second);
    ShowWindow(second, SW_HIDE);
    CHECK(ChildWindowFromPointEx(root.window, {60, 70}, CWP_SKIPINVISIBLE) == first.window);
}

TEST_CASE("a parent hears of its end before its children, and goes after them") {
    Recorder parent(WS_POPUP);
    Recorder child(WS_CHILD, parent.window);
    std::string order;
    for (const UINT message : {WM_DESTROY, WM_NCDESTROY}) {
        parent.on[message] = [&](WPARAM, LPARAM) { return (order += "parent ").empty(); };
        child.on[message] = [&](WPARAM, LPARAM) { return (order += "child ").empty(); };
    }
    CHECK(DestroyWindow(parent.window));
    CHECK(order == "parent child child parent ");
    CHECK_FALSE(IsWindow(child.window));
}

TEST_CASE("a child may belong to another thread") {
    Recorder parent(WS_POPUP | WS_VISIBLE);
    HWND child = nullptr;
    const Worker worker([&] {
        child = CreateWindowA("edit", "", shown_child, 0, 0, 9, 9, parent.window, nullptr, nullptr,
                              nullptr);
        PostMessageA(parent.window, WM_USER, 0, 0);
        for (MSG message; GetMessageA(&message, nullptr, 0, 0) > 0;)
            DispatchMessageA(&message);
    });
    parent.await(WM_USER);
    CHECK(GetTopWindow(parent.window) == child);
    PostThreadMessageA(worker.id, WM_QUIT, 0, 0);
    while (MsgWaitForMultipleObjects(1, &worker.handle, FALSE, INFINITE, QS_ALLINPUT) !=
           WAIT_OBJECT_0)
        pump();
    CHECK(GetTopWindow(parent.window) == nullptr);
}

TEST_CASE("SetParent moves a window between parents and the desktop, but not into itself") {
    const Recorder first(WS_POPUP | WS_VISIBLE);
    const Recorder second(WS_POPUP | WS_VISIBLE);
    const Recorder child(shown_child, first.window);
    CHECK(SetParent(child.window, second.window) == first.window);
    CHECK(descendants(first.window).empty());
    CHECK(GetParent(child.window) == second.window);
    CHECK(IsWindowVisible(child.window));
    CHECK_FAILS(SetParent(second.window, child.window), nullptr, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(SetParent(child.window, made_up<HWND>()), nullptr, ERROR_INVALID_WINDOW_HANDLE);
    CHECK(SetParent(child.window, nullptr) == second.window);
    CHECK(rect_from(GetWindowRect, child.window) == "50,60 200x100");
    CHECK(GetAncestor(child.window, GA_ROOT) == child.window);
}

TEST_CASE("a child takes the focus, and gives it back when it is hidden or disabled") {
    Recorder parent(WS_POPUP);
    Recorder child(shown_child, parent.window);
    parent.on[WM_SETFOCUS] = [&](WPARAM, LPARAM) { return SetFocus(child.window) == nullptr; };
    ShowWindow(parent.window, SW_SHOW);
    CHECK(GetFocus() == child.window);
    CHECK(GetActiveWindow() == parent.window);
    parent.on.clear();
    child.take();
    CHECK_FALSE(EnableWindow(child.window, FALSE));
    CHECK(child.take() == "KILLFOCUS ENABLE");
    CHECK_FALSE(IsWindowEnabled(child.window));
    CHECK(EnableWindow(child.window, TRUE));
    SetFocus(child.window);
    ShowWindow(child.window, SW_HIDE);
    CHECK(GetFocus() == parent.window);
}

TEST_CASE("invalidating a parent reaches its children unless it clips them") {
    const Recorder parent(WS_POPUP | WS_VISIBLE);
    Recorder child(shown_child, parent.window);
    pump();
    const RECT part{40, 50, 70, 80};
    RECT invalid{};
    RedrawWindow(parent.window, nullptr, nullptr, RDW_VALIDATE | RDW_ALLCHILDREN);
    InvalidateRect(parent.window, &part, FALSE);
    CHECK(GetUpdateRect(child.window, &invalid, FALSE));
    CHECK(text_of(invalid) == "0,0 20x20");
    child.take();
    UpdateWindow(parent.window);
    CHECK(child.take().starts_with("PAINT"));
    SetWindowLongA(parent.window, GWL_STYLE,
                   static_cast<LONG>(WS_POPUP | WS_VISIBLE | WS_CLIPCHILDREN));
    InvalidateRect(parent.window, &part, FALSE);
    CHECK_FALSE(GetUpdateRect(child.window, nullptr, FALSE));
}

TEST_CASE("deferred positions are taken at the end") {
    const Recorder parent(WS_POPUP);
    const Recorder child(WS_CHILD, parent.window);
    HDWP batch =
        DeferWindowPos(BeginDeferWindowPos(1), child.window, nullptr, 1, 2, 3, 4, SWP_NOZORDER);
    CHECK(rect_from(GetClientRect, child.window) == "0,0 200x100");
    CHECK(EndDeferWindowPos(batch));
    CHECK(rect_from(GetWindowRect, child.window) == "51,62 3x4");
    CHECK_FALSE(EndDeferWindowPos(batch));
}
