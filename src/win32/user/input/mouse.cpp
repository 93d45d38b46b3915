#include "base/last_error.hpp"
#include "user/sdl/pointer.hpp"
#include "user/sdl/video.hpp"
#include "user/state/routing.hpp"
#include "user/state/tree.hpp"

#include <SDL_mouse.h>

#include <utility>

namespace glport::win32 {
namespace {

// Needs the system lock.
void track_mouse(const Window& window, const TRACKMOUSEEVENT& request) {
    auto& input = input_state();
    auto& tracking = input.tracking;
    const DWORD asked = request.dwFlags & (TME_HOVER | TME_LEAVE);
    if (request.dwFlags & TME_CANCEL) {
        if (tracking.window == window.hwnd) {
            tracking.flags &= ~asked;
            restart_hover();
        }
        return;
    }
    const bool is_inside = input.under_pointer == window.hwnd ||
                           (input.under_pointer && window.queue->mouse_window == window.hwnd &&
                            contains(screen_rect(window), input.pointer));
    if (!is_inside) {
        const UINT message = (request.dwFlags & TME_NONCLIENT) ? WM_NCMOUSELEAVE : WM_MOUSELEAVE;
        if (asked & TME_LEAVE)
            window.queue->add_input({stamped(window.hwnd, message, 0, 0)});
        return;
    }
    if (tracking.window != window.hwnd)
        end_mouse_tracking();
    tracking.window = window.hwnd;
    tracking.flags =
        (tracking.flags & (TME_HOVER | TME_LEAVE)) | asked | (request.dwFlags & TME_NONCLIENT);
    if (asked & TME_HOVER) {
        tracking.hover_time =
            request.dwHoverTime == HOVER_DEFAULT ? usual_hover_time : request.dwHoverTime;
        restart_hover();
    }
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HCURSOR SetCursor(HCURSOR handle) {
    const IconRef image = find_handle<Icon>(handle);
    if (handle && !image)
        return fail<HCURSOR>(ERROR_INVALID_CURSOR_HANDLE);
    auto lock = lock_system();
    const IconRef former = std::exchange(input_state().cursor, image);
    lock.unlock();
    if (former != image)
        with_own_video(update_native_pointer);
    return former ? former->handle : nullptr;
}

HCURSOR GetCursor() {
    const auto lock = lock_system();
    return input_state().cursor ? input_state().cursor->handle : nullptr;
}

int ShowCursor(BOOL show) {
    auto lock = lock_system();
    const int count = input_state().cursor_count += show ? 1 : -1;
    lock.unlock();
    if (count == (show ? 0 : -1))
        with_own_video(update_native_pointer);
    return count;
}

BOOL GetCursorPos(LPPOINT point) {
    if (!point)
        return fail(ERROR_NOACCESS);
    with_own_video(read_native_pointer);
    const auto lock = lock_system();
    *point = input_state().pointer;
    return TRUE;
}

BOOL SetCursorPos(int x, int y) {
    const RECT wanted = clamped_rect(x, y, 0, 0);
    auto lock = lock_system();
    const POINT place = input_state().clipped({wanted.left, wanted.top});
    const auto hovered = find_handle<Window>(input_state().under_pointer);
    const auto root = hovered ? root_of(*hovered) : top_level_at(place);
    const RECT rect = root ? root->state.rect : RECT{};
    lock.unlock();
    // Only a warp within a window is not taken for travel of the mouse.
    if (root)
        root->host->warp_pointer({place.x - rect.left, place.y - rect.top});
    else
        with_own_video([&] { SDL_WarpMouseGlobal(place.x, place.y); });
    lock.lock();
    input_state().pointer = place;
    return TRUE;
}

BOOL ClipCursor(const RECT* rect) {
    if (rect && (rect->left > rect->right || rect->top > rect->bottom))
        return FALSE;
    POINT place{};
    GetCursorPos(&place);
    auto lock = lock_system();
    input_state().clip = rect ? std::optional(*rect) : std::nullopt;
    const POINT allowed = input_state().clipped(place);
    lock.unlock();
    if (allowed.x != place.x || allowed.y != place.y)
        SetCursorPos(allowed.x, allowed.y);
    with_own_video(update_native_pointer);
    return TRUE;
}

BOOL GetClipCursor(LPRECT rect) {
    if (!rect)
        return fail(ERROR_NOACCESS);
    const RECT size{0, 0, GetSystemMetrics(SM_CXVIRTUALSCREEN),
                    GetSystemMetrics(SM_CYVIRTUALSCREEN)};
    const RECT screen =
        moved(size, GetSystemMetrics(SM_XVIRTUALSCREEN), GetSystemMetrics(SM_YVIRTUALSCREEN));
    const auto lock = lock_system();
    *rect = common_part(input_state().clip.value_or(screen), screen);
    return TRUE;
}

BOOL TrackMouseEvent(LPTRACKMOUSEEVENT request) {
    if (!request || request->cbSize != sizeof *request)
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const auto lock = lock_system();
        if (request->dwFlags & TME_QUERY) {
            const auto& tracking = input_state().tracking;
            *request = {sizeof *request};
            if (tracking.flags & (TME_HOVER | TME_LEAVE))
                *request = {sizeof *request, tracking.flags, tracking.window, tracking.hover_time};
            return TRUE;
        }
        const auto window = find_window(request->hwndTrack);
        if (window && !window->is_desktop())
            track_mouse(*window, *request);
        return window ? TRUE : FALSE;
    });
}

UINT GetDoubleClickTime() {
    return double_click_time;
}
