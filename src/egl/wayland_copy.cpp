#include "egl/wayland_copy.hpp"

#include "support/shared_by_key.hpp"

namespace glport::detail::egl {
namespace {

struct Frame {
    std::uintptr_t buffer;
    Size size;
    std::span<const Rect> damage;
    int interval;
    RequiredSize& required;
    bool dropped = false;
};

/// The way from one Surface's drawables to its wl_surface.
class Presenter {
public:
    Presenter(Device& its_device, wayland::Connection& its_connection, WindowRecipe its_recipe,
              void* surface)
        : device(its_device), connection(its_connection), recipe(std::move(its_recipe)),
          surface_(surface), turn_(shared_by_key<Turn>(surface)) {}
    Presenter(const Presenter&) = delete;
    Presenter& operator=(const Presenter&) = delete;
    ~Presenter() {
        const std::lock_guard lock(turn_->mutex);
        if (turn_->holder == this)
            turn_->holder = nullptr;
        close();
    }

    /// With the frame's buffer current, which it is again afterwards.
    Result<void> present(Frame& frame) {
        const std::lock_guard lock(turn_->mutex);
        if (Presenter* former = std::exchange(turn_->holder, this); former && former != this)
            former->close();
        if (window_) {
            window_->fit(frame.size);
            if (!window_->has_wanted_size())
                close();
        }
        if (!window_) {
            frame.damage = {};
            if (auto ready = open(frame.size); !ready)
                return ready;
        }
        const Api& egl = device.egl;
        EGLContext const caller = egl.eglGetCurrentContext();
        const auto read = reinterpret_cast<std::uintptr_t>(egl.eglGetCurrentSurface(EGL_READ));
        // The caller's context may have ReleaseBehavior::none.
        flush_();
        auto result = copy_and_swap(frame);
        if (!device.bind(frame.buffer, read, caller) && result)
            result = device.explain("eglMakeCurrent");
        return result;
    }

    Device& device;
    wayland::Connection& connection;
    const WindowRecipe recipe;

private:
    /// Of the Surfaces on one wl_surface, only the one that swapped last has a swapchain.
    struct Turn {
        std::mutex mutex;
        Presenter* holder = nullptr;
    };

    Result<void> open(Size size) {
        ContextRecipe plain;
        if (!device.supports(Capability::opengl))
            plain.options = {glport::Api::gles, {3, 0}};
        auto copier = device.create_context(recipe.format, plain);
        if (!copier)
            return std::move(copier).error();
        auto window = std::make_unique<WaylandWindow>(device, connection);
        if (auto ready = window->open(recipe, surface_, size); !ready)
            return ready;
        copier_ = *std::move(copier);
        window_ = std::move(window);
        return {};
    }

    // The context goes too, since it would keep the swapchain alive.
    void close() noexcept {
        copier_.reset();
        window_.reset();
    }

    Result<void> copy_and_swap(Frame& frame) {
        if (!device.bind(window_->handle, frame.buffer, copier_->handle))
            return device.explain("eglMakeCurrent");
        auto result = window_->stop_driver_waiting();
        if (result)
            result = window_->set_swap_interval(frame.interval);
        if (!result)
            return result;
        constexpr unsigned color_buffer_bit = 0x4000, nearest = 0x2600;
        const Size size = frame.size;
        blit_(0, 0, size.width, size.height, 0, 0, size.width, size.height, color_buffer_bit,
              nearest);
        result = window_->swap(frame.damage, frame.required);
        frame.dropped = window_->dropped_frame;
        return result;
    }

    using Blit = void (*)(int, int, int, int, int, int, int, int, unsigned, unsigned);
    const Blit blit_ = reinterpret_cast<Blit>(proc_address("glBlitFramebuffer"));
    const Proc flush_ = proc_address("glFlush");
    void* const surface_;
    const std::shared_ptr<Turn> turn_;
    std::unique_ptr<WaylandWindow> window_;
    std::unique_ptr<NativeContext> copier_;
};

class CopiedWindow final : public WindowDrawable {
public:
    explicit CopiedWindow(std::shared_ptr<Presenter> presenter) : presenter_(std::move(presenter)) {
        resizes_at_swap = false;
    }

    Result<void> open(Size size) {
        first_size = wanted_ = size;
        return refresh();
    }

    Result<Size> measure(Size told) override {
        if (auto server = presenter_->device.status(); !server)
            return std::move(server).error();
        return told;
    }

    // The core calls fit, refresh and make_sibling under one lock.
    void fit(Size size) override {
        wanted_ = size;
        required_.update(size);
    }
    void drop_frames_of_other_sizes(Size size) override { required_.set(size); }

    Result<void> refresh() override {
        if (buffer_ && size_ == wanted_)
            return {};
        const WindowRecipe& recipe = presenter_->recipe;
        auto buffer = presenter_->device.create_offscreen(recipe.format, wanted_,
                                                          {recipe.surface.color_space});
        if (!buffer)
            return std::move(buffer).error();
        buffer_ = *std::move(buffer);
        handle = buffer_->handle;
        size_ = wanted_;
        return {};
    }

    Result<std::unique_ptr<WindowDrawable>> make_sibling() override {
        return opened<WindowDrawable>(std::make_unique<CopiedWindow>(presenter_), wanted_);
    }

    Result<void> swap(std::span<const Rect> damage) override {
        if (auto server = presenter_->device.status(); !server)
            return server;
        const Device& device = presenter_->device;
        // The buffer is a hidden window, which takes its image from its swapchain when asked this.
        if (EGLint age = 0; device.workarounds.has(Workaround::acquire_before_copy))
            device.egl.eglQuerySurface(device.display, reinterpret_cast<EGLSurface>(handle),
                                       EGL_BUFFER_AGE_EXT, &age);
        Frame frame{handle, size_, damage, interval_, required_};
        auto result = presenter_->present(frame);
        dropped_frame = frame.dropped;
        return result;
    }

    Result<void> set_swap_interval(int interval) override {
        interval_ = interval;
        return {};
    }

    Result<int> buffer_age() override { return 1; }

private:
    const std::shared_ptr<Presenter> presenter_;
    std::unique_ptr<NativeDrawable> buffer_;
    Size size_;
    Size wanted_;
    RequiredSize required_;
    int interval_ = 1;
};

} // namespace

Result<std::unique_ptr<WindowDrawable>> open_copied_window(Device& device,
                                                           wayland::Connection& connection,
                                                           const WindowRecipe& recipe,
                                                           void* surface, Size size) {
    return opened<WindowDrawable>(std::make_unique<CopiedWindow>(std::make_shared<Presenter>(
                                      device, connection, recipe, surface)),
                                  size);
}

} // namespace glport::detail::egl
