#include "user/sdl/top_level.hpp"

#include "user/native/x11.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/pointer.hpp"
#include "user/sdl/screen.hpp"
#include "user/sdl/video.hpp"
#include "user/state/rect.hpp"

#include <winuser.h>

#include <glport/sdl.hpp>

#include <SDL.h>

#include <algorithm>
#include <utility>

namespace glport::win32 {
namespace {

constexpr const char* owner_property = "glport.top_level";

SDL_bool to_sdl(bool value) {
    return value ? SDL_TRUE : SDL_FALSE;
}

bool is_resizable(const Appearance& look) {
    // A window manager will not maximise a window of fixed size.
    return look.state == ShowState::maximized ||
           ((look.style & WS_THICKFRAME) && look.least_size != look.greatest_size);
}

// sdl2-compat, whose patch numbers start at 50, takes SDL3's flag in place of the hint.
Uint32 transparency_flag(const Appearance& look) {
    constexpr Uint32 sdl3_transparent = 0x4000'0000;
    SDL_version running{};
    SDL_GetVersion(&running);
    return look.transparent && running.patch >= 50 ? sdl3_transparent : 0;
}

// SDL has no empty windows.
Size native_size(const Appearance& look) {
    return {std::max(look.rect.right - look.rect.left, 1),
            std::max(look.rect.bottom - look.rect.top, 1)};
}

struct Fullscreen {
    Uint32 flags = 0;
    ScreenMode mode;
};

// Windows has no full-screen state: a frameless window that covers a monitor is all it takes.
Fullscreen fullscreen_for(const Appearance& look) {
    if (look.has_frame() || !(look.style & WS_VISIBLE))
        return {};
    for (const Monitor& monitor : monitors()) {
        const bool at_corner =
            look.rect.left == monitor.rect.left && look.rect.top == monitor.rect.top;
        // On Windows that is the primary monitor's corner.
        const bool at_origin = look.rect.left == 0 && look.rect.top == 0 && monitor.index == 0;
        if (!at_corner && !at_origin)
            continue;
        if (native_size(look) == monitor.desktop.size)
            return {SDL_WINDOW_FULLSCREEN_DESKTOP};
        if (native_size(look) == monitor.mode.size)
            return {SDL_WINDOW_FULLSCREEN, monitor.mode};
    }
    return {};
}

void enter_fullscreen(SDL_Window* window, const Fullscreen& wanted) {
    if ((SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN_DESKTOP) == wanted.flags)
        return;
    const SDL_DisplayMode mode{0, wanted.mode.size.width, wanted.mode.size.height,
                               wanted.mode.refresh_rate};
    SDL_SetWindowDisplayMode(window, wanted.flags == SDL_WINDOW_FULLSCREEN ? &mode : nullptr);
    SDL_SetWindowFullscreen(window, wanted.flags);
}

// The frame lies outside the window, where it must not leave the screen for a window that does not.
POINT with_room_for_frame(POINT place, int left, int top) {
    for (const Monitor& monitor : monitors()) {
        if (contains(monitor.rect, place))
            return {std::max(place.x, monitor.work.left + left),
                    std::max(place.y, monitor.work.top + top)};
    }
    return place;
}

} // namespace

TopLevel::TopLevel(const Appearance& look, std::uintptr_t visual) {
    const Size size = native_size(look);
    const Uint32 flags = SDL_WINDOW_HIDDEN | transparency_flag(look) |
                         (look.has_frame() ? 0 : SDL_WINDOW_BORDERLESS) |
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
    framed_ = look.has_frame();
    seen_ = see();
}

TopLevel::~TopLevel() {
    if (is_usable())
        SDL_DestroyWindow(window_);
}

void TopLevel::set_transparent(bool transparent) {
    // Otherwise SDL tells Wayland that the whole window is opaque.
    if (transparent && is_wayland())
        SDL_SetHintWithPriority("SDL_VIDEO_EGL_ALLOW_TRANSPARENCY", "1", SDL_HINT_OVERRIDE);
    SDL_SetWindowData(window_, sdl::transparent_window_data, transparent ? window_ : nullptr);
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
    const bool is_placed = place_if_frame_is_known();
    const Seen former = std::exchange(seen_, see());
    WindowEvents changes;
    // A hidden window is moved by the loss of its frame.
    // Wayland tells a window neither where it is nor that it is no longer minimised.
    if ((seen_.x != former.x || seen_.y != former.y || is_placed) && shown_ && !is_wayland())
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

void TopLevel::retitle(const std::string& title) {
    if (title != SDL_GetWindowTitle(window_))
        SDL_SetWindowTitle(window_, title.c_str());
}

void TopLevel::apply_decoration(const Appearance& look) {
    if (std::exchange(icon_, look.icon) != look.icon && icon_ && !icon_->pixels.empty())
        SDL_SetWindowIcon(window_, surface_of(*icon_).get());
    if (std::exchange(opacity_, look.opacity) != look.opacity)
        SDL_SetWindowOpacity(window_, static_cast<float>(opacity_) / MAXBYTE);
    if (std::exchange(dark_frame_, look.dark_frame) != look.dark_frame && !is_wayland()) {
        const NativeHandles handles = handles_of(window_);
        set_x11_frame_theme(handles.display, handles.window, dark_frame_);
    }
}

// A window manager is told where the frame goes, so that takes the frame's size. It reports that
// only after it has put the frame on or taken it off, and the window is then placed once more.
void TopLevel::place(POINT wanted) {
    int left = 0;
    int top = 0;
    SDL_GetWindowBordersSize(window_, &top, &left, nullptr, nullptr);
    const bool is_known = framed_ == (top > 0) || is_wayland();
    awaiting_frame_ = is_known ? std::nullopt : std::optional(wanted);
    const POINT position = top > 0 && framed_ ? with_room_for_frame(wanted, left, top) : wanted;
    seen_.x = wanted.x;
    seen_.y = wanted.y;
    SDL_SetWindowPosition(window_, position.x, position.y);
}

bool TopLevel::place_if_frame_is_known() {
    int top = 0;
    if (!awaiting_frame_ ||
        SDL_GetWindowBordersSize(window_, &top, nullptr, nullptr, nullptr) != 0 ||
        framed_ != (top > 0))
        return false;
    const POINT wanted = *std::exchange(awaiting_frame_, std::nullopt);
    constexpr Uint32 placed_by_manager =
        SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MAXIMIZED | SDL_WINDOW_MINIMIZED;
    if ((SDL_GetWindowFlags(window_) & placed_by_manager) || !is_usable())
        return false;
    place(wanted);
    return true;
}

void TopLevel::apply_frame(const Appearance& look) {
    retitle(look.title);
    framed_ = look.has_frame();
    const bool resizable = is_resizable(look);
    SDL_SetWindowBordered(window_, to_sdl(look.has_frame()));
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
        seen_.size = native_size(look);
        SDL_SetWindowSize(window_, seen_.size.width, seen_.size.height);
    }
    if (changes.moved)
        place({look.rect.left, look.rect.top});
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
    const Fullscreen fullscreen = fullscreen_for(look);
    if ((SDL_GetWindowFlags(window_) & SDL_WINDOW_FULLSCREEN_DESKTOP) != fullscreen.flags)
        SDL_SetWindowFullscreen(window_, 0);
    if (changes.hidden)
        SDL_HideWindow(window_);
    const bool appears = (look.style & WS_VISIBLE) && (!shown_ || changes.hidden);
    shown_ = appears || (shown_ && !changes.hidden);

    const bool normal = look.state == ShowState::normal;
    if (changes.state_changed && (!normal || enter(look.state)))
        changes.moved = changes.resized = false;
    const bool is_reframed = appears ? look.has_frame() : framed_ != look.has_frame();
    apply_frame(look);
    apply_decoration(look);
    apply_geometry(look, changes);
    if (is_reframed && normal && !is_wayland())
        awaiting_frame_ = POINT{look.rect.left, look.rect.top};
    if (appears)
        SDL_ShowWindow(window_);
    if (is_reframed && owns_sdl())
        SDL_PumpEvents();
    if (fullscreen.flags)
        enter_fullscreen(window_, fullscreen);
    else if (shown_ && !normal && (changes.state_changed || appears))
        enter(look.state);
    if (changes.state_changed)
        seen_.state = see().state;
    return changes;
}

} // namespace glport::win32
