#include "user/sdl/native_window.hpp"

#include "base/immortal.hpp"
#include "user/layout.hpp"
#include "user/sdl/video.hpp"

#include <glport/sdl.hpp>

#include <SDL.h>

#include <algorithm>
#include <map>
#include <utility>

namespace glport::win32 {
namespace {

class SdlHost;
struct Hosts : std::map<Uint32, SdlHost*> {};

SDL_bool to_sdl(bool value) {
    return value ? SDL_TRUE : SDL_FALSE;
}

bool has_frame(const Appearance& look) {
    return (look.style & WS_CAPTION) == WS_CAPTION || (look.style & WS_THICKFRAME);
}

bool is_resizable(const Appearance& look) {
    // A window manager will not maximise a window of fixed size.
    return look.state == ShowState::maximized ||
           ((look.style & WS_THICKFRAME) && look.least_size != look.greatest_size);
}

// SDL has no empty windows.
Size size_of(const Appearance& look) {
    return {std::max(look.rect.right - look.rect.left, 1),
            std::max(look.rect.bottom - look.rect.top, 1)};
}

// Windows has no full-screen state: a frameless window that covers the screen is all it takes.
Uint32 fullscreen_flags(const Appearance& look) {
    SDL_DisplayMode desktop{};
    if (has_frame(look) || !(look.style & WS_VISIBLE) || look.rect.left != 0 ||
        look.rect.top != 0 || SDL_GetDesktopDisplayMode(0, &desktop) != 0)
        return 0;
    if (size_of(look) == Size{desktop.w, desktop.h})
        return SDL_WINDOW_FULLSCREEN_DESKTOP;
    const auto chosen = chosen_screen_mode();
    return chosen && chosen->size == size_of(look) ? SDL_WINDOW_FULLSCREEN : 0;
}

/// The SDL window is made when it is first shown or drawn to, so that it can have the visual of
/// its pixel format.
class SdlHost final : public Host {
public:
    explicit SdlHost(Window& owner) : window(owner) {}

    Window& window;
    SDL_Window* native = nullptr;

    void update(OwnChanges changes) override {
        on_sdl_thread([&] {
            const Appearance look = window.appearance();
            if (find_native() || ((look.style & WS_VISIBLE) && create(0)))
                apply(look, changes);
        });
    }

    void raise() override {
        with_native([&] { SDL_RaiseWindow(native); });
    }

    void warp_pointer(POINT client) override {
        with_native([&] { SDL_WarpMouseInWindow(native, client.x, client.y); });
    }

    void destroy() override {
        on_sdl_thread([&] {
            for (const auto& link : links_)
                link.destroyed();
            if (find_native())
                SDL_DestroyWindow(std::exchange(native, nullptr));
            immortal<Hosts>().erase(id_);
        });
    }

    Result<Surface> create_surface(const PixelFormat& format) override {
        const auto& screen = process_device();
        if (!screen)
            return screen.error();
        Result<Surface> surface = window_is_gone();
        on_sdl_thread([&] {
            if (!find_native() && !create(format.native_visual))
                return;
            surface = sdl::create_surface(*screen, format, native);
            links_.push_back(surface->window_link());
        });
        return surface;
    }

    void report_changes() {
        const Seen now = see();
        const Seen former = std::exchange(seen_, now);
        if (now == former)
            return;
        const auto lock = lock_system();
        // Wayland keeps the positions of windows to itself.
        if ((now.x != former.x || now.y != former.y) && !is_wayland())
            window.outside.position = {now.x, now.y};
        if (now.size != former.size)
            window.outside.size = now.size;
        if (now.state != former.state)
            window.outside.state = now.state;
        if (now.focused != former.focused)
            window.outside.focused = now.focused;
        announce_outside_changes(window);
    }

private:
    struct Seen {
        int x = 0;
        int y = 0;
        Size size;
        ShowState state = ShowState::normal;
        bool focused = false;
        bool operator==(const Seen&) const = default;
    };

    // A program that uses SDL itself may have ended it, and all its windows.
    bool find_native() {
        if (native && (SDL_GetWindowFromID(id_) != native ||
                       SDL_GetWindowData(native, "glport.host") != this))
            native = nullptr;
        return native != nullptr;
    }

    void with_native(const Task& task) {
        on_sdl_thread([&] {
            if (find_native())
                task();
        });
    }

    [[nodiscard]] Seen see() const {
        Seen now;
        SDL_GetWindowPosition(native, &now.x, &now.y);
        SDL_GetWindowSize(native, &now.size.width, &now.size.height);
        const Uint32 flags = SDL_GetWindowFlags(native);
        if (flags & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_MAXIMIZED))
            now.state =
                (flags & SDL_WINDOW_MINIMIZED) ? ShowState::minimized : ShowState::maximized;
        now.focused = (flags & SDL_WINDOW_INPUT_FOCUS) != 0;
        return now;
    }

