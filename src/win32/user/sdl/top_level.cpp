#include "user/sdl/top_level.hpp"

#include "user/sdl/connection.hpp"
#include "user/sdl/video.hpp"

#include <winuser.h>

#include <SDL.h>

#include <algorithm>
#include <utility>

namespace glport::win32 {
namespace {

constexpr const char* owner_property = "glport.top_level";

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

void enter_fullscreen(SDL_Window* window, Uint32 flags) {
    if ((SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN_DESKTOP) == flags)
        return;
    const ScreenMode chosen = chosen_screen_mode().value_or(ScreenMode{});
    const SDL_DisplayMode mode{0, chosen.size.width, chosen.size.height, chosen.refresh_rate};
    SDL_SetWindowDisplayMode(window, flags == SDL_WINDOW_FULLSCREEN ? &mode : nullptr);
    SDL_SetWindowFullscreen(window, flags);
}

} // namespace

TopLevel::TopLevel(const Appearance& look, std::uintptr_t visual) {
    const Size size = size_of(look);
    const Uint32 flags = SDL_WINDOW_HIDDEN | (has_frame(look) ? 0 : SDL_WINDOW_BORDERLESS) |
                         (is_resizable(look) ? SDL_WINDOW_RESIZABLE : 0) |
                         ((look.ex_style & WS_EX_TOOLWINDOW) ? SDL_WINDOW_SKIP_TASKBAR : 0);
    SDL_SetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID, visual ? std::to_string(visual).c_str() : "");
    window_ = SDL_CreateWindow(look.title.c_str(), look.rect.left, look.rect.top, size.width,
                               size.height, flags);
    SDL_SetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID, "");
    if (!window_)
        return;
    id_ = SDL_GetWindowID(window_);
    SDL_SetWindowData(window_, owner_property, this);
    seen_ = see();
}

TopLevel::~TopLevel() {
    if (is_usable())
        SDL_DestroyWindow(window_);
}

bool TopLevel::is_usable() const {
    return get() && !(owns_sdl() && is_destroyed_by_another_client(window_));
}

SDL_Window* TopLevel::get() const {
    SDL_Window* found = id_ != 0 ? SDL_GetWindowFromID(id_) : nullptr;
    return found && SDL_GetWindowData(found, owner_property) == this ? found : nullptr;
}

TopLevel::Seen TopLevel::see() const {
    Seen now;
    SDL_GetWindowPosition(window_, &now.x, &now.y);
    SDL_GetWindowSize(window_, &now.size.width, &now.size.height);
    const Uint32 flags = SDL_GetWindowFlags(window_);
    if (flags & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_MAXIMIZED))
        now.state = (flags & SDL_WINDOW_MINIMIZED) ? ShowState::minimized : ShowState::maximized;
    now.focused = (flags & SDL_WINDOW_INPUT_FOCUS) != 0;
    return now;
}

WindowEvents TopLevel::take_changes() {
    const Seen former = std::exchange(seen_, see());
    WindowEvents changes;
    // Wayland tells a window neither where it is nor that it is no longer minimised.
    if ((seen_.x != former.x || seen_.y != former.y) && !is_wayland())
        changes.position = {seen_.x, seen_.y};
    const bool is_back = minimized_by_program_ && seen_.focused && !former.focused && is_wayland();
    if (seen_.size != former.size)
        changes.size = seen_.size;
    if ((seen_.state != former.state || is_back) && shown_) {
        changes.state = seen_.state;
        minimized_by_program_ = false;
    }
    // A minimised window cannot take the focus, which may come before the event that restores it.
    if (seen_.focused != former.focused || (changes.state && seen_.focused))
        changes.focused = seen_.focused;
    return changes;
}

void TopLevel::apply_frame(const Appearance& look) {
    if (look.title != SDL_GetWindowTitle(window_))
        SDL_SetWindowTitle(window_, look.title.c_str());
    const bool resizable = is_resizable(look);
    SDL_SetWindowBordered(window_, to_sdl(has_frame(look)));
    SDL_SetWindowResizable(window_, to_sdl(resizable));
    SDL_SetWindowAlwaysOnTop(window_, to_sdl((look.ex_style & WS_EX_TOPMOST) != 0));

    const Size least = resizable ? look.least_size : Size{1, 1};
    const Size greatest = resizable ? look.greatest_size : Size{max_surface_side, max_surface_side};
    if (least == least_size_ && greatest == greatest_size_)
        return;
    least_size_ = least;
    greatest_size_ = greatest;
    // SDL refuses a minimum of 0, and a maximum that is not above the minimum.
    SDL_SetWindowMinimumSize(window_, 1, 1);
    SDL_SetWindowMaximumSize(window_, std::max(greatest.width, least.width + 1),
                             std::max(greatest.height, least.height + 1));
    SDL_SetWindowMinimumSize(window_, std::max(least.width, 1), std::max(least.height, 1));
}

void TopLevel::apply_geometry(const Appearance& look, OwnChanges changes) {
    if (changes.resized) {
        seen_.size = size_of(look);
        SDL_SetWindowSize(window_, seen_.size.width, seen_.size.height);
    }
    if (changes.moved) {
        seen_.x = look.rect.left;
        seen_.y = look.rect.top;
        SDL_SetWindowPosition(window_, seen_.x, seen_.y);
    }
}

// True if the window system has given the window another size for it.
bool TopLevel::enter(ShowState state) {
    const Seen before = see();
    minimized_by_program_ = state == ShowState::minimized;
    if (state == ShowState::minimized)
        SDL_MinimizeWindow(window_);
    if (state == ShowState::minimized || state == before.state)
        return false;
    SDL_RestoreWindow(window_);
    if (state == ShowState::maximized)
        SDL_MaximizeWindow(window_);
    // The answer comes later or never, and the program is about to ask for the size.
    for (int tries = 0; tries < 50 && owns_sdl(); ++tries) {
        SDL_PumpEvents();
        const Seen now = see();
        if (now.state == state && (before.state == ShowState::minimized || now.size != before.size))
            return now.size != before.size;
        SDL_Delay(5);
    }
    return false;
}

OwnChanges TopLevel::apply(const Appearance& look, OwnChanges changes) {
    const Uint32 fullscreen = fullscreen_flags(look);
    if ((SDL_GetWindowFlags(window_) & SDL_WINDOW_FULLSCREEN_DESKTOP) != fullscreen)
        SDL_SetWindowFullscreen(window_, 0);
    if (changes.hidden)
        SDL_HideWindow(window_);
    const bool appears = (look.style & WS_VISIBLE) && (!shown_ || changes.hidden);
    shown_ = appears || (shown_ && !changes.hidden);

    const bool normal = look.state == ShowState::normal;
    if (changes.state_changed && (!normal || enter(look.state)))
        changes.moved = changes.resized = false;
    apply_frame(look);
    apply_geometry(look, changes);
    if (appears)
        SDL_ShowWindow(window_);
    if (fullscreen)
        enter_fullscreen(window_, fullscreen);
    else if (shown_ && !normal && (changes.state_changed || appears))
        enter(look.state);
    if (changes.state_changed)
        seen_.state = see().state;
    return changes;
}

} // namespace glport::win32
