#pragma once

#include "base/handles.hpp"
#include "gdi/formats.hpp"

#include <atomic>
#include <chrono>
#include <mutex>

namespace glport::win32 {

/// A surface, and what WGL keeps beside it. The threads that draw to it share it with its drawable,
/// so it outlasts a window, DC or bitmap that is deleted under them.
struct Target {
    enum class Kind { window, bitmap, offscreen };

    [[nodiscard]] bool emulates_front_buffer() const noexcept {
        return kind == Kind::window && format->hides_back_buffer;
    }

    Kind kind = Kind::window;
    const Format* format = nullptr;
    std::shared_ptr<Object> bitmap; ///< Owns the pixels, and so precedes the surface.
    Surface surface;
    /// Its drawable is gone or has another target, so no DC leads here any more.
    std::atomic<bool> retired{false};

    std::atomic<int> swap_interval{1};
    /// The clock stands in for a swap interval that the driver does not have.
    std::atomic<bool> paced{false};
    std::atomic<std::chrono::steady_clock::time_point> last_swap{};

    /// See wgl/front_buffer.hpp.
    struct {
        std::mutex mutex;
        Context blit_context;
        Surface copy;
    } front;
};

} // namespace glport::win32
