#include "user/sdl/host.hpp"

#include "base/immortal.hpp"
#include "user/sdl/children.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/events.hpp"
#include "user/sdl/pointer.hpp"
#include "user/sdl/top_level.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"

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
    ChildArea child_area;
    Deadline next_check;

    void arrange_children() { child_area.arrange(*window, top_level, !links.empty()); }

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

SDL_Window* hidden_window = nullptr;

Native* find_native(const Window& window) {
    const auto found = natives().find(&window);
    return found != natives().end() && found->second.top_level.is_usable() ? &found->second
                                                                           : nullptr;
}

// The visual for a transparent window of this format, which on Wayland is 0. None if there is none.
std::optional<std::uintptr_t> transparent_visual(const Device& device, const PixelFormat& format) {
    if (format.transparent || format.alpha_bits == 0)
        return format.transparent ? std::optional(format.native_visual) : std::nullopt;
    const auto other = device.choose_format({.use = FormatUse::window, .transparent = true});
    return other ? std::optional(other->native_visual) : std::nullopt;
}

WindowRef locked_root(Window& window) {
    const auto lock = lock_system();
    return root_of(window);
}

/// The native window is made when it is first shown or drawn to, so that it can have the visual of
/// its pixel format. A child window has one only if it is drawn to.
class SdlHost final : public Host {
public:
    explicit SdlHost(Window& window) : window_(window) {}

    void update(OwnChanges changes) override {
        const bool is_child = window_.locked_parent() != nullptr;
        const bool needs_native = !is_child && (window_.appearance().style & WS_VISIBLE);
        if (is_child ? !has_native_children() : !needs_native && !was_made_)
            return;
        on_sdl_thread([&] {
            if (Native* native = is_child ? nullptr : needs_native ? find_or_create(0) : find()) {
                if (changes.hidden)
                    native->child_area.hide(window_);
                native->report_changes(native->top_level.apply(window_.appearance(), changes));
            }
            if (Native* root = find_native(*locked_root(window_)))
                root->arrange_children();
            // What the change exposed must be known before the program paints, or it paints twice.
            if (owns_sdl())
                deliver_events();
        });
    }

    void retitle() override {
        if (!was_made_ || title_is_stale_.exchange(true))
            return;
        post_to_sdl_thread([this, window = window_.shared_from_this()] {
            title_is_stale_ = false;
            if (Native* native = find())
                native->top_level.retitle(window->appearance().title);
        });
    }

    bool rebuild() override {
        bool lost = false;
        if (was_made_ || has_native_children()) {
            on_sdl_thread([&] {
                detach_children(window_);
                const bool stays_child = window_.locked_parent() && !natives().contains(&window_);
                lost = !stays_child && drop();
            });
        }
        update({});
        return lost;
    }

    void raise() override {
        with_native([](SDL_Window* native) { SDL_RaiseWindow(native); });
    }

    void flash(DWORD flags) override {
        const auto operation = flags == FLASHW_STOP     ? SDL_FLASH_CANCEL
                               : (flags & FLASHW_TIMER) ? SDL_FLASH_UNTIL_FOCUSED
                                                        : SDL_FLASH_BRIEFLY;
        with_native([&](SDL_Window* native) { SDL_FlashWindow(native, operation); });
    }

    // A Wayland window cannot move itself.
    bool begin_drag(int part) override {
        bool begun = false;
        with_native([&](SDL_Window* native) {
            begun = is_wayland();
            if (begun)
                begin_native_drag(native, part);
        });
        return begun;
    }

    void warp_pointer(POINT client) override {
        with_native([&](SDL_Window* native) {
            SDL_WarpMouseInWindow(native, client.x, client.y);
            // On X11, SDL does not carry that out while the pointer is confined.
            if (POINT origin;
                SDL_GetWindowMouseRect(native) && !is_wayland() && !SDL_GetRelativeMouseMode()) {
                SDL_GetWindowPosition(native, &origin.x, &origin.y);
                SDL_WarpMouseGlobal(origin.x + client.x, origin.y + client.y);
            }
            if (owns_sdl())
                deliver_events();
        });
    }

