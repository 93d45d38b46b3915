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

    [[nodiscard]] bool keeps_back_buffer() const noexcept {
        return kind == Kind::window && (format->hides_back_buffer || format->swap_copies);
    }

    Result<void> set_swap_interval(int interval) noexcept {
        // It means nothing without a back buffer to show.
        if (kind == Kind::window && format->double_buffered()) {
            auto set = surface.set_swap_interval(interval);
            if (!set && set.error().code != Errc::unsupported)
                return set;
            paced = !set && interval != 0;
        }
        swap_interval = interval;
        return {};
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

    // See wgl/present.hpp for the rest.

    /// Whether the last swap came from the thread that drew the frame.
    enum class Swapper { unknown, drawing_thread, other_thread };
    std::atomic<Swapper> swapper{Swapper::unknown};
    /// Names a thread. Where each has its own back buffer, that one holds the finished frame.
    std::atomic<const void*> last_released_by{nullptr};
    struct {
        std::mutex mutex;
        Context context;
        Surface copy;
    } helper;
};

} // namespace glport::win32
