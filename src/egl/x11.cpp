#include "driver/errors.hpp"
#include "egl/drawables.hpp"
#include "x11/draw_window.hpp"

#include <cstdlib>

namespace glport::detail::egl {
namespace {

class X11Target final : public Swappable {
public:
    X11Target(Device& device, x11::Connection& connection, Window window)
        : Swappable(device), connection_(connection), draw_window_(connection, window) {}
    ~X11Target() override { destroy_surface(); }

    Result<void> open(const WindowRecipe& recipe) {
        recipe_ = recipe;
        auto opened = draw_window_.open(recipe.format, recipe.transparent, [&](Window window) {
            return create_surface(recipe, reinterpret_cast<void*>(window));
        });
        first_size = draw_window_.last_size();
        return opened;
    }

    Result<Size> measure(Size /*told*/) override { return draw_window_.measure(); }
    Result<Size> known_size(Size /*told*/) override { return draw_window_.known_size(); }
    void fit(Size size) override { draw_window_.fit(size); }
    Result<void> refresh() override {
        if (device_.workarounds.has(Workaround::query_size_after_resize))
            static_cast<void>(Swappable::measure({}));
        if (!device_.workarounds.has(Workaround::new_surface_after_resize))
            return {};
        destroy_surface();
        interval_is_lost_ = interval_.has_value();
        return create_surface(recipe_, reinterpret_cast<void*>(draw_window_.drawn_to()));
    }

    Result<void> set_swap_interval(int interval) override {
        interval_ = interval;
        return Swappable::set_swap_interval(interval);
    }

    Result<void> swap_to_measure() override { return Swappable::swap({}); }

    Result<std::unique_ptr<WindowDrawable>> make_sibling() override {
        if (auto server = connection_.status(); !server)
            return std::move(server).error();
        return opened<WindowDrawable>(
            std::make_unique<X11Target>(device_, connection_, draw_window_.window()), recipe_);
    }

    Result<void> swap(std::span<const Rect> damage) override {
        if (auto ready = draw_window_.before_swap(); !ready)
            return ready;
        if (std::exchange(interval_is_lost_, false))
            static_cast<void>(Swappable::set_swap_interval(*interval_));
        auto swapped = Swappable::swap(damage);
        auto window = draw_window_.after_swap();
        return window ? std::move(swapped) : std::move(window);
    }

private:
    x11::Connection& connection_;
    x11::DrawWindow draw_window_;
    WindowRecipe recipe_;
    std::optional<int> interval_;
    bool interval_is_lost_ = false;
};

class X11Device final : public Device {
public:
    X11Device(SharedDisplay shared, std::unique_ptr<x11::Connection>&& connection)
        : Device(std::move(shared)), connection_(std::move(connection)) {
        default_visual = DefaultVisual(connection_->display, connection_->screen)->visualid;
        alpha_visual = connection_->alpha_visual();
        declare_windows();
        declare(Capability::xcb, true);
    }
    ~X11Device() override { close_display(); }

    Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                          const NativeWindow& window,
                                                          const SurfaceRecipe& recipe) override {
        const auto id = x11::window_of(window);
        if (!id)
            return id.error();
        if (auto server = status(); !server)
            return std::move(server).error();
        return opened<WindowDrawable>(std::make_unique<X11Target>(*this, *connection_, *id),
                                      WindowRecipe{format, recipe, window.transparent});
    }

    int bind(std::uintptr_t draw, std::uintptr_t read, void* context) override {
        return connection_->lost() ? 0 : Device::bind(draw, read, context);
    }

    Result<void> status() noexcept override {
        connection_->poll();
        return connection_->status();
    }

    [[nodiscard]] std::string window_format_advice() const override {
        if (driver_is_elsewhere())
            return ". This driver draws only to windows of the X server that DISPLAY names";
        return depth() == 24
                   ? ""
                   : text(". The X screen has depth {}, where EGL may have few formats for "
                          "windows or none; the glx backend has more",
                          depth());
    }

    [[nodiscard]] DeviceInfo info() const override {
        DeviceInfo info = Device::info();
        info.platform = Platform::x11;
        info.native_display = connection_->display;
        return info;
    }

private:
    [[nodiscard]] int depth() const noexcept {
        return DefaultDepth(connection_->display, connection_->screen);
    }

    [[nodiscard]] bool driver_is_elsewhere() const noexcept {
        return !on_default_server_ && workarounds.has(Workaround::windows_on_default_server_only);
    }

    // NVIDIA sets the window bit also on configs that have no visual.
    void set_uses(PixelFormat& format, EGLint surface_types) const noexcept override {
        Device::set_uses(format, surface_types);
        if (workarounds.has(Workaround::use_default_visual))
            format.native_visual = depth() == 24 ? default_visual : 0;
        if (driver_is_elsewhere())
            format.native_visual = 0;
        format.window =
            format.window && format.native_visual != 0 &&
            (format.samples == 0 || !workarounds.has(Workaround::no_multisampled_windows));
        format.transparent =
            format.window && format.alpha_bits > 0 && connection_->has_alpha(format.native_visual);
    }

    std::unique_ptr<x11::Connection> connection_;
    const bool on_default_server_ = x11::without_screen(DisplayString(connection_->display)) ==
                                    x11::without_screen(or_empty(std::getenv("DISPLAY")));
};

} // namespace

Result<std::unique_ptr<NativeDevice>> open_x11(const DeviceOptions& options) {
    auto connection = x11::Connection::open(options);
    if (!connection)
        return std::move(connection).error();
    auto display = SharedDisplay::open(EGL_PLATFORM_X11_KHR, (*connection)->display,
                                       SharedDisplay::Lifetime::counted);
    if (!display)
        return std::move(display).error();
    return Device::if_usable(
        std::make_unique<X11Device>(*std::move(display), std::move(*connection)));
}

} // namespace glport::detail::egl
