#include "user/sdl/host.hpp"

#include "base/immortal.hpp"
#include "user/sdl/events.hpp"
#include "user/sdl/pointer.hpp"
#include "user/sdl/top_level.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"

#include <glport/sdl.hpp>

#include <SDL.h>

#include <map>

namespace glport::win32 {
namespace {

// Kept apart from the host, so that a window that ends during exit leaves SDL alone.
struct Native {
    Native(WindowRef owner, std::uintptr_t visual)
        : window(std::move(owner)), top_level(window->appearance(), visual) {}

    const WindowRef window;
    TopLevel top_level;
    std::vector<WindowLink> links;
    Deadline next_check;

    // SDL has no event for a window that another client destroys.
    void close_if_lost() {
        if (Clock::now() < next_check)
            return;
        const bool is_lost = !top_level.is_usable();
        next_check = is_lost ? never : deadline_after(500);
        if (is_lost) {
            const auto lock = lock_system();
            window->queue->post(window->hwnd, WM_CLOSE, 0, 0);
        }
    }

    // Events that are still on their way are out of date for whatever the program has just set.
    void report_changes(OwnChanges made = {}) {
        const WindowEvents latest = top_level.take_changes();
        const auto lock = lock_system();
        const auto merge = [](auto& waiting, const auto& value, bool outdated) {
            if (value || outdated)
                waiting = value;
        };
        merge(window->events.position, latest.position, made.moved);
        merge(window->events.size, latest.size, made.resized);
        merge(window->events.state, latest.state, made.state_changed);
        merge(window->events.focused, latest.focused, false);
        if (latest.position || latest.size || latest.state || latest.focused)
            window->announce_events();
    }
};

std::map<const Window*, Native>& natives() {
    return immortal<std::map<const Window*, Native>>();
}

// On Wayland SDL loads the GL driver with its first window, and unloads it with its last.
void keep_egl_loaded() {
    static bool kept = false;
    if (!kept && is_wayland() && owns_sdl()) {
        kept = SDL_GL_LoadLibrary(nullptr) == 0;
        stop_sdl_thread_at_exit();
    }
}

/// The SDL window is made when it is first shown or drawn to, so that it can have the visual of
/// its pixel format.
class SdlHost final : public Host {
public:
    explicit SdlHost(Window& window) : window_(window) {}

    void update(OwnChanges changes) override {
        on_sdl_thread([&] {
            const Appearance look = window_.appearance();
            Native* native = (look.style & WS_VISIBLE) ? find_or_create(0) : find();
            if (!native)
                return;
            native->report_changes(native->top_level.apply(look, changes));
            // What the change exposed must be known before the program paints, or it paints twice.
            if (owns_sdl())
                deliver_events();
        });
    }

    void raise() override {
        on_sdl_thread([&] {
            if (const Native* native = find())
                SDL_RaiseWindow(native->top_level.get());
        });
    }

    void warp_pointer(POINT client) override {
        on_sdl_thread([&] {
            if (const Native* native = find())
                SDL_WarpMouseInWindow(native->top_level.get(), client.x, client.y);
        });
    }

    void destroy() override {
        on_sdl_thread([&] {
            const auto removed = natives().extract(&window_);
            if (!removed)
                return;
            for (const auto& link : removed.mapped().links)
                link.destroyed();
        });
    }

    [[nodiscard]] const Result<Device>& device() const override { return device_for_own_windows(); }

    Result<Surface> create_surface(const PixelFormat& format) override {
        const auto& screen = device();
        if (!screen)
            return screen.error();
        Result<Surface> surface = window_is_gone();
        on_sdl_thread([&] {
            if (Native* native = find_or_create(format.native_visual)) {
                surface = sdl::create_surface(*screen, format, native->top_level.get());
                native->links.push_back(surface->window_link());
            }
        });
        return surface;
    }

private:
    [[nodiscard]] Native* find() const {
        const auto found = natives().find(&window_);
        return found != natives().end() && found->second.top_level.is_usable() ? &found->second
                                                                               : nullptr;
    }

    Native* find_or_create(std::uintptr_t visual) {
        if (window_.is_gone() || natives().contains(&window_))
            return find();
        keep_egl_loaded();
        natives().try_emplace(&window_, window_.shared_from_this(), visual);
        if (!find())
            natives().erase(&window_);
        else if (natives().size() == 1 && owns_sdl())
            update_native_cursor();
        return find();
    }

    Window& window_;
};

} // namespace

std::unique_ptr<Host> make_sdl_host(Window& window) {
    return std::make_unique<SdlHost>(window);
}

SDL_Window* any_own_window() {
    return natives().empty() ? nullptr : natives().begin()->second.top_level.get();
}

std::shared_ptr<Window> window_with_sdl_id(std::uint32_t id) {
    for (const auto& [window, native] : natives()) {
        if (native.top_level.id() == id)
            return native.window;
    }
    return nullptr;
}

void report_window_events() {
    for (auto& [window, native] : natives()) {
        if (!native.top_level.get())
            continue;
        native.report_changes();
        native.close_if_lost();
    }
}

void restore_screen_mode() {
    for (const auto& [window, native] : natives()) {
        const Uint32 flags = SDL_GetWindowFlags(native.top_level.get());
        if ((flags & SDL_WINDOW_FULLSCREEN_DESKTOP) == SDL_WINDOW_FULLSCREEN)
            SDL_SetWindowFullscreen(native.top_level.get(), 0);
    }
}

} // namespace glport::win32