    void destroy() override {
        if (was_made_)
            on_sdl_thread([&] { drop(); });
    }

    [[nodiscard]] const Result<Device>& device() const override { return device_for_own_windows(); }

    Result<Surface> create_surface(const PixelFormat& format) override {
        const auto& screen = device();
        if (!screen)
            return screen.error();
        Result<Surface> surface = window_is_gone();
        const bool has_video = with_video([&] {
            // Before the window is looked at, so that a destroy() on another thread cannot miss it.
            was_made_ = true;
            const auto root = locked_root(window_);
            surface = root.get() == &window_ ? create_own_surface(*screen, format)
                                             : create_surface_in(*root, *screen, format);
        });
        // A message-only window needs no display server.
        if (!has_video && screen->platform() == Platform::headless) {
            const Size size = window_.snapshot().size();
            return screen->create_offscreen(format,
                                            {std::max(size.width, 1), std::max(size.height, 1)});
        }
        return surface;
    }

private:
    [[nodiscard]] Native* find() const { return find_native(window_); }

    Result<Surface> create_own_surface(const Device& screen, const PixelFormat& format) {
        const auto see_through =
            window_.snapshot().transparent ? transparent_visual(screen, format) : std::nullopt;
        // A window keeps the visual that it was made with.
        const bool is_remade = see_through.value_or(0) != 0 && find() && find()->links.empty();
        if (is_remade) {
            detach_children(window_);
            drop();
        }
        Native* native = find_or_create(see_through.value_or(format.native_visual));
        if (!native)
            return window_is_gone();
        const auto make = [&](bool transparent) {
            native->top_level.set_transparent(transparent);
            return sdl::create_surface(screen, format, native->top_level.get());
        };
        auto surface = make(see_through.has_value());
        if (see_through && !surface && surface.error().code == Errc::unsupported_format)
            surface = make(false);
        native->links.push_back(surface->window_link());
        if (is_remade)
            native->report_changes(native->top_level.apply(window_.appearance(), {}));
        native->arrange_children();
        return surface;
    }

    Result<Surface> create_surface_in(Window& root, const Device& screen,
                                      const PixelFormat& format) {
        Native* native = static_cast<SdlHost&>(*root.host).find_or_create(0);
        if (!native || window_.is_gone())
            return window_is_gone();
        auto surface = create_child_surface(window_, screen, format, native->top_level.get());
        native->arrange_children();
        return surface;
    }

    template <class Action>
    void with_native(Action action) {
        if (!was_made_)
            return;
        on_sdl_thread([&] {
            if (const Native* native = find())
                action(native->top_level.get());
        });
    }

    Native* find_or_create(std::uintptr_t visual) {
        was_made_ = true;
        if (window_.is_gone() || natives().contains(&window_))
            return find();
        keep_egl_loaded();
        natives().try_emplace(&window_, window_.shared_from_this(), visual);
        if (!find())
            natives().erase(&window_);
        else if (owns_sdl())
            prepare_native_pointer(find()->top_level.get());
        return find();
    }

    // True if the window had a surface.
    bool drop() {
        const auto removed = natives().extract(&window_);
        if (!removed)
            return drop_child(window_);
        for (const auto& link : removed.mapped().links)
            link.destroyed();
        return !removed.mapped().links.empty();
    }

    Window& window_;
    /// Until it is, nothing needs a trip to SDL's thread.
    std::atomic<bool> was_made_{false};
    std::atomic<bool> title_is_stale_{false};
};

} // namespace

std::unique_ptr<Host> make_sdl_host(Window& window) {
    return std::make_unique<SdlHost>(window);
}

SDL_Window* any_own_window() {
    return natives().empty() ? hidden_window : natives().begin()->second.top_level.get();
}

SDL_Window* any_window_or_hidden_one() {
    if (!any_own_window() && owns_sdl()) {
        keep_egl_loaded();
        hidden_window = SDL_CreateWindow("", 0, 0, 1, 1, SDL_WINDOW_HIDDEN);
    }
    return any_own_window();
}

SDL_Window* sdl_window_of(const Window& window) {
    const Native* native = find_native(window);
    return native ? native->top_level.get() : nullptr;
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
        native.arrange_children();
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
