#include "user/state/routing.hpp"

#include "user/state/tree.hpp"

#include <cstdlib>
#include <utility>

namespace glport::win32 {
namespace {

struct Button {
    BYTE key;
    UINT down_message;
    WORD extra;
    USHORT raw_down;
};

constexpr std::array<Button, button_count> buttons{
    {{VK_LBUTTON, WM_LBUTTONDOWN, 0, RI_MOUSE_LEFT_BUTTON_DOWN},
     {VK_MBUTTON, WM_MBUTTONDOWN, 0, RI_MOUSE_MIDDLE_BUTTON_DOWN},
     {VK_RBUTTON, WM_RBUTTONDOWN, 0, RI_MOUSE_RIGHT_BUTTON_DOWN},
     {VK_XBUTTON1, WM_XBUTTONDOWN, XBUTTON1, RI_MOUSE_BUTTON_4_DOWN},
     {VK_XBUTTON2, WM_XBUTTONDOWN, XBUTTON2, RI_MOUSE_BUTTON_5_DOWN}}};

constexpr UINT_PTR hover_timer = ~UINT_PTR{0};

bool is_near(POINT a, POINT b) {
    return std::abs(a.x - b.x) <= mouse_slack / 2 && std::abs(a.y - b.y) <= mouse_slack / 2;
}

bool takes_input(const WindowRef& root) {
    return root && !(root->state.style & WS_DISABLED);
}

WindowRef keyboard_target(const WindowRef& root) {
    const auto focus = find_handle<Window>(input_state().focus);
    return focus && is_within(*focus, *root) ? focus : root;
}

WindowRef mouse_target(const WindowRef& root) {
    const auto former = find_handle<Window>(input_state().under_pointer);
    for (const auto& each : {former, root}) {
        if (auto capturer = each ? find_handle<Window>(each->queue->capture) : nullptr)
            return capturer;
    }
    return takes_input(root) ? window_at(root, input_state().pointer) : nullptr;
}

QueuedMessage change_key(bool has_window, BYTE key, bool down, LPARAM extra_info) {
    QueuedMessage entry{{}, key, down, {}, extra_info};
    auto& input = input_state();
    record_key(input.keys, entry);
    if (down)
        input.pressed[key] = input.pressed[either_side(key)] = true;
    // The thread that saw the key go down must not keep it down for ever.
    for (const auto& [id, queue] : all_queues()) {
        if (!down && !has_window)
            record_key(queue->keys, entry);
    }
    return entry;
}

// False if the program wants no ordinary messages from this device.
bool add_raw_input(DWORD type, RAWINPUT raw) {
    const auto& input = input_state();
    const bool is_mouse = type == RIM_TYPEMOUSE;
    const RAWINPUTDEVICE* device = input.raw_device(is_mouse ? mouse_usage : keyboard_usage);
    if (!device)
        return true;
    const bool has_data = !is_mouse || raw.data.mouse.ulButtons != 0 ||
                          raw.data.mouse.lLastX != 0 || raw.data.mouse.lLastY != 0;
    const bool is_wanted =
        input.foreground || (device->dwFlags & (RIDEV_INPUTSINK | RIDEV_EXINPUTSINK));
    const auto window = find_handle<Window>(device->hwndTarget ? device->hwndTarget : input.focus);
    if (has_data && is_wanted && window && window->queue) {
        static DWORD serial = 0;
        const auto size = static_cast<DWORD>(sizeof raw.header +
                                             (is_mouse ? sizeof(RAWMOUSE) : sizeof(RAWKEYBOARD)));
        raw.header = {type, size, raw_device_handle(type),
                      static_cast<WPARAM>(input.foreground ? RIM_INPUT : RIM_INPUTSINK)};
        serial = serial % MAXLONG + 1;
        QueuedMessage entry{
            stamped(window->hwnd, WM_INPUT, raw.header.wParam, static_cast<LPARAM>(serial))};
        entry.raw = raw;
        window->queue->add_input(std::move(entry));
    }
    return (device->dwFlags & RIDEV_NOLEGACY) != RIDEV_NOLEGACY;
}

bool add_raw_mouse(POINT travel, int button_flags, int button_data, LPARAM extra_info) {
    RAWINPUT raw{};
    raw.data.mouse.usButtonFlags = static_cast<USHORT>(button_flags);
    raw.data.mouse.usButtonData = static_cast<USHORT>(button_data);
    raw.data.mouse.lLastX = travel.x;
    raw.data.mouse.lLastY = travel.y;
    raw.data.mouse.ulExtraInformation = static_cast<ULONG>(extra_info);
    return add_raw_input(RIM_TYPEMOUSE, raw);
}

void add_mouse_message(const Window& window, UINT message, int high_word, QueuedMessage entry) {
    const auto& input = input_state();
    const bool is_wheel = message == WM_MOUSEWHEEL || message == WM_MOUSEHWHEEL;
    const RECT origin = is_wheel ? RECT{} : screen_rect(window);
    entry.message =
        stamped(window.hwnd, message, MAKEWPARAM(mouse_flags(input.keys), high_word),
                MAKELPARAM(input.pointer.x - origin.left, input.pointer.y - origin.top));
    window.queue->add_input(std::move(entry));
}

bool completes_double_click(const Window& window, BYTE key) {
    static MSG first{};
    const MSG click = stamped(window.hwnd, 0, key, 0);
    const bool completes = first.hwnd == click.hwnd && first.wParam == key &&
                           click.time - first.time <= double_click_time &&
                           is_near(first.pt, click.pt);
    first = completes ? MSG{} : click;
    return completes && (window.window_class->style & CS_DBLCLKS);
}

} // namespace

void route_key(const WindowRef& root, const KeyChange& change, LPARAM extra_info) {
    const auto& [key, down, text] = change;
    const auto& keys = input_state().keys;
    const bool was_down = key.code != 0 && is_down(keys, key.code);
    auto entry = change_key(takes_input(root), key.code, down, extra_info);
    if (key.code == 0 && text.empty())
        return;

    // The right Alt key is AltGr if it types something.
    const bool alt = is_down(keys, VK_LMENU) || (is_down(keys, VK_RMENU) && text.empty());
    const BYTE code = key.code ? either_side(key.code) : VK_PROCESSKEY;
    const bool system = (alt || code == VK_MENU || code == VK_F10) && !is_down(keys, VK_CONTROL);
    const int flags = key.scan | (alt ? KF_ALTDOWN : 0) | (was_down ? KF_REPEAT : 0) |
                      (down ? 0 : KF_REPEAT | KF_UP);
    const UINT message = (system ? WM_SYSKEYDOWN : WM_KEYDOWN) + (down ? 0 : 1);

    RAWINPUT raw{};
    raw.data.keyboard = {LOBYTE(key.scan),
                         static_cast<USHORT>((down ? RI_KEY_MAKE : RI_KEY_BREAK) |
                                             ((key.scan & KF_EXTENDED) ? RI_KEY_E0 : 0)),
                         0,
                         code,
                         message,
                         static_cast<ULONG>(extra_info)};
    if (!add_raw_input(RIM_TYPEKEYBOARD, raw) || !takes_input(root))
        return;
    const auto window = keyboard_target(root);
    entry.message = stamped(window->hwnd, message, code, MAKELPARAM(1, flags));
    entry.text = text;
    window->queue->add_input(std::move(entry));
}

void route_text(const WindowRef& root, std::wstring text, LPARAM extra_info) {
    if (!takes_input(root))
        return;
    const auto window = keyboard_target(root);
    window->queue->add_input({stamped(window->hwnd, WM_KEYDOWN, VK_PROCESSKEY, 1), 0, true,
                              std::move(text), extra_info});
}

void route_motion(const WindowRef& root, POINT place, POINT travel, LPARAM extra_info) {
    auto& input = input_state();
    const POINT former = std::exchange(input.pointer, input.clipped(place));
    const bool is_held = input.clip && former.x == input.pointer.x && former.y == input.pointer.y;
    const auto window = mouse_target(root);
    set_under_pointer(window);
    if (!is_near(input.pointer, input.tracking.hover_place))
        restart_hover();
    if (add_raw_mouse(travel, 0, 0, extra_info) && window && !is_held)
        add_mouse_message(*window, WM_MOUSEMOVE, 0, {.extra_info = extra_info});
}

void route_button(const WindowRef& root, std::size_t button, bool down, LPARAM extra_info) {
    const Button& which = buttons.at(button);
    const auto window = mouse_target(root);
    auto entry = change_key(window != nullptr, which.key, down, extra_info);
    if (!add_raw_mouse({}, which.raw_down << (down ? 0 : 1), 0, extra_info) || !window)
        return;
    set_under_pointer(window);
    const UINT offset = !down ? 1 : completes_double_click(*window, which.key) ? 2 : 0;
    add_mouse_message(*window, which.down_message + offset, which.extra, std::move(entry));
}

void route_wheel(const WindowRef& root, UINT message, int distance, LPARAM extra_info) {
    const auto window = mouse_target(root);
    const int flag = message == WM_MOUSEWHEEL ? RI_MOUSE_WHEEL : RI_MOUSE_HWHEEL;
    if (add_raw_mouse({}, flag, distance, extra_info) && window)
        add_mouse_message(*window, message, distance, {.extra_info = extra_info});
}

void set_under_pointer(const WindowRef& window) {
    HWND next = window ? window->hwnd : nullptr;
    if (std::exchange(input_state().under_pointer, next) != next)
        end_mouse_tracking();
}

void end_mouse_tracking() {
    const MouseTracking ended = std::exchange(input_state().tracking, {});
    const auto window = find_handle<Window>(ended.window);
    if (!window)
        return;
    window->queue->remove_timer(ended.window, hover_timer);
    const UINT message = (ended.flags & TME_NONCLIENT) ? WM_NCMOUSELEAVE : WM_MOUSELEAVE;
    if (ended.flags & TME_LEAVE)
        window->queue->add_input({stamped(ended.window, message, 0, 0)});
}

void restart_hover() {
    auto& tracking = input_state().tracking;
    const auto window = find_handle<Window>(tracking.window);
    if (!window)
        return;
    window->queue->remove_timer(tracking.window, hover_timer);
    if (!(tracking.flags & TME_HOVER))
        return;
    tracking.hover_place = input_state().pointer;
    const std::chrono::milliseconds time(std::max<DWORD>(tracking.hover_time, 1));
    const UINT message = (tracking.flags & TME_NONCLIENT) ? WM_NCMOUSEHOVER : WM_MOUSEHOVER;
    window->queue->timers.push_back(
        {tracking.window, hover_timer, nullptr, time, Clock::now() + time, false, message});
}

} // namespace glport::win32
