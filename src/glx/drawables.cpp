#include "driver/errors.hpp"

#include "glx/device.hpp"
#include "x11/draw_window.hpp"

namespace glport::detail::glx {
namespace {

/// What glport's windows and adopted drawables have in common.
class Swappable : public WindowDrawable {
public:
    explicit Swappable(Device& device) noexcept : device_(device) {}

    Result<void> set_swap_interval(int interval) override {
        x11::Creation creation(*device_.connection);
        int status = 0;
        if (device_.has("GLX_EXT_swap_control"))
            device_.glx.glXSwapIntervalEXT(device_.display, handle, interval);
        else
            status = device_.glx.glXSwapIntervalMESA(static_cast<unsigned>(interval));
        if (creation.refused() || status != 0)
            return device_.connection->failure("glXSwapInterval");
        return {};
    }

    Result<int> buffer_age() override {
        if (auto status = device_.connection->status(); !status)
            return std::move(status).error();
        return query(GLX_BACK_BUFFER_AGE_EXT);
    }

protected:
    [[nodiscard]] int query(int name) const noexcept {
        const x11::OwnCalls own_calls(*device_.connection);
        unsigned value = 0;
        device_.glx.glXQueryDrawable(device_.display, handle, name, &value);
        return static_cast<int>(value);
    }

    void swap_buffers() const noexcept {
        const x11::OwnCalls own_calls(*device_.connection);
        device_.glx.glXSwapBuffers(device_.display, handle);
    }

    Device& device_;
};

// A GLXWindow, because binding a plain X window makes Mesa build its drawable anew each time.
class WindowTarget final : public Swappable {
public:
    WindowTarget(Device& device, Window window)
        : Swappable(device), draw_window_(*device.connection, window) {}
    ~WindowTarget() override { detach(); }

    Result<void> open(const PixelFormat& format, bool transparent,
                      const AttributeList<None>& attributes) {
        auto opened = draw_window_.open(format, transparent, [&](Window window) -> Result<void> {
            x11::Creation creation(*device_.connection);
            device_.prepare_drawable_id();
            handle = device_.glx.glXCreateWindow(device_.display, config_of(format), window,
                                                 attributes.data());
            device_.drawable_ids.add(handle);
            if (!creation.refused() && handle != 0)
                return {};
            Error error = device_.connection->failure("glXCreateWindow");
            detach();
            device_.connection->sync();
            return error;
        });
        first_size = draw_window_.last_size();
        return opened;
    }

    Result<Size> measure(Size /*told*/) override { return draw_window_.measure(); }
    Result<Size> known_size(Size /*told*/) override { return draw_window_.known_size(); }
    void fit(Size size) override { draw_window_.fit(size); }
    Result<void> swap_to_measure() override {
        swap_buffers();
        return {};
    }

    Result<void> swap(std::span<const Rect> /*damage*/) override {
        if (auto ready = draw_window_.before_swap(); !ready)
            return ready;
        swap_buffers();
        return draw_window_.after_swap();
    }

private:
    void detach() noexcept {
        const x11::OwnCalls own_calls(*device_.connection);
        if (handle != 0)
            device_.glx.glXDestroyWindow(device_.display, handle);
        device_.drawable_ids.remove(std::exchange(handle, 0));
    }

    x11::DrawWindow draw_window_;
};

class ForeignTarget final : public Swappable {
public:
    using Swappable::Swappable;

    Result<Size> measure(Size /*told*/) override {
        if (auto status = device_.connection->status(); !status)
            return std::move(status).error();
        const Size size{query(GLX_WIDTH), query(GLX_HEIGHT)};
        if (size.width <= 0)
            return window_gone();
        return size;
    }

    Result<void> swap(std::span<const Rect> /*damage*/) override {
        auto size = measure({});
        if (!size)
            return std::move(size).error();
        swap_buffers();
        return {};
    }
};

class Pbuffer final : public NativeDrawable {
public:
    explicit Pbuffer(Device& device) noexcept : device_(device) {}
    ~Pbuffer() override {
        if (handle == 0)
            return;
        const x11::OwnCalls own_calls(*device_.connection);
        device_.glx.glXDestroyPbuffer(device_.display, handle);
        device_.drawable_ids.remove(handle);
        if (device_.connection->lost())
            device_.connection->sync();
        else
            x11::api().XFlush(device_.display);
    }

private:
    Device& device_;
};

/// Stands in for a pbuffer where the format has none.
class UnmappedWindow final : public NativeDrawable {
public:
    explicit UnmappedWindow(Device& device) : device_(device) {}
    ~UnmappedWindow() override {
        const x11::OwnCalls own_calls(*device_.connection);
        target_.reset();
        if (parent_ != 0 && !device_.connection->lost())
            x11::api().XDestroyWindow(device_.display, parent_);
    }

    Result<void> open(const PixelFormat& format) {
        parent_ =
            x11::api().XCreateWindow(device_.display, DefaultRootWindow(device_.display), 0, 0, 1,
                                     1, 0, CopyFromParent, InputOutput, nullptr, 0, nullptr);
        auto opened = target_.emplace(device_, parent_).open(format, false, {});
        handle = target_->handle;
        return opened;
    }

private:
    Device& device_;
    Window parent_ = 0;
    std::optional<WindowTarget> target_;
};

} // namespace

Result<std::unique_ptr<WindowDrawable>> Device::create_window(const PixelFormat& format,
                                                              const NativeWindow& window,
                                                              const SurfaceRecipe& recipe) {
    const auto id = x11::window_of(window);
    if (!id)
        return id.error();
    if (auto status = connection->status(); !status)
        return std::move(status).error();
    AttributeList<None> attributes;
    if (auto added = attributes.add(recipe.attributes); !added)
        return std::move(added).error();
    return opened<WindowDrawable>(std::make_unique<WindowTarget>(*this, *id), format,
                                  window.transparent, attributes);
}

Result<std::unique_ptr<NativeDrawable>>
Device::create_offscreen(const PixelFormat& format, Size size, const SurfaceRecipe& recipe) {
    if (auto status = connection->status(); !status)
        return std::move(status).error();
    if (!format.offscreen)
        return opened<NativeDrawable>(std::make_unique<UnmappedWindow>(*this), format);
    auto pbuffer = std::make_unique<Pbuffer>(*this);
    AttributeList<None> attributes;
    attributes.add(GLX_PBUFFER_WIDTH, size.width);
    attributes.add(GLX_PBUFFER_HEIGHT, size.height);
    attributes.add(GLX_PRESERVED_CONTENTS, True);
    if (auto added = attributes.add(recipe.attributes); !added)
        return std::move(added).error();
    x11::Creation creation(*connection);
    prepare_drawable_id();
    pbuffer->handle = glx.glXCreatePbuffer(display, config_of(format), attributes.data());
    drawable_ids.add(pbuffer->handle);
    if (creation.refused() || pbuffer->handle == 0)
        return connection->failure("glXCreatePbuffer");
    return std::unique_ptr<NativeDrawable>(std::move(pbuffer));
}

Result<ForeignObjects> Device::wrap(const NativeBinding& binding) {
    const x11::OwnCalls own_calls(*connection);
    const auto format = format_of(static_cast<GLXContext>(binding.context));
    if (!format)
        return foreign_format_unknown();
    ForeignObjects objects{*format, nullptr};
    if (binding.draw != 0) {
        objects.draw = std::make_unique<ForeignTarget>(*this);
        objects.draw->handle = binding.draw;
        objects.draw->first_size = *objects.draw->measure({});
    }
    return objects;
}

} // namespace glport::detail::glx
