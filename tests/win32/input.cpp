#include "departures.hpp"
#include "recorder.hpp"

namespace {

using Parameters = std::pair<WPARAM, LPARAM>;

void mouse(DWORD flags, DWORD data = 0) {
    mouse_event(flags, 0, 0, data, 0);
}

// With a step at the end, since a warp alone is no travel.
void move_pointer(int x, int y) {
    SetCursorPos(x - 1, y);
    pump();
    mouse_event(MOUSEEVENTF_MOVE, 1, 0, 0, 0);
    pump();
}

void type(BYTE key) {
    const auto scan = static_cast<BYTE>(MapVirtualKeyW(key, MAPVK_VK_TO_VSC));
    keybd_event(key, scan, 0, 0);
    keybd_event(key, scan, KEYEVENTF_KEYUP, 0);
}

/// At 50, 60 on the screen, with a child at 100, 120.
struct InputWindows {
    Recorder root{WS_POPUP | WS_VISIBLE};
    Recorder child{WS_CHILD | WS_VISIBLE, root.window};

    InputWindows() {
        SetForegroundWindow(root.window);
        move_pointer(60, 70);
    }
};

} // namespace

TEST_CASE("keys are mapped to scan codes, characters and names") {
    CHECK(MapVirtualKeyW('A', MAPVK_VK_TO_VSC) == 0x1e);
    CHECK(MapVirtualKeyA(0x10, MAPVK_VSC_TO_VK) == 'Q');
    CHECK(MapVirtualKeyW(0x36, MAPVK_VSC_TO_VK) == VK_SHIFT);
    CHECK(MapVirtualKeyW(0x36, MAPVK_VSC_TO_VK_EX) == VK_RSHIFT);
    CHECK(MapVirtualKeyW(VK_CONTROL, MAPVK_VK_TO_VSC) == 0x1d);
    CHECK(MapVirtualKeyExW(VK_OEM_1, MAPVK_VK_TO_CHAR, GetKeyboardLayout(0)) == ';');
    CHECK(MapVirtualKeyW(VK_F1, MAPVK_VK_TO_CHAR) == 0);
    CHECK(VkKeyScanA('a') == 'A');
    CHECK(VkKeyScanW(L'?') == MAKEWORD(VK_OEM_2, 1));
    CHECK(VkKeyScanW(L'\u4e2d') == -1);
    char name[16] = "";
    CHECK(GetKeyNameTextA(MAKELONG(0, 0x3b), name, sizeof name) == 2);
    CHECK(std::string(name) == "F1");

    BYTE keys[256]{};
    const auto typed = [&](UINT key) {
        wchar_t text[4]{};
        return ToUnicode(key, MapVirtualKeyW(key, MAPVK_VK_TO_VSC), keys, text, 4, 0) == 1
                   ? int{text[0]}
                   : 0;
    };
    CHECK(typed('A') == 'a');
    CHECK(typed(VK_RETURN) == '\r');
    CHECK(typed(VK_LEFT) == 0);
    keys[VK_CAPITAL] = 1;
    CHECK(typed('A') == 'A');
    CHECK(typed('1') == '1');
    keys[VK_SHIFT] = 0x80;
    CHECK(typed('1') == '!');
    WORD narrow = 0;
    CHECK(ToAscii('2', 3, keys, &narrow, 0) == 1);
    CHECK(LOBYTE(narrow) == '@');
    on_new_thread([&] {
        SetKeyboardState(keys);
        keys[0] = GetKeyState(VK_SHIFT) < 0;
    });
    CHECK(keys[0] == 1);
}

TEST_CASE("keys go to the focus, and the mouse to the child under it or to the capture") {
    InputWindows windows;
    auto& [root, child] = windows;
    SetFocus(child.window);
    type('K');
    CHECK(child.await(WM_CHAR).first == 'k');
    CHECK_FALSE(root.last.contains(WM_KEYDOWN));

    move_pointer(110, 125);
    CHECK(child.await(WM_MOUSEMOVE) == Parameters(0, MAKELPARAM(10, 5)));
    LPARAM extra = 0;
    child.on[WM_LBUTTONDOWN] = [&](WPARAM, LPARAM) { return extra = GetMessageExtraInfo(); };
    mouse_event(MOUSEEVENTF_LEFTDOWN, 0, 0, 0, 42);
    CHECK(child.await(WM_LBUTTONDOWN) == Parameters(MK_LBUTTON, MAKELPARAM(10, 5)));
    CHECK(extra == 42);
    CHECK(root.await(WM_PARENTNOTIFY) == Parameters(WM_LBUTTONDOWN, MAKELPARAM(60, 65)));
    SetCapture(root.window);
    mouse(MOUSEEVENTF_LEFTUP);
    CHECK(root.await(WM_LBUTTONUP) == Parameters(0, MAKELPARAM(60, 65)));
    ReleaseCapture();

    mouse(MOUSEEVENTF_WHEEL, WHEEL_DELTA);
    CHECK(root.await(WM_MOUSEWHEEL) ==
          Parameters(MAKEWPARAM(0, WHEEL_DELTA), MAKELPARAM(110, 125)));
    CHECK(child.last.contains(WM_MOUSEWHEEL));
    EnableWindow(child.window, FALSE);
    mouse(MOUSEEVENTF_RIGHTDOWN | MOUSEEVENTF_RIGHTUP);
    CHECK(root.await(WM_CONTEXTMENU).second == MAKELPARAM(110, 125));
    CHECK_FALSE(child.last.contains(WM_RBUTTONDOWN));
}

