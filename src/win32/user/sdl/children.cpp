#include "user/sdl/children.hpp"

#include "base/immortal.hpp"
#include "user/native/wayland.hpp"
#include "user/native/x11.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/video.hpp"
#include "user/state/tree.hpp"

#include <SDL_events.h>

#include <cstring>
#include <map>
#include <utility>

namespace glport::win32 {
namespace {

Size drawable_size(Size size) {
    return {std::max(size.width, 1), std::max(size.height, 1)};
}

struct Child {
    WindowRef window;
    std::unique_ptr<NativeChild> native;
    WindowLink link;
    ChildPlacement placement;

    // True if anything changed.
    bool place(const ChildPlacement& next) {
        const auto same = [](const RECT& a, const RECT& b) {
            return std::memcmp(&a, &b, sizeof a) == 0;
        };
        if (next.parent == placement.parent && same(next.rect, placement.rect) &&
            same(next.visible, placement.visible))
            return false;
        placement = next;
        // Only Wayland forbids presenting to a hidden window.
        link.set_visible(next.parent != 0 || !is_wayland());
        native->place(next);
        link.resized(drawable_size(size_of(next.rect)));
        return true;
    }
};

std::map<const Window*, Child>& native_children() {
    return immortal<std::map<const Window*, Child>>();
}

std::atomic<bool> any_native_children{false};

// Needs the system lock.
ChildPlacement placement_of(const Window& window, const Window& root, std::uintptr_t parent) {
    const auto in_root = [&](const Window& each) {
        return moved(screen_rect(each), -root.state.rect.left, -root.state.rect.top);
    };
    ChildPlacement placement{parent, in_root(window), in_root(window)};
    for (const Window* outer = window.parent.get(); outer != &root; outer = outer->parent.get())
        placement.visible = common_part(placement.visible, in_root(*outer));
    if (!is_showing(window) || is_empty(placement.visible))
        placement = {0, placement.rect, placement.rect};
    return placement;
}

// From the bottom up.
std::vector<std::pair<Child*, ChildPlacement>> children_in(const Window& root,
                                                           std::uintptr_t parent) {
    std::vector<std::pair<Child*, ChildPlacement>> found;
    const auto add = [&](const auto& self, const Window& window) -> void {
        if (const auto child = native_children().find(&window);
            child != native_children().end() && &window != &root)
            found.emplace_back(&child->second, placement_of(window, root, parent));
        for (auto each = window.children.rbegin(); each != window.children.rend(); ++each)
            self(self, **each);
    };
    const auto lock = lock_system();
    add(add, root);
    return found;
}

} // namespace

bool has_native_children() {
    return any_native_children;
}

Result<Surface> create_child_surface(Window& window, const Device& device,
                                     const PixelFormat& format, SDL_Window* top_level) {
    drop_child(window);
    void* display = handles_of(top_level).display;
    Child child{window.shared_from_this(),
                is_wayland() ? make_wayland_child(display) : make_x11_child(display)};
    if (!child.native)
        return Error{Errc::unsupported, 0, "The compositor has no subsurfaces for child windows."};
    const Size size = drawable_size(window.snapshot().size());
    const RECT rect{0, 0, size.width, size.height};
    child.place({0, rect, rect});
    auto surface = device.create_window_surface(format, child.native->window(size));
    if (!surface)
        return surface;
    child.link = surface->window_link();
    child.link.set_visible(!is_wayland());
    native_children().emplace(&window, std::move(child));
    any_native_children = true;
    // SDL passes on the Expose events of windows that it does not know only in this way.
    if (!is_wayland() && owns_sdl())
        SDL_EventState(SDL_SYSWMEVENT, SDL_ENABLE);
    return surface;
}

bool drop_child(const Window& window) {
    const auto removed = native_children().extract(&window);
    if (!removed)
        return false;
    removed.mapped().link.destroyed();
    // A program that runs SDL itself may have closed the connection, which must not be used again.
    if (!SDL_GetCurrentVideoDriver())
        immortal<std::vector<std::unique_ptr<NativeChild>>>().push_back(
            std::move(removed.mapped().native));
    return true;
}

void detach_children(const Window& window) {
    for (auto& [key, child] : native_children()) {
        auto lock = lock_system();
        const bool is_inside = is_within(*child.window, window);
        lock.unlock();
        if (is_inside)
            child.place({0, child.placement.rect, child.placement.rect});
    }
}

WindowRef child_with_x11_id(std::uintptr_t id) {
    for (const auto& [key, child] : native_children()) {
        if (child.native->window({}).handle == id)
            return child.window;
    }
    return nullptr;
}

void ChildArea::arrange(Window& root, const TopLevel& top_level, bool has_surface) {
    if (!has_native_children())
        return;
    const NativeHandles handles = handles_of(top_level.get());
    std::vector<HWND> order;
    std::vector<NativeChild*> shown;
    bool moved_any = false;
    // The window's own surface may have been put in a child of its own, on top.
    bool needs_stacking = std::exchange(had_surface_, has_surface) != has_surface;
    for (const auto& [child, placement] :
         children_in(root, top_level.is_shown() ? handles.window : 0)) {
        needs_stacking |= child->placement.parent != placement.parent;
        moved_any |= child->place(placement);
        if (placement.parent != 0) {
            order.push_back(child->window->hwnd);
            shown.push_back(child->native.get());
        }
    }
    needs_stacking |= std::exchange(order_, order) != order;
    for (std::size_t index = 0; needs_stacking && index < shown.size(); ++index)
        shown[index]->stack_above(index > 0 ? shown[index - 1] : nullptr);

    if (has_surface)
        backdrop_ = nullptr;
    else if (!backdrop_ && !shown.empty() && owns_sdl())
        backdrop_ = is_wayland() ? make_wayland_backdrop(handles.display, handles.window)
                                 : make_x11_backdrop(handles.display, handles.window);
    if (Size size; backdrop_) {
        SDL_GetWindowSize(top_level.get(), &size.width, &size.height);
        backdrop_->resize(size);
    }
    if (!is_wayland() || shown.empty() || !(moved_any || needs_stacking))
        return;
    // Where the compositor dictates the size, a frame of the former size must not be committed.
    if (backdrop_ ||
        !(SDL_GetWindowFlags(top_level.get()) & (SDL_WINDOW_MAXIMIZED | SDL_WINDOW_FULLSCREEN))) {
        commit_wayland_surface(handles.window);
    } else {
        const auto lock = lock_system();
        root.invalidate(nullptr, false);
    }
}

void ChildArea::hide(const Window& root) {
    detach_children(root);
    backdrop_ = nullptr;
}

} // namespace glport::win32
