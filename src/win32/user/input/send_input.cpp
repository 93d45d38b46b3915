#include "base/last_error.hpp"
#include "user/input/layout.hpp"
#include "user/state/tree.hpp"

namespace glport::win32 {
namespace {

void send_key_input(const KEYBDINPUT& given) {
    const bool down = !(given.dwFlags & KEYEVENTF_KEYUP);
    const auto extra = static_cast<LPARAM>(given.dwExtraInfo);
    if (given.dwFlags & KEYEVENTF_UNICODE) {
        const auto lock = lock_system();
        if (down)
            route_text(find_handle<Window>(input_state().foreground), std::wstring(1, given.wScan),
                       extra);
        return;
    }
    const auto scan = static_cast<WORD>(
        LOBYTE(given.wScan) | ((given.dwFlags & KEYEVENTF_EXTENDEDKEY) ? KF_EXTENDED : 0));
    Key key{(given.dwFlags & KEYEVENTF_SCANCODE) ? key_with_scan(scan).code : LOBYTE(given.wVk),
            scan};
    if (key.code >= VK_SHIFT && key.code <= VK_MENU)
        key.code = static_cast<BYTE>(VK_LSHIFT + (key.code - VK_SHIFT) * 2 +
                                     ((scan & KF_EXTENDED) ? 1 : 0));
    auto lock = lock_system();
    const KeyStates held = input_state().keys;
    lock.unlock();
    const auto character = down ? character_of_key(key.code, held) : std::nullopt;
    lock.lock();
    route_key(find_handle<Window>(input_state().foreground),
              {key, down, std::wstring(character ? 1 : 0, character.value_or(0))}, extra);
}

POINT destination(const MOUSEINPUT& given, POINT from) {
    if (!(given.dwFlags & MOUSEEVENTF_ABSOLUTE))
        return {moved(from.x, given.dx), moved(from.y, given.dy)};
    const bool all = (given.dwFlags & MOUSEEVENTF_VIRTUALDESK) != 0;
    const auto scaled = [&](LONG value, int start, int virtual_length, int length) {
        return static_cast<LONG>(
            (all ? GetSystemMetrics(start) : 0) +
            (LONGLONG{value} * GetSystemMetrics(all ? virtual_length : length) >> 16));
    };
    return {scaled(given.dx, SM_XVIRTUALSCREEN, SM_CXVIRTUALSCREEN, SM_CXSCREEN),
            scaled(given.dy, SM_YVIRTUALSCREEN, SM_CYVIRTUALSCREEN, SM_CYSCREEN)};
}

void send_mouse_input(const MOUSEINPUT& given) {
    const auto extra = static_cast<LPARAM>(given.dwExtraInfo);
    POINT from{};
    GetCursorPos(&from);
    const POINT to = (given.dwFlags & MOUSEEVENTF_MOVE) ? destination(given, from) : from;
    if (given.dwFlags & MOUSEEVENTF_MOVE)
        SetCursorPos(to.x, to.y);

    const auto lock = lock_system();
    const POINT place = input_state().pointer;
    const auto root = top_level_at(place);
    if (given.dwFlags & MOUSEEVENTF_MOVE)
        route_motion(root, place, {moved(to.x, -from.x), moved(to.y, -from.y)}, extra);
    const std::array<DWORD, button_count> presses{
        MOUSEEVENTF_LEFTDOWN, MOUSEEVENTF_MIDDLEDOWN, MOUSEEVENTF_RIGHTDOWN,
        (given.mouseData & XBUTTON1) ? MOUSEEVENTF_XDOWN : 0U,
        (given.mouseData & XBUTTON2) ? MOUSEEVENTF_XDOWN : 0U};
    for (std::size_t button = 0; button < presses.size(); ++button) {
        if (given.dwFlags & presses[button])
            route_button(root, button, true, extra);
        if (given.dwFlags & presses[button] << 1)
            route_button(root, button, false, extra);
    }
    if (given.dwFlags & (MOUSEEVENTF_WHEEL | MOUSEEVENTF_HWHEEL))
        route_wheel(root, (given.dwFlags & MOUSEEVENTF_WHEEL) ? WM_MOUSEWHEEL : WM_MOUSEHWHEEL,
                    static_cast<SHORT>(given.mouseData), extra);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

UINT SendInput(UINT count, LPINPUT inputs, int size) {
    if (size != sizeof(INPUT) || count == 0 || !inputs)
        return fail<UINT>(size == sizeof(INPUT) && count > 0 ? ERROR_NOACCESS
                                                             : ERROR_INVALID_PARAMETER);
    return guarded([&] {
        for (UINT index = 0; index < count; ++index) {
            if (inputs[index].type == INPUT_KEYBOARD)
                send_key_input(inputs[index].ki);
            else if (inputs[index].type == INPUT_MOUSE)
                send_mouse_input(inputs[index].mi);
            else
                return fail(ERROR_INVALID_PARAMETER, index);
        }
        return count;
    });
}

void keybd_event(BYTE key, BYTE scan, DWORD flags, ULONG_PTR extra) {
    INPUT input{INPUT_KEYBOARD};
    input.ki = {key, scan, flags, 0, extra};
    SendInput(1, &input, sizeof input);
}

void mouse_event(DWORD flags, DWORD dx, DWORD dy, DWORD data, ULONG_PTR extra) {
    INPUT input{INPUT_MOUSE};
    input.mi = {static_cast<LONG>(dx), static_cast<LONG>(dy), data, flags, 0, extra};
    SendInput(1, &input, sizeof input);
}