TEST_CASE("a tracked window learns when the pointer rests and when it leaves") {
    InputWindows windows;
    auto& [root, child] = windows;
    TRACKMOUSEEVENT request{sizeof request, TME_LEAVE | TME_HOVER, root.window, 10};
    REQUIRE(TrackMouseEvent(&request));
    CHECK(root.await(WM_MOUSEHOVER).second == MAKELPARAM(10, 10));
    TRACKMOUSEEVENT asked{sizeof asked, TME_QUERY};
    CHECK(TrackMouseEvent(&asked));
    CHECK(asked.hwndTrack == root.window);
    CHECK(asked.dwFlags == TME_LEAVE);
    CHECK_FALSE(root.last.contains(WM_MOUSELEAVE));
    move_pointer(110, 125);
    root.await(WM_MOUSELEAVE);
    request.dwFlags = TME_LEAVE;
    CHECK(TrackMouseEvent(&request));
    if (!wine::tracks_only_from_inside)
        root.await(WM_MOUSELEAVE);
    request.cbSize = 0;
    CHECK_FAILS(TrackMouseEvent(&request), FALSE, ERROR_INVALID_PARAMETER);
}

TEST_CASE("the pointer stays within the clip rectangle") {
    const InputWindows windows;
    const RECT clip{80, 80, 100, 90};
    RECT found{};
    POINT place{};
    REQUIRE(ClipCursor(&clip));
    CHECK(GetClipCursor(&found));
    CHECK(text_of(found) == text_of(clip));
    SetCursorPos(500, 0);
    GetCursorPos(&place);
    CHECK(MAKELONG(place.x, place.y) == MAKELONG(99, 80));
    CHECK(ClipCursor(nullptr));
    GetClipCursor(&found);
    CHECK(text_of(found) == rect_from(GetWindowRect, GetDesktopWindow()));
}

TEST_CASE("a window that calls its area a caption gets frame messages") {
    InputWindows windows;
    Recorder& root = windows.root;
    root.on[WM_NCHITTEST] = [](WPARAM, LPARAM) { return HTCAPTION; };
    root.on[WM_SYSCOMMAND] = [](WPARAM, LPARAM) { return 0; };
    move_pointer(70, 75);
    CHECK(root.await(WM_NCMOUSEMOVE) == Parameters(HTCAPTION, MAKELPARAM(70, 75)));
    mouse(MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP);
    CHECK(root.await(WM_SYSCOMMAND).first == (SC_MOVE | HTCAPTION));
    CHECK_FALSE(root.last.contains(WM_LBUTTONDOWN));
}

TEST_CASE("raw input tells the mouse's travel and the keys") {
    InputWindows windows;
    Recorder& root = windows.root;
    RAWINPUTDEVICE devices[] = {{1, 2, 0, root.window}, {1, 6, 0, nullptr}};
    CHECK_FAILS(RegisterRawInputDevices(devices, 2, 1), FALSE, ERROR_INVALID_PARAMETER);
    REQUIRE(RegisterRawInputDevices(devices, 2, sizeof *devices));
    UINT count = 0;
    CHECK(GetRegisteredRawInputDevices(nullptr, &count, sizeof *devices) == 0);
    CHECK(count == 2);
    RAWINPUT raw{};
    POINT travel{};
    root.on[WM_INPUT] = [&](WPARAM, LPARAM lparam) {
        auto* const handle = reinterpret_cast<HRAWINPUT>(lparam);
        UINT size = 1;
        CHECK_FAILS(GetRawInputData(handle, RID_INPUT, &raw, &size, sizeof raw.header), -1,
                    ERROR_INSUFFICIENT_BUFFER);
        CHECK(GetRawInputData(handle, RID_INPUT, nullptr, &size, sizeof raw.header) == 0);
        CHECK(GetRawInputData(handle, RID_INPUT, &raw, &size, sizeof raw.header) == size);
        if (raw.header.dwType == RIM_TYPEMOUSE)
            travel = {travel.x + raw.data.mouse.lLastX, travel.y + raw.data.mouse.lLastY};
        return 0;
    };
    mouse_event(MOUSEEVENTF_MOVE, 3, static_cast<DWORD>(-2), 0, 0);
    CHECK(root.await(WM_INPUT).first == RIM_INPUT);
    CHECK(raw.header.dwType == RIM_TYPEMOUSE);
    CHECK(MAKELONG(travel.x, travel.y) == MAKELONG(3, -2));
    mouse(MOUSEEVENTF_WHEEL, WHEEL_DELTA);
    root.await(WM_INPUT);
    CHECK(raw.data.mouse.ulButtons == MAKELONG(RI_MOUSE_WHEEL, WHEEL_DELTA));
    type('K');
    root.await(WM_INPUT);
    CHECK(raw.data.keyboard.VKey == 'K');
    CHECK(raw.data.keyboard.Flags == RI_KEY_BREAK);

    mouse_event(MOUSEEVENTF_MOVE, 2, 0, 0, 0);
    RAWINPUT buffer[4]{};
    UINT size = sizeof buffer;
    CHECK(GetRawInputBuffer(buffer, &size, sizeof raw.header) == 1);
    CHECK(buffer[0].data.mouse.lLastX == 2);

    for (auto& device : devices)
        device = {1, device.usUsage, RIDEV_REMOVE, nullptr};
    CHECK(RegisterRawInputDevices(devices, 2, sizeof *devices));
    move_pointer(70, 70);
    CHECK_FALSE(root.last.contains(WM_INPUT));
}
