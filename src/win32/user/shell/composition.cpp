// What a compositor does with a window: opacity, transparency and the frame's theme.

#include "base/last_error.hpp"
#include "user/native/x11.hpp"
#include "user/sdl/screen.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"

#include <dwmapi.h>

#include <thread>
#include <utility>

namespace glport::win32 {
namespace {

HRESULT set_transparent(HWND handle, bool transparent) {
    const auto window = find_window(handle);
    if (!window || window->is_desktop())
        return E_HANDLE;
    if (window->locked_parent() || window->host->is_adopted())
        return E_INVALIDARG;
    run_on_owner(*window, [&] {
        auto lock = lock_system();
        const bool changes = std::exchange(window->state.transparent, transparent) != transparent;
        lock.unlock();
        if (changes)
            window->rebuild();
        return 0;
    });
    return S_OK;
}

template <class Value>
HRESULT give_attribute(void* target, DWORD size, Value value) {
    if (!target || size < sizeof value)
        return E_INVALIDARG;
    *static_cast<Value*>(target) = value;
    return S_OK;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL SetLayeredWindowAttributes(HWND handle, COLORREF /*key*/, BYTE alpha, DWORD flags) {
    const auto window = find_window(handle);
    if (!window)
        return FALSE;
    auto lock = lock_system();
    if (!(window->state.ex_style & WS_EX_LAYERED) || (flags & ~DWORD{LWA_ALPHA | LWA_COLORKEY}))
        return fail(ERROR_INVALID_PARAMETER);
    if (flags & LWA_COLORKEY)
        return fail(ERROR_NOT_SUPPORTED);
    window->state.layer_flags = flags;
    if (flags & LWA_ALPHA)
        window->state.opacity = alpha;
    lock.unlock();
    window->host->update({});
    return TRUE;
}

BOOL GetLayeredWindowAttributes(HWND handle, COLORREF* key, BYTE* alpha, DWORD* flags) {
    const auto window = find_window(handle);
    const WindowState state = window ? window->snapshot() : WindowState{};
    if (!state.layer_flags)
        return FALSE;
    if (key)
        *key = 0;
    if (alpha)
        *alpha = state.opacity;
    if (flags)
        *flags = *state.layer_flags;
    return TRUE;
}

HRESULT DwmIsCompositionEnabled(BOOL* enabled) {
    if (!enabled)
        return E_INVALIDARG;
    *enabled = FALSE;
    return guarded(
        [&] {
            with_video([&] {
                *enabled =
                    is_wayland() || (native_display() && is_x11_composited(native_display()));
            });
            return S_OK;
        },
        E_OUTOFMEMORY);
}

HRESULT DwmEnableBlurBehindWindow(HWND window, const DWM_BLURBEHIND* blur) {
    if (!blur)
        return E_INVALIDARG;
    if (blur->dwFlags & DWM_BB_ENABLE)
        return set_transparent(window, blur->fEnable);
    return IsWindow(window) ? S_OK : E_HANDLE;
}

// A negative margin makes the whole window glass. Other margins are for a frame that is not drawn
// here.
HRESULT DwmExtendFrameIntoClientArea(HWND window, const MARGINS* margins) {
    if (!margins)
        return E_INVALIDARG;
    if (std::min({margins->cxLeftWidth, margins->cxRightWidth, margins->cyTopHeight,
                  margins->cyBottomHeight}) < 0)
        return set_transparent(window, true);
    return IsWindow(window) ? S_OK : E_HANDLE;
}

// What shows through a window is not tinted.
HRESULT DwmGetColorizationColor(DWORD* color, BOOL* opaque) {
    if (!color || !opaque)
        return E_INVALIDARG;
    *color = 0;
    *opaque = FALSE;
    return S_OK;
}

HRESULT DwmGetWindowAttribute(HWND handle, DWORD attribute, PVOID value, DWORD size) {
    const auto window = find_window(handle);
    RECT rect{};
    if (!window || !GetWindowRect(handle, &rect))
        return E_HANDLE;
    switch (attribute) {
    case DWMWA_EXTENDED_FRAME_BOUNDS: return give_attribute(value, size, rect);
    case DWMWA_CLOAKED: return give_attribute(value, size, DWORD{0});
    case DWMWA_USE_IMMERSIVE_DARK_MODE:
        return give_attribute(value, size, BOOL{window->snapshot().dark_frame});
    default: return E_INVALIDARG;
    }
}

HRESULT DwmSetWindowAttribute(HWND handle, DWORD attribute, LPCVOID value, DWORD size) {
    const auto window = find_window(handle);
    if (!window)
        return E_HANDLE;
    if (attribute != DWMWA_USE_IMMERSIVE_DARK_MODE || !value || size != sizeof(BOOL))
        return E_INVALIDARG;
    auto lock = lock_system();
    window->state.dark_frame = *static_cast<const BOOL*>(value) != FALSE;
    lock.unlock();
    window->host->update({});
    return S_OK;
}

// Programs call this in place of a swap interval. The clock stands in for the compositor's frames.
HRESULT DwmFlush() {
    const auto all = guarded(monitors);
    if (all.empty())
        return HRESULT_FROM_WIN32(ERROR_DEVICE_NOT_CONNECTED);
    const auto period =
        Clock::duration(std::chrono::seconds(1)) / std::max(all.front().mode.refresh_rate, 1);
    std::this_thread::sleep_for(period - Clock::now().time_since_epoch() % period);
    return S_OK;
}
