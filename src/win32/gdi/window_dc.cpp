#include <windows.h>

#include "base/last_error.hpp"
#include "gdi/drawable.hpp"

namespace glport::win32 {
namespace {

class WindowDrawable final : public Drawable, public WindowGraphics {
public:
    explicit WindowDrawable(const std::shared_ptr<GraphicsWindow>& window)
        : Drawable(window->has_own_dc() ? Sharing::owned : Sharing::cached), window_(window),
          handle_(window->handle()) {}

    const Result<Device>& device() const override {
        const auto window = window_.lock();
        return window ? window->device() : Drawable::device();
    }
    HWND window() const noexcept override { return handle_; }
    void window_destroyed() noexcept override { close(); }
    void native_window_replaced() noexcept override {
        std::shared_ptr<Target> former;
        {
            const std::lock_guard lock(mutex_);
            former = retire_target();
            swap_interval_ = former ? former->swap_interval.load() : swap_interval_;
        }
        follow_new_target();
    }

private:
    std::shared_ptr<Target> make_target(const Format& format) override {
        const auto window = window_.lock();
        if (!window)
            return fail(ERROR_INVALID_HANDLE, nullptr);
        if (window->is_desktop())
            return Drawable::make_target(format);
        auto target =
            new_target(Target::Kind::window, format, window->create_surface(format.native));
        if (target && swap_interval_ != 1)
            static_cast<void>(target->set_swap_interval(swap_interval_));
        return target;
    }

    const std::weak_ptr<GraphicsWindow> window_;
    HWND handle_;
    int swap_interval_ = 1; ///< Of the former native window.
};

std::shared_ptr<WindowGraphics> make_drawable(const std::shared_ptr<GraphicsWindow>& window) {
    return std::make_shared<WindowDrawable>(window);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HDC GetDC(HWND handle) {
    return guarded([&] {
        const auto window = find_graphics_window(handle ? handle : GetDesktopWindow());
        const auto graphics = window ? window->graphics(make_drawable) : nullptr;
        if (!graphics)
            return fail<HDC>(ERROR_INVALID_WINDOW_HANDLE);
        return static_cast<WindowDrawable&>(*graphics).acquire_dc();
    });
}

// Windows too goes by the DC alone.
int ReleaseDC(HWND /*window*/, HDC handle) {
    const auto dc = checked_dc(handle);
    if (!dc || !dc->drawable->window())
        return fail<int>(ERROR_INVALID_HANDLE);
    return dc->drawable->release_dc(*dc, true);
}

HWND WindowFromDC(HDC handle) {
    const auto dc = checked_dc(handle);
    return dc ? dc->drawable->window() : nullptr;
}
