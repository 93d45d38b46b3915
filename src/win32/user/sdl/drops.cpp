#include "user/sdl/drops.hpp"

#include "base/text.hpp"
#include "user/sdl/pointer.hpp"
#include "user/state/input.hpp"
#include "user/state/tree.hpp"

#include <cstring>

namespace glport::win32 {

void post_dropped_files(const WindowRef& root, const std::vector<std::string>& paths) {
    std::wstring names;
    for (const auto& path : paths)
        names += widen(path.c_str()) + L'\0';
    const std::size_t bytes = (names.size() + 1) * sizeof(wchar_t);

    read_native_pointer();
    auto lock = lock_system();
    const POINT pointer = input_state().pointer;
    WindowRef window = window_at(root, pointer);
    while (window && !(window->state.ex_style & WS_EX_ACCEPTFILES))
        window = window->parent;
    if (!window)
        return;
    const RECT rect = screen_rect(*window);
    const DropFiles header{.place = {pointer.x - rect.left, pointer.y - rect.top}};
    lock.unlock();

    HGLOBAL drop = GlobalAlloc(GMEM_MOVEABLE, sizeof header + bytes);
    if (!drop)
        return;
    auto* const memory = static_cast<char*>(GlobalLock(drop));
    std::memcpy(memory, &header, sizeof header);
    std::memcpy(memory + sizeof header, names.c_str(), bytes);
    GlobalUnlock(drop);
    lock.lock();
    const bool posted =
        !window->is_gone() &&
        window->queue->post(window->hwnd, WM_DROPFILES, reinterpret_cast<WPARAM>(drop), 0);
    lock.unlock();
    if (!posted)
        GlobalFree(drop);
}

} // namespace glport::win32
