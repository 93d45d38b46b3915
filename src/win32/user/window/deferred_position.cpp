#include "base/last_error.hpp"
#include "user/state/window.hpp"

namespace glport::win32 {
namespace {

// Guarded by the system lock.
struct PositionBatch final : Object {
    std::vector<WINDOWPOS> positions;
};

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HDWP BeginDeferWindowPos(int count) {
    if (count < 0)
        return fail<HDWP>(ERROR_INVALID_PARAMETER);
    return guarded([] { return add_object(std::make_shared<PositionBatch>()); });
}

HDWP DeferWindowPos(HDWP handle, HWND window, HWND after, int x, int y, int width, int height,
                    UINT flags) {
    const auto batch = find_handle<PositionBatch>(handle);
    if (!batch)
        return fail<HDWP>(ERROR_INVALID_DWP_HANDLE);
    // The program must not end a batch that has failed.
    if (!find_window(window)) {
        remove_object(handle);
        return nullptr;
    }
    return guarded([&] {
        const auto lock = lock_system();
        batch->positions.push_back({window, after, x, y, width, height, flags});
        return handle;
    });
}

BOOL EndDeferWindowPos(HDWP handle) {
    const auto batch = take_handle<PositionBatch>(handle);
    if (!batch)
        return fail(ERROR_INVALID_DWP_HANDLE);
    for (const WINDOWPOS& each : batch->positions)
        SetWindowPos(each.hwnd, each.hwndInsertAfter, each.x, each.y, each.cx, each.cy, each.flags);
    return TRUE;
}
