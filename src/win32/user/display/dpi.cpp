// Every awareness sees the same: 96 DPI, with one unit for each pixel that GL draws.

#include "base/last_error.hpp"
#include "user/display/devices.hpp"

#include <shellscalingapi.h>
#include <winuser.h>

#include <atomic>
#include <utility>

namespace glport::win32 {
namespace {

// Both are null until they are set.
std::atomic<DPI_AWARENESS_CONTEXT> process_awareness{nullptr};
thread_local DPI_AWARENESS_CONTEXT thread_awareness = nullptr;

DPI_AWARENESS_CONTEXT or_unaware(DPI_AWARENESS_CONTEXT awareness) {
    return awareness ? awareness : DPI_AWARENESS_CONTEXT_UNAWARE;
}

HRESULT check_monitor(HMONITOR monitor) {
    return guarded([&] { return find_monitor(monitor) ? S_OK : E_INVALIDARG; }, E_OUTOFMEMORY);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

DPI_AWARENESS GetAwarenessFromDpiAwarenessContext(DPI_AWARENESS_CONTEXT awareness) {
    if (awareness == DPI_AWARENESS_CONTEXT_UNAWARE ||
        awareness == DPI_AWARENESS_CONTEXT_UNAWARE_GDISCALED)
        return DPI_AWARENESS_UNAWARE;
    if (awareness == DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE ||
        awareness == DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2)
        return DPI_AWARENESS_PER_MONITOR_AWARE;
    return awareness == DPI_AWARENESS_CONTEXT_SYSTEM_AWARE ? DPI_AWARENESS_SYSTEM_AWARE
                                                           : DPI_AWARENESS_INVALID;
}

BOOL IsValidDpiAwarenessContext(DPI_AWARENESS_CONTEXT awareness) {
    return GetAwarenessFromDpiAwarenessContext(awareness) != DPI_AWARENESS_INVALID;
}

BOOL AreDpiAwarenessContextsEqual(DPI_AWARENESS_CONTEXT a, DPI_AWARENESS_CONTEXT b) {
    return a == b && IsValidDpiAwarenessContext(a);
}

BOOL SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT awareness) {
    if (!IsValidDpiAwarenessContext(awareness))
        return fail(ERROR_INVALID_PARAMETER);
    DPI_AWARENESS_CONTEXT unset = nullptr;
    return process_awareness.compare_exchange_strong(unset, awareness) ? TRUE
                                                                       : fail(ERROR_ACCESS_DENIED);
}

BOOL SetProcessDPIAware() {
    DPI_AWARENESS_CONTEXT unset = nullptr;
    process_awareness.compare_exchange_strong(unset, DPI_AWARENESS_CONTEXT_SYSTEM_AWARE);
    return TRUE;
}

HRESULT SetProcessDpiAwareness(PROCESS_DPI_AWARENESS awareness) {
    const auto level = static_cast<LONG_PTR>(awareness);
    if (level < PROCESS_DPI_UNAWARE || level > PROCESS_PER_MONITOR_DPI_AWARE)
        return E_INVALIDARG;
    return SetProcessDpiAwarenessContext(reinterpret_cast<DPI_AWARENESS_CONTEXT>(-1 - level))
               ? S_OK
               : E_ACCESSDENIED;
}

HRESULT GetProcessDpiAwareness(HANDLE process, PROCESS_DPI_AWARENESS* awareness) {
    if (!awareness || (process && process != INVALID_HANDLE_VALUE))
        return E_INVALIDARG;
    *awareness = static_cast<PROCESS_DPI_AWARENESS>(
        GetAwarenessFromDpiAwarenessContext(or_unaware(process_awareness)));
    return S_OK;
}

DPI_AWARENESS_CONTEXT GetThreadDpiAwarenessContext() {
    return thread_awareness ? thread_awareness : or_unaware(process_awareness);
}

DPI_AWARENESS_CONTEXT SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT awareness) {
    if (!IsValidDpiAwarenessContext(awareness))
        return fail<DPI_AWARENESS_CONTEXT>(ERROR_INVALID_PARAMETER);
    DPI_AWARENESS_CONTEXT former = GetThreadDpiAwarenessContext();
    thread_awareness = awareness;
    return former;
}

BOOL IsProcessDPIAware() {
    return GetAwarenessFromDpiAwarenessContext(GetThreadDpiAwarenessContext()) !=
           DPI_AWARENESS_UNAWARE;
}

DPI_AWARENESS_CONTEXT GetWindowDpiAwarenessContext(HWND window) {
    return IsWindow(window) ? or_unaware(process_awareness) : nullptr;
}

// The window system scales the frames that it draws.
BOOL EnableNonClientDpiScaling(HWND window) {
    return IsWindow(window);
}

UINT GetDpiForSystem() {
    return USER_DEFAULT_SCREEN_DPI;
}

UINT GetDpiForWindow(HWND window) {
    return IsWindow(window) ? USER_DEFAULT_SCREEN_DPI : 0;
}

HRESULT GetDpiForMonitor(HMONITOR monitor, MONITOR_DPI_TYPE type, UINT* x, UINT* y) {
    const HRESULT result =
        x && y && static_cast<UINT>(type) <= MDT_RAW_DPI ? check_monitor(monitor) : E_INVALIDARG;
    if (SUCCEEDED(result))
        *x = *y = USER_DEFAULT_SCREEN_DPI;
    return result;
}

HRESULT GetScaleFactorForMonitor(HMONITOR monitor, DEVICE_SCALE_FACTOR* scale) {
    if (!scale)
        return E_INVALIDARG;
    *scale = SCALE_100_PERCENT;
    return check_monitor(monitor);
}

int GetSystemMetricsForDpi(int index, UINT dpi) {
    const bool scales =
        index == SM_CXICON || index == SM_CYICON || index == SM_CXSMICON || index == SM_CYSMICON;
    return scales ? MulDiv(GetSystemMetrics(index), static_cast<int>(dpi), USER_DEFAULT_SCREEN_DPI)
                  : GetSystemMetrics(index);
}

BOOL AdjustWindowRectExForDpi(LPRECT rect, DWORD style, BOOL menu, DWORD ex_style, UINT /*dpi*/) {
    return AdjustWindowRectEx(rect, style, menu, ex_style);
}
