#include <glport/win32.h>

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "user/native/x11.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"
#include "user/window/classes.hpp"

#include <glport/sdl.hpp>

#include <SDL_video.h>

namespace glport::win32 {
namespace {

constexpr const char* sdl_property = "glport.hwnd";

bool is_valid(Size size) {
    return size.width > 0 && size.height > 0 && size.width <= max_surface_side &&
           size.height <= max_surface_side;
}

// The process's device if it serves the display, so that contexts can move between windows.
const Result<Device>& device_on(Platform platform, void* display) {
    const auto key_of = [&](void* native) {
        return platform == Platform::x11 ? x11_server_name(native)
                                         : std::to_string(reinterpret_cast<std::uintptr_t>(native));
    };
    DeviceOptions options;
    options.platform = platform;
    options.native_display = display;
    const auto& usual = process_device_or(options);
    if (usual && usual->platform() == platform &&
        key_of(usual->info()->native_display) == key_of(display))
        return usual;

    struct Others {
        std::mutex mutex;
        std::map<std::string, Result<Device>> devices;
    }& others = immortal<Others>();
    const std::lock_guard lock(others.mutex);
    const auto found = others.devices.find(key_of(display));
    if (found != others.devices.end())
        return found->second;
    return others.devices.emplace(key_of(display), Device::open(options)).first->second;
}

/// A window of someone else's.
class Adopted : public Host {
public:
    explicit Adopted(const Result<Device>& device) : device_(device) {}

    Window* window = nullptr;

    [[nodiscard]] bool is_adopted() const final { return true; }
    [[nodiscard]] const Result<Device>& device() const final { return device_; }

    Result<Surface> create_surface(const PixelFormat& format) final {
        const std::lock_guard lock(mutex_);
        auto surface = window->is_gone() ? window_is_gone() : make_surface(format);
        links_.push_back(surface->window_link());
        return surface;
    }

    void update(OwnChanges changes) final {
        const std::lock_guard lock(mutex_);
        for (const auto& link : links_) {
            if (const Size size = window->snapshot().size();
                changes.resized && !measure() && is_valid(size))
                link.resized(size);
        }
    }

    void destroy() final {
        const std::lock_guard lock(mutex_);
        for (const auto& link : links_)
            link.destroyed();
    }

private:
    virtual Result<Surface> make_surface(const PixelFormat& format) = 0;

    const Result<Device>& device_;
    std::mutex mutex_;
    std::vector<WindowLink> links_;
};

class AdoptedSdl final : public Adopted {
public:
    AdoptedSdl(const Result<Device>& device, Uint32 id) : Adopted(device), id_(id) {}

    [[nodiscard]] std::optional<Size> measure() const override {
        Size size;
        if (SDL_Window* native = find())
            SDL_GL_GetDrawableSize(native, &size.width, &size.height);
        return size;
    }

private:
    [[nodiscard]] SDL_Window* find() const {
        SDL_Window* native = SDL_GetWindowFromID(id_);
        return native && SDL_GetWindowData(native, sdl_property) == window->hwnd ? native : nullptr;
    }

    Result<Surface> make_surface(const PixelFormat& format) override {
        SDL_Window* native = find();
        return native ? sdl::create_surface(*device(), format, native) : window_is_gone();
    }

    const Uint32 id_;
};

class AdoptedX11 final : public Adopted {
public:
    AdoptedX11(const Result<Device>& device, unsigned long id) : Adopted(device), id_(id) {}

    // On the device's connection, where an error does not end the process.
    [[nodiscard]] std::optional<Size> measure() const override {
        return x11_window_size(device()->info()->native_display, id_);
    }

private:
    Result<Surface> make_surface(const PixelFormat& format) override {
        return device()->create_window_surface(format, NativeWindow::x11(id_));
    }

    const unsigned long id_;
};

class AdoptedWayland final : public Adopted {
public:
    AdoptedWayland(const Result<Device>& device, void* surface)
        : Adopted(device), surface_(surface) {}

private:
    Result<Surface> make_surface(const PixelFormat& format) override {
        return device()->create_window_surface(
            format, NativeWindow::wayland(surface_, window->snapshot().size()));
    }

    void* const surface_;
};

HWND adopt(std::unique_ptr<Adopted> host, Size size = {}) {
    if (!host->device())
        return fail<HWND>(windows_error(host->device().error()));
    Adopted& adopted = *host;
    const auto window = make_plain_window(std::move(host));
    adopted.window = window.get();
    window->state.rect = window->state.normal_rect = {0, 0, size.width, size.height};
    window->publish();
    return window->hwnd;
}

} // namespace
} // namespace glport::win32

using namespace glport;
using namespace glport::win32;

HWND glport_hwnd_from_sdl_window(SDL_Window* window) {
    if (SDL_GetWindowID(window) == 0)
        return fail<HWND>(ERROR_INVALID_WINDOW_HANDLE);
    if (void* known = SDL_GetWindowData(window, sdl_property); find_handle<Window>(known))
        return static_cast<HWND>(known);
    return guarded([&] {
        leave_sdl_to_program();
        const NativeHandles handles = handles_of(window);
        if (!handles.display)
            return fail<HWND>(ERROR_BAD_DRIVER);
        // sdl::open_device does more on Wayland than open a device, so let it go first.
        process_device();
        HWND handle = adopt(std::make_unique<AdoptedSdl>(
            device_on(handles.platform, handles.display), SDL_GetWindowID(window)));
        SDL_SetWindowData(window, sdl_property, handle);
        return handle;
    });
}

HWND glport_hwnd_from_x11(void* display, unsigned long window) {
    if (!display)
        return fail<HWND>(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        auto host = std::make_unique<AdoptedX11>(device_on(Platform::x11, display), window);
        if (host->device() && host->measure() == Size{})
            return fail<HWND>(ERROR_INVALID_WINDOW_HANDLE);
        return adopt(std::move(host));
    });
}

HWND glport_hwnd_from_wayland(void* display, void* surface, int width, int height) {
    if (!display || !surface || !is_valid({width, height}))
        return fail<HWND>(surface ? ERROR_INVALID_PARAMETER : ERROR_INVALID_WINDOW_HANDLE);
    return guarded([&] {
        return adopt(
            std::make_unique<AdoptedWayland>(device_on(Platform::wayland, display), surface),
            {width, height});
    });
}

BOOL glport_release_hwnd(HWND handle) {
    const auto window = find_window(handle);
    if (!window || !window->host->is_adopted())
        return fail(ERROR_INVALID_WINDOW_HANDLE);
    window->discard();
    return TRUE;
}
