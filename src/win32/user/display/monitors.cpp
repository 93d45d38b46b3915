#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "user/display/devices.hpp"
#include "user/state/tree.hpp"

namespace glport::win32 {
namespace {

struct MonitorObject final : Object {
    explicit MonitorObject(std::size_t its_index) : index(its_index) {}
    const std::size_t index;
};

HMONITOR handle_of(const Monitor& monitor) {
    const auto lock = lock_system();
    auto& handles = immortal<std::vector<HMONITOR>>();
    while (handles.size() <= monitor.index)
        handles.push_back(add_handle<HMONITOR>(std::make_shared<MonitorObject>(handles.size())));
    return handles[monitor.index];
}

// The area that the two share, or if there is none, minus the square of their distance.
double closeness(const RECT& a, const RECT& b) {
    const RECT shared = common_part(a, b);
    const double width = static_cast<double>(shared.right) - shared.left;
    const double height = static_cast<double>(shared.bottom) - shared.top;
    if (width > 0 && height > 0)
        return width * height;
    return -(std::min(width, 0.0) * width + std::min(height, 0.0) * height);
}

template <class Info>
BOOL describe_monitor(HMONITOR handle, LPMONITORINFO info) {
    if (!info || (info->cbSize != sizeof(MONITORINFO) && info->cbSize != sizeof(Info)))
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const auto monitor = find_monitor(handle);
        if (!monitor)
            return FALSE;
        *info = {info->cbSize, monitor->rect, monitor->work,
                 monitor->index == 0 ? MONITORINFOF_PRIMARY : 0U};
        if (info->cbSize == sizeof(Info))
            copy_text(device_name(*monitor), static_cast<Info*>(info)->szDevice, CCHDEVICENAME);
        return TRUE;
    });
}

} // namespace

std::optional<Monitor> find_monitor(HMONITOR handle) {
    const auto object = find_handle<MonitorObject>(handle);
    const auto all = object ? monitors() : std::vector<Monitor>{};
    return object && object->index < all.size()
               ? all[object->index]
               : fail<std::optional<Monitor>>(ERROR_INVALID_MONITOR_HANDLE);
}

} // namespace glport::win32

using namespace glport::win32;

HMONITOR MonitorFromRect(LPCRECT given, DWORD otherwise) {
    if (!given)
        return fail<HMONITOR>(ERROR_NOACCESS);
    const RECT rect = is_empty(*given) ? moved({0, 0, 1, 1}, given->left, given->top) : *given;
    return guarded([&]() -> HMONITOR {
        const auto all = monitors();
        const auto best =
            std::max_element(all.begin(), all.end(), [&](const Monitor& a, const Monitor& b) {
                return closeness(a.rect, rect) < closeness(b.rect, rect);
            });
        if (best == all.end())
            return nullptr;
        if (closeness(best->rect, rect) > 0 || otherwise == MONITOR_DEFAULTTONEAREST)
            return handle_of(*best);
        return otherwise == MONITOR_DEFAULTTOPRIMARY ? handle_of(all.front()) : nullptr;
    });
}

HMONITOR MonitorFromPoint(POINT point, DWORD otherwise) {
    const RECT rect{point.x, point.y, point.x, point.y};
    return MonitorFromRect(&rect, otherwise);
}

// A minimised window is where it was before.
HMONITOR MonitorFromWindow(HWND handle, DWORD otherwise) {
    const auto window = find_handle<Window>(handle);
    if (!window)
        return otherwise == MONITOR_DEFAULTTONULL
                   ? nullptr
                   : MonitorFromPoint({INT16_MIN, INT16_MIN}, MONITOR_DEFAULTTOPRIMARY);
    auto lock = lock_system();
    const RECT rect = screen_rect(*window);
    lock.unlock();
    return MonitorFromRect(&rect, otherwise);
}

BOOL GetMonitorInfoA(HMONITOR monitor, LPMONITORINFO info) {
    return describe_monitor<MONITORINFOEXA>(monitor, info);
}

BOOL GetMonitorInfoW(HMONITOR monitor, LPMONITORINFO info) {
    return describe_monitor<MONITORINFOEXW>(monitor, info);
}

// With a window's DC, the rectangles are in that window and no larger than it.
BOOL EnumDisplayMonitors(HDC dc, LPCRECT within, MONITORENUMPROC visit, LPARAM parameter) {
    RECT window{};
    if (!visit || (dc && !GetWindowRect(WindowFromDC(dc), &window)))
        return fail(visit ? ERROR_INVALID_HANDLE : ERROR_INVALID_PARAMETER);
    for (const Monitor& monitor : guarded(monitors)) {
        RECT whole =
            dc ? moved(common_part(monitor.rect, window), -window.left, -window.top) : monitor.rect;
        RECT part = within ? common_part(whole, *within) : whole;
        if (!is_empty(part) && !visit(handle_of(monitor), dc, dc ? &part : &whole, parameter))
            return FALSE;
    }
    return TRUE;
}
