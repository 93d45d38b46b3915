#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "user/sdl/pointer.hpp"
#include "user/sdl/video.hpp"
#include "user/state/input.hpp"

#include <SDL_events.h>

#include <utility>

namespace glport::win32 {
namespace {

HICON add_image(std::optional<SDL_SystemCursor> shape) {
    const auto image = std::make_shared<SystemImage>();
    image->shape = shape;
    return add_handle<HICON>(image);
}

struct Images {
    std::map<WORD, HICON> cursors;
    std::map<WORD, HICON> icons;

    Images() {
        const std::pair<LPCSTR, SDL_SystemCursor> shapes[] = {
            {IDC_ARROW, SDL_SYSTEM_CURSOR_ARROW},
            {IDC_IBEAM, SDL_SYSTEM_CURSOR_IBEAM},
            {IDC_WAIT, SDL_SYSTEM_CURSOR_WAIT},
            {IDC_CROSS, SDL_SYSTEM_CURSOR_CROSSHAIR},
            {IDC_UPARROW, SDL_SYSTEM_CURSOR_ARROW},
            {IDC_SIZENWSE, SDL_SYSTEM_CURSOR_SIZENWSE},
            {IDC_SIZENESW, SDL_SYSTEM_CURSOR_SIZENESW},
            {IDC_SIZEWE, SDL_SYSTEM_CURSOR_SIZEWE},
            {IDC_SIZENS, SDL_SYSTEM_CURSOR_SIZENS},
            {IDC_SIZEALL, SDL_SYSTEM_CURSOR_SIZEALL},
            {IDC_NO, SDL_SYSTEM_CURSOR_NO},
            {IDC_HAND, SDL_SYSTEM_CURSOR_HAND},
            {IDC_HELP, SDL_SYSTEM_CURSOR_ARROW},
            {IDC_APPSTARTING, SDL_SYSTEM_CURSOR_WAITARROW}};
        for (const auto& [name, shape] : shapes)
            cursors[LOWORD(name)] = add_image(shape);
        for (WORD id = LOWORD(IDI_APPLICATION); id <= LOWORD(IDI_SHIELD); ++id)
            icons[id] = add_image({});
    }
};

HICON load(std::map<WORD, HICON> Images::*kind, HINSTANCE instance, const void* name) {
    if (instance)
        return fail<HICON>(ERROR_RESOURCE_TYPE_NOT_FOUND);
    return guarded([&] {
        const auto& images = immortal<Images>().*kind;
        const auto found = IS_INTRESOURCE(name) ? images.find(LOWORD(name)) : images.end();
        return found != images.end() ? found->second : fail<HICON>(ERROR_RESOURCE_NAME_NOT_FOUND);
    });
}

} // namespace

} // namespace glport::win32

using namespace glport::win32;

HCURSOR LoadCursorA(HINSTANCE instance, LPCSTR name) {
    return load(&Images::cursors, instance, name);
}

HCURSOR LoadCursorW(HINSTANCE instance, LPCWSTR name) {
    return load(&Images::cursors, instance, name);
}

HICON LoadIconA(HINSTANCE instance, LPCSTR name) {
    return load(&Images::icons, instance, name);
}

HICON LoadIconW(HINSTANCE instance, LPCWSTR name) {
    return load(&Images::icons, instance, name);
}

HCURSOR SetCursor(HCURSOR image) {
    if (image && !find_handle<SystemImage>(image))
        return fail<HCURSOR>(ERROR_INVALID_CURSOR_HANDLE);
    auto lock = lock_system();
    HCURSOR former = std::exchange(cursor_state().image, image);
    lock.unlock();
    if (former != image)
        with_own_video(update_native_cursor);
    return former;
}

int ShowCursor(BOOL show) {
    auto lock = lock_system();
    const int count = cursor_state().shown += show ? 1 : -1;
    lock.unlock();
    if (count == (show ? 0 : -1))
        with_own_video(update_native_cursor);
    return count;
}

BOOL GetCursorPos(LPPOINT point) {
    if (!point)
        return fail(ERROR_NOACCESS);
    with_own_video(read_native_pointer);
    const auto lock = lock_system();
    *point = input_state().pointer;
    return TRUE;
}

BOOL SetCursorPos(int x, int y) {
    const RECT place = clamped_rect(x, y, 0, 0);
    auto lock = lock_system();
    input_state().pointer = {place.left, place.top};
    const auto window = find_handle<Window>(input_state().under_pointer);
    const RECT rect = window ? window->state.rect : RECT{};
    lock.unlock();
    if (window)
        window->host->warp_pointer({place.left - rect.left, place.top - rect.top});
    else
        with_own_video([&] { SDL_WarpMouseGlobal(place.left, place.top); });
    return TRUE;
}
