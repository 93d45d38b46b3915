#include "user/sdl/pointer.hpp"

#include "base/immortal.hpp"
#include "user/sdl/video.hpp"
#include "user/state/input.hpp"

#include <SDL_events.h>

namespace glport::win32 {

Cursor& cursor_state() {
    return immortal<Cursor>();
}

void update_native_cursor() {
    auto lock = lock_system();
    const Cursor cursor = immortal<Cursor>();
    lock.unlock();
    const auto image = find_handle<SystemImage>(cursor.image);
    SDL_ShowCursor(image && cursor.shown >= 0 ? SDL_ENABLE : SDL_DISABLE);
    if (!image || !image->shape)
        return;
    static std::array<SDL_Cursor*, SDL_NUM_SYSTEM_CURSORS> made{};
    auto*& native = made.at(*image->shape);
    if (!native)
        native = SDL_CreateSystemCursor(*image->shape);
    if (native)
        SDL_SetCursor(native);
}

// Wayland tells where the pointer is only while it is over a window.
void read_native_pointer() {
    if (is_wayland())
        return;
    POINT point{};
    SDL_GetGlobalMouseState(&point.x, &point.y);
    const auto lock = lock_system();
    input_state().pointer = point;
}

} // namespace glport::win32
