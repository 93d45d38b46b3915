#include <support/native/calls.hpp>
#include <support/native/weston_screenshot.hpp>
#include <support/target.hpp>
#include <support/window.hpp>

#include <mutex>

#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>
#include <xdg-shell.h>

namespace test {
namespace {

/// A client cannot place a toplevel, so the test windows are subsurfaces of one that fills the
/// screen.
class Wayland final : public WindowSystem {
public:
    Wayland() {
        static const wl_registry_listener listener{add_global,
                                                   [](void*, wl_registry*, std::uint32_t) {}};
        registry_ = wl_display_get_registry(display_);
        wl_registry_add_listener(registry_, &listener, this);
        sync();
        checked(compositor && subcompositor && shm_ && shell_, "search for Wayland globals");
    }

    [[nodiscard]] void* native_display() const override { return display_; }
    std::unique_ptr<Window> create_window(glport::Size size) override;
    std::unique_ptr<Window> create_window_over(const Window& behind, glport::Size size,
                                               const glport::PixelFormat&) override;

    bool can_capture() override {
        static const bool can = target().named || weston_screenshot(0, 0, {1, 1});
        return can;
    }

    Finding undisturbed_by(const std::function<void()>& work) override {
        work();
        return {sync(), "the application's Wayland connection, with no protocol error"};
    }

    bool sync() {
        const std::lock_guard lock(dispatching_);
        return wl_display_roundtrip(display_) >= 0;
    }

    wl_surface* backdrop() {
        std::call_once(backdrop_shown_, [this] { show_backdrop(); });
        return backdrop_;
    }

    wl_compositor* compositor = nullptr;
    wl_subcompositor* subcompositor = nullptr;

private:
    static void add_global(void* data, wl_registry* registry, std::uint32_t name,
                           const char* offered, std::uint32_t) {
        const auto take = [&]<class T>(T*& global, const wl_interface& interface, int version) {
            if (std::string_view(offered) == interface.name)
                global = static_cast<T*>(wl_registry_bind(registry, name, &interface, version));
        };
        auto& self = *static_cast<Wayland*>(data);
        take(self.compositor, wl_compositor_interface, 4);
        take(self.subcompositor, wl_subcompositor_interface, 1);
        take(self.shm_, wl_shm_interface, 1);
        take(self.shell_, xdg_wm_base_interface, 1);
    }

    void show_backdrop() {
        static const xdg_wm_base_listener on_ping{
            [](void*, xdg_wm_base* shell, std::uint32_t id) { xdg_wm_base_pong(shell, id); }};
        static const xdg_surface_listener on_configure{
            [](void*, xdg_surface* role, std::uint32_t id) {
                xdg_surface_ack_configure(role, id);
            }};
        static const xdg_toplevel_listener on_size{
            [](void* size, xdg_toplevel*, int width, int height, wl_array*) {
                *static_cast<glport::Size*>(size) =
                    width && height ? glport::Size{width, height} : glport::Size{800, 600};
            },
            [](void*, xdg_toplevel*) {}};
        xdg_wm_base_add_listener(shell_, &on_ping, nullptr);
        backdrop_ = wl_compositor_create_surface(compositor);
        role_ = xdg_wm_base_get_xdg_surface(shell_, backdrop_);
        xdg_surface_add_listener(role_, &on_configure, nullptr);
        toplevel_ = xdg_surface_get_toplevel(role_);
        xdg_toplevel_add_listener(toplevel_, &on_size, &screen_);
        xdg_toplevel_set_fullscreen(toplevel_, nullptr);
        wl_surface_commit(backdrop_);
        must(eventually([&] { return Finding{sync() && screen_.width != 0, "no configure"}; }));

        const int stride = 4 * screen_.width;
        const int bytes = stride * screen_.height;
        const int file = memfd_create("backdrop", MFD_CLOEXEC);
        checked(ftruncate(file, bytes) == 0, "ftruncate");
        wl_shm_pool* pool = wl_shm_create_pool(shm_, file, bytes);
        black_ = wl_shm_pool_create_buffer(pool, 0, screen_.width, screen_.height, stride,
                                           WL_SHM_FORMAT_XRGB8888);
        wl_shm_pool_destroy(pool);
        close(file);
        wl_surface_attach(backdrop_, black_, 0, 0);
        wl_surface_damage(backdrop_, 0, 0, screen_.width, screen_.height);
        wl_surface_commit(backdrop_);
    }

    wl_display* display_ = checked(wl_display_connect(nullptr), "wl_display_connect");
    std::mutex dispatching_;
    wl_registry* registry_ = nullptr;
    wl_shm* shm_ = nullptr;
    xdg_wm_base* shell_ = nullptr;
    std::once_flag backdrop_shown_;
    wl_surface* backdrop_ = nullptr;
    xdg_surface* role_ = nullptr;
    xdg_toplevel* toplevel_ = nullptr;
    wl_buffer* black_ = nullptr;
    glport::Size screen_;
};

class WaylandWindow final : public Window {
public:
    WaylandWindow(Wayland& system, glport::Size size, const Window* behind = nullptr)
        : system_(system), place_(behind ? *behind : *this), size_(size),
          surface_(wl_compositor_create_surface(system.compositor)),
          role_(
              wl_subcompositor_get_subsurface(system.subcompositor, surface_, system.backdrop())) {
        wl_subsurface_set_position(role_, place_.left(), place_.top());
        wl_subsurface_set_desync(role_);
        wl_surface_commit(system.backdrop());
        checked(system.sync(), "wl_display_roundtrip");
    }
    ~WaylandWindow() override {
        link_.destroyed();
        wl_subsurface_destroy(role_);
        wl_surface_destroy(surface_);
        system_.sync();
    }

    [[nodiscard]] glport::NativeWindow native() const override {
        return glport::NativeWindow::wayland(surface_, size_);
    }
    void resize(glport::Size size) override { size_ = size; }
    // The next frame shows it again.
    void set_visible(bool visible) override {
        if (visible)
            return;
        wl_surface_attach(surface_, nullptr, 0, 0);
        wl_surface_commit(surface_);
        checked(system_.sync(), "wl_display_roundtrip");
    }
    // Wayland tells nobody that a surface is gone, so its owner has to.
    void attach(const glport::WindowLink& link) override { link_ = link; }

    [[nodiscard]] Image capture() const override {
        // No round trip first: sending a frame to the compositor is the swap's job.
        return *checked(weston_screenshot(place_.left(), place_.top(), size_),
                        "weston-screenshooter");
    }

private:
    Wayland& system_;
    const Window& place_;
    glport::Size size_;
    wl_surface* surface_;
    wl_subsurface* role_;
    glport::WindowLink link_;
};

std::unique_ptr<Window> Wayland::create_window(glport::Size size) {
    return std::make_unique<WaylandWindow>(*this, size);
}

std::unique_ptr<Window> Wayland::create_window_over(const Window& behind, glport::Size size,
                                                    const glport::PixelFormat&) {
    return std::make_unique<WaylandWindow>(*this, size, &behind);
}

} // namespace

WindowSystem* connect_wayland() {
    return new Wayland;
}

} // namespace test
