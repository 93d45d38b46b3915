#include <glport/window.hpp>

#include "core/request/surface_request.hpp"
#include "core/state/surface_state.hpp"
#include "support/exceptions.hpp"

namespace glport {
using namespace detail;

void WindowLink::resized(Size size) const noexcept {
    const auto surface = surface_.lock();
    if (const DriverCall call; call && surface && check_size(size))
        static_cast<void>(without_exceptions([&] { return surface->measure(size); }));
}

void WindowLink::rescaled(Size size) const noexcept {
    if (const auto surface = surface_.lock();
        surface && !drivers_are_inherited() && check_size(size))
        surface->drop_frames_of_other_sizes(size);
    resized(size);
}

void WindowLink::set_visible(bool visible) const noexcept {
    if (const auto surface = surface_.lock(); surface && !drivers_are_inherited()) {
        const std::lock_guard lock(surface->present_mutex);
        surface->visible = visible;
        surface->shown = nullptr;
    }
}

void WindowLink::destroyed() const noexcept {
    if (const auto surface = surface_.lock(); surface && !drivers_are_inherited()) {
        const std::lock_guard lock(surface->present_mutex);
        surface->lose();
    }
}

} // namespace glport
