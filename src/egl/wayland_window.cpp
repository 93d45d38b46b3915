#include "egl/wayland_window.hpp"

namespace glport::detail::egl {

Result<void> WaylandWindow::open(const WindowRecipe& recipe, void* surface, Size size) {
    recipe_ = recipe;
    first_size = wanted_ = size;
    if (auto paced = pacer_.open(connection_, surface); !paced)
        return paced;
    window_ = {wl_.wl_egl_window_create(pacer_.surface(), size.width, size.height),
               wl_.wl_egl_window_destroy};
    return window_ ? attach() : connection_.failure();
}

// G12: a compositor would blend the window by its alpha.
Result<void> WaylandWindow::attach() {
    if (own_surface_ || recipe_.format.alpha_bits == 0)
        return create_surface(recipe_, window_.get());
    if (device_.has("EGL_EXT_present_opaque") &&
        !device_.workarounds.has(Workaround::opaque_by_region)) {
        auto created = create_surface(recipe_, window_.get(), !recipe_.transparent);
        // NVIDIA's driver lists it even where its Wayland library is too old for it.
        if (created || created.error().native_code != EGL_BAD_ATTRIBUTE)
            return created;
    }
    auto created = create_surface(recipe_, window_.get());
    return created ? connection_.set_opaque(pacer_.surface(), !recipe_.transparent) : created;
}

Result<Size> WaylandWindow::measure(Size told) {
    if (auto server = connection_.status(); !server)
        return std::move(server).error();
    return told;
}

void WaylandWindow::fit(Size size) {
    required_.update(size);
    const std::lock_guard lock(mutex_);
    wanted_ = size;
    if (swapping_)
        resize_pending_ = true;
    else
        wl_.wl_egl_window_resize(window_.get(), size.width, size.height, 0, 0);
}

bool WaylandWindow::has_wanted_size() {
    const auto size = Swappable::measure({});
    return size && *size == wanted();
}

// A driver keeps the size of a back buffer that it has already taken, until the next swap.
Result<void> WaylandWindow::refresh() {
    if (has_wanted_size())
        return {};
    destroy_surface();
    driver_waits_ = true;
    return attach();
}

Result<std::unique_ptr<WindowDrawable>> WaylandWindow::make_sibling() {
    return opened<WindowDrawable>(std::make_unique<WaylandWindow>(device_, connection_), recipe_,
                                  pacer_.surface(), wanted());
}

Result<void> WaylandWindow::stop_driver_waiting() {
    auto result = driver_waits_ ? Swappable::set_swap_interval(0) : Result<void>();
    driver_waits_ = !result;
    return result;
}

Result<void> WaylandWindow::swap(std::span<const Rect> damage) {
    return swap(damage, required_);
}

Result<void> WaylandWindow::swap(std::span<const Rect> damage, RequiredSize& required) {
    auto result = connection_.status();
    if (result)
        result = stop_driver_waiting();
    if (!result)
        return result;
    if (paced_)
        pacer_.wait_and_request();
    set_swapping(true);
    dropped_frame = !required.admits([&] { return *Swappable::measure({}); });
    if (!dropped_frame)
        result = Swappable::swap(damage);
    set_swapping(false);
    return result ? connection_.status() : result;
}

Result<void> WaylandWindow::set_swap_interval(int interval) {
    paced_ = interval != 0;
    return {};
}

Size WaylandWindow::wanted() {
    const std::lock_guard lock(mutex_);
    return wanted_;
}

void WaylandWindow::set_swapping(bool swapping) {
    const std::lock_guard lock(mutex_);
    swapping_ = swapping;
    if (std::exchange(resize_pending_, false))
        wl_.wl_egl_window_resize(window_.get(), wanted_.width, wanted_.height, 0, 0);
}

} // namespace glport::detail::egl