    bool create(std::uintptr_t visual) {
        if (window.is_gone() || id_ != 0)
            return false;
        const Appearance look = window.appearance();
        const Size size = size_of(look);
        const Uint32 flags = SDL_WINDOW_HIDDEN | (has_frame(look) ? 0 : SDL_WINDOW_BORDERLESS) |
                             (is_resizable(look) ? SDL_WINDOW_RESIZABLE : 0) |
                             ((look.ex_style & WS_EX_TOOLWINDOW) ? SDL_WINDOW_SKIP_TASKBAR : 0);
        SDL_SetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID,
                    visual ? std::to_string(visual).c_str() : "");
        native = SDL_CreateWindow(look.title.c_str(), look.rect.left, look.rect.top, size.width,
                                  size.height, flags);
        SDL_SetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID, "");
        if (!native)
            return false;
        id_ = SDL_GetWindowID(native);
        SDL_SetWindowData(native, "glport.host", this);
        immortal<Hosts>()[id_] = this;
        seen_ = see();
        if (immortal<Hosts>().size() == 1 && owns_sdl())
            update_native_cursor();
        return true;
    }

    void apply_limits(Size least, Size greatest) {
        if (least == least_size_ && greatest == greatest_size_)
            return;
        least_size_ = least;
        greatest_size_ = greatest;
        // SDL refuses a maximum that is not above the minimum.
        SDL_SetWindowMinimumSize(native, 1, 1);
        SDL_SetWindowMaximumSize(native, std::max(greatest.width, least.width + 1),
                                 std::max(greatest.height, least.height + 1));
        SDL_SetWindowMinimumSize(native, least.width, least.height);
    }

    void apply_frame(const Appearance& look) {
        if (look.title != SDL_GetWindowTitle(native))
            SDL_SetWindowTitle(native, look.title.c_str());
        SDL_SetWindowBordered(native, to_sdl(has_frame(look)));
        SDL_SetWindowResizable(native, to_sdl(is_resizable(look)));
        SDL_SetWindowAlwaysOnTop(native, to_sdl((look.ex_style & WS_EX_TOPMOST) != 0));
        if (is_resizable(look))
            apply_limits(look.least_size, look.greatest_size);
        else
            apply_limits({1, 1}, {max_surface_side, max_surface_side});
    }

    // News that was on its way is out of date for whatever the program has just set.
    void apply_geometry(const Appearance& look, OwnChanges changes) {
        const Size size = size_of(look);
        if (changes.resized) {
            SDL_SetWindowSize(native, size.width, size.height);
            seen_.size = size;
        }
        if (changes.moved) {
            SDL_SetWindowPosition(native, look.rect.left, look.rect.top);
            seen_.x = look.rect.left;
            seen_.y = look.rect.top;
        }
        const auto lock = lock_system();
        if (changes.resized)
            window.outside.size.reset();
        if (changes.moved)
            window.outside.position.reset();
    }

    // The window system answers when it likes, or never, and the program asks for the size next.
    void enter(ShowState state) {
        const Seen before = see();
        if (state == before.state)
            return;
        if (state == ShowState::minimized)
            return SDL_MinimizeWindow(native);
        if (before.state != ShowState::normal)
            SDL_RestoreWindow(native);
        if (state == ShowState::maximized)
            SDL_MaximizeWindow(native);
        const bool resizes = before.state != ShowState::minimized;
        for (int tries = 0; tries < 50 && owns_sdl(); ++tries) {
            SDL_PumpEvents();
            if (see().state == state && (!resizes || see().size != before.size))
                break;
            SDL_Delay(5);
        }
    }

    void apply(const Appearance& look, OwnChanges changes) {
        const Uint32 fullscreen = fullscreen_flags(look);
        if ((SDL_GetWindowFlags(native) & SDL_WINDOW_FULLSCREEN_DESKTOP) != fullscreen)
            SDL_SetWindowFullscreen(native, 0);
        if (changes.hidden)
            SDL_HideWindow(native);
        const bool appears = (look.style & WS_VISIBLE) && (!shown_ || changes.hidden);
        shown_ = appears || (shown_ && !changes.hidden);
        if (changes.state_changed && look.state == ShowState::normal)
            enter(look.state);
        apply_frame(look);
        if (!changes.state_changed || look.state == ShowState::normal)
            apply_geometry(look, changes);
        if (appears)
            SDL_ShowWindow(native);
        if (shown_ && (changes.state_changed || appears) && look.state != ShowState::normal &&
            !fullscreen)
            enter(look.state);
        if (fullscreen)
            SDL_SetWindowFullscreen(native, fullscreen);
        if (changes.state_changed) {
            seen_.state = see().state;
            const auto lock = lock_system();
            window.outside.state.reset();
        }
        report_changes();
    }

    Uint32 id_ = 0;
    bool shown_ = false;
    Seen seen_;
    Size least_size_{1, 1};
    Size greatest_size_{max_surface_side, max_surface_side};
    std::vector<WindowLink> links_;
};

} // namespace

std::unique_ptr<Host> make_sdl_host(Window& window) {
    return std::make_unique<SdlHost>(window);
}

SDL_Window* any_own_window() {
    const auto& hosts = immortal<Hosts>();
    return hosts.empty() ? nullptr : hosts.begin()->second->native;
}

std::shared_ptr<Window> window_with_sdl_id(std::uint32_t id) {
    const auto found = immortal<Hosts>().find(id);
    return found == immortal<Hosts>().end() ? nullptr : found->second->window.shared_from_this();
}

void report_outside_changes() {
    for (const auto& [id, host] : immortal<Hosts>())
        host->report_changes();
}

void restore_screen_mode() {
    for (const auto& [id, host] : immortal<Hosts>()) {
        if ((SDL_GetWindowFlags(host->native) & SDL_WINDOW_FULLSCREEN_DESKTOP) ==
            SDL_WINDOW_FULLSCREEN)
            SDL_SetWindowFullscreen(host->native, 0);
    }
}

} // namespace glport::win32
