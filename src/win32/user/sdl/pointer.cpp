#include "user/sdl/pointer.hpp"

#include "base/immortal.hpp"
#include "user/native/wayland.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/host.hpp"
#include "user/sdl/video.hpp"
#include "user/state/routing.hpp"
#include "user/state/tree.hpp"

#include <SDL_events.h>

#include <utility>

namespace glport::win32 {
namespace {

SDL_SystemCursor shape_of(WORD id) {
    const std::pair<LPCSTR, SDL_SystemCursor> shapes[] = {
        {IDC_IBEAM, SDL_SYSTEM_CURSOR_IBEAM},
        {IDC_WAIT, SDL_SYSTEM_CURSOR_WAIT},
        {IDC_CROSS, SDL_SYSTEM_CURSOR_CROSSHAIR},
        {IDC_SIZENWSE, SDL_SYSTEM_CURSOR_SIZENWSE},
        {IDC_SIZENESW, SDL_SYSTEM_CURSOR_SIZENESW},
        {IDC_SIZEWE, SDL_SYSTEM_CURSOR_SIZEWE},
        {IDC_SIZENS, SDL_SYSTEM_CURSOR_SIZENS},
        {IDC_SIZEALL, SDL_SYSTEM_CURSOR_SIZEALL},
        {IDC_NO, SDL_SYSTEM_CURSOR_NO},
        {IDC_HAND, SDL_SYSTEM_CURSOR_HAND},
        {IDC_APPSTARTING, SDL_SYSTEM_CURSOR_WAITARROW}};
    for (const auto& [name, shape] : shapes) {
        if (LOWORD(name) == id)
            return shape;
    }
    return SDL_SYSTEM_CURSOR_ARROW;
}

struct NativeCursors {
    std::array<SDL_Cursor*, SDL_NUM_SYSTEM_CURSORS> system{};
    IconRef shown;
    SDL_Cursor* custom = nullptr;

    void show(const IconRef& image) {
        if (std::exchange(shown, image) == image)
            return;
        SDL_Cursor* const former = std::exchange(custom, nullptr);
        SDL_Cursor*& next = image->system_id
                                ? system.at(shape_of(image->is_cursor ? image->system_id : 0))
                                : custom;
        if (!image->system_id)
            next = SDL_CreateColorCursor(surface_of(*image).get(), image->hot_spot.x,
                                         image->hot_spot.y);
        else if (!next)
            next = SDL_CreateSystemCursor(shape_of(image->is_cursor ? image->system_id : 0));
        if (next)
            SDL_SetCursor(next);
        if (former)
            SDL_FreeCursor(former);
    }
};

// Window systems confine the pointer only within a window.
void confine(const Window& window, const RECT& rect, const std::optional<RECT>& clip) {
    SDL_Window* native = sdl_window_of(window);
    if (!native)
        return;
    SDL_Rect area{};
    if (clip && contains(rect, {clip->left, clip->top})) {
        const RECT inside = common_part(*clip, rect);
        area = {inside.left - rect.left, inside.top - rect.top,
                std::max(inside.right - inside.left, 1), std::max(inside.bottom - inside.top, 1)};
    }
    const SDL_Rect* now = SDL_GetWindowMouseRect(native);
    if (now ? !SDL_RectEquals(now, &area) : !SDL_RectEmpty(&area))
        SDL_SetWindowMouseRect(native, SDL_RectEmpty(&area) ? nullptr : &area);
}

// The compositor keeps the release that ends a drag. SDL then takes the button to be down still,
// and drops the next press.
bool release_was_lost = false;

void on_wayland_press() {
    SDL_Window* window = SDL_GetMouseFocus();
    SDL_Event event{};
    const bool seems_down =
        (SDL_GetMouseState(&event.button.x, &event.button.y) & SDL_BUTTON_LMASK) != 0;
    if (!window || !std::exchange(release_was_lost, false) || !seems_down)
        return;
    event.button.type = SDL_MOUSEBUTTONDOWN;
    event.button.windowID = SDL_GetWindowID(window);
    event.button.button = SDL_BUTTON_LEFT;
    event.button.state = SDL_PRESSED;
    SDL_PushEvent(&event);
}

} // namespace

std::unique_ptr<SDL_Surface, void (*)(SDL_Surface*)> surface_of(const Icon& icon) {
    return {SDL_CreateRGBSurfaceWithFormatFrom(const_cast<std::uint32_t*>(icon.pixels.data()),
                                               icon.size.width, icon.size.height, 32,
                                               icon.size.width * 4, SDL_PIXELFORMAT_ARGB8888),
            SDL_FreeSurface};
}

void prepare_native_pointer(SDL_Window* window) {
    if (is_wayland())
        watch_wayland_pointer(handles_of(window).display, on_wayland_press);
    update_native_pointer();
}

void update_native_pointer() {
    auto lock = lock_system();
    const InputState input = input_state();
    std::vector<std::pair<WindowRef, RECT>> windows;
    for (const auto& window : top_level_windows())
        windows.emplace_back(window, window->state.rect);
    lock.unlock();

    const bool visible = input.cursor && input.cursor_count >= 0;
    SDL_ShowCursor(visible ? SDL_ENABLE : SDL_DISABLE);
    if (input.cursor)
        immortal<NativeCursors>().show(input.cursor);
    for (const auto& [window, rect] : windows)
        confine(*window, rect, input.clip);
    // This is how a program takes the mouse for looking around, with no edge to stop at.
    SDL_SetRelativeMouseMode(!visible && input.clip && input.raw_device(mouse_usage) ? SDL_TRUE
                                                                                     : SDL_FALSE);
}

// Wayland tells where the pointer is only while it is over a window.
void read_native_pointer() {
    if (is_wayland() || SDL_GetRelativeMouseMode())
        return;
    POINT point{};
    SDL_GetGlobalMouseState(&point.x, &point.y);
    const auto lock = lock_system();
    input_state().pointer = input_state().clipped(point);
}

void begin_native_drag(SDL_Window* window, int part) {
    const NativeHandles handles = handles_of(window);
    begin_wayland_drag(handles.display, handles.xdg_toplevel, part);
    release_was_lost = true;
    const auto lock = lock_system();
    route_button(nullptr, 0, false);
}

} // namespace glport::win32
