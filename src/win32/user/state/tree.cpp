#include "user/state/tree.hpp"

#include "base/immortal.hpp"

namespace glport::win32 {
namespace {

struct Roots {
    std::vector<WindowRef> top_level;
    std::vector<WindowRef> message_only;
};

bool is_topmost(const WindowRef& window) {
    return !window->parent && (window->state.ex_style & WS_EX_TOPMOST);
}

void add_descendants(const Window& window, std::vector<WindowRef>& found) {
    for (const auto& child : children_of(window)) {
        found.push_back(child);
        add_descendants(*child, found);
    }
}

} // namespace

std::vector<WindowRef>& top_level_windows() {
    return immortal<Roots>().top_level;
}

std::vector<WindowRef>& message_only_windows() {
    return immortal<Roots>().message_only;
}

std::vector<WindowRef>& siblings_of(const Window& window) {
    if (window.parent)
        return window.parent->children;
    return window.state.message_only ? message_only_windows() : top_level_windows();
}

const std::vector<WindowRef>& children_of(const Window& window) {
    return window.is_desktop() ? top_level_windows() : window.children;
}

void insert_window(Window& window, const WindowRef& parent) {
    window.parent = parent;
    siblings_of(window).push_back(window.shared_from_this());
    restack(window, HWND_TOP);
}

void remove_window(Window& window) {
    std::erase(siblings_of(window), window.shared_from_this());
    window.parent = nullptr;
}

bool restack(Window& window, HWND after) {
    auto& siblings = siblings_of(window);
    const auto self = window.shared_from_this();
    const auto former = siblings;
    if (after == window.hwnd || std::erase(siblings, self) == 0)
        return false;
    auto place = std::find_if(siblings.begin(), siblings.end(),
                              [&](const WindowRef& other) { return other->hwnd == after; });
    if (place != siblings.end())
        ++place;
    else if (after != HWND_BOTTOM)
        place = siblings.begin();
    siblings.insert(place, self);
    std::stable_partition(siblings.begin(), siblings.end(), is_topmost);
    return siblings != former;
}

WindowRef root_of(Window& window) {
    return window.parent ? root_of(*window.parent) : window.shared_from_this();
}

bool is_within(const Window& window, const Window& ancestor) {
    return &window == &ancestor || (window.parent && is_within(*window.parent, ancestor));
}

std::vector<WindowRef> descendants_of(const Window& window) {
    std::vector<WindowRef> found;
    add_descendants(window, found);
    return found;
}

bool is_showing(const Window& window) {
    return window.state.visible() && !window.state.message_only &&
           (!window.parent || is_showing(*window.parent));
}

RECT screen_rect(const Window& window) {
    const RECT outer = window.parent ? screen_rect(*window.parent) : RECT{};
    return moved(window.state.rect, outer.left, outer.top);
}

WindowRef window_at(const WindowRef& root, POINT point) {
    if (!contains(screen_rect(*root), point))
        return root;
    for (const auto& child : root->children) {
        const bool takes_mouse = (child->state.style & (WS_VISIBLE | WS_DISABLED)) == WS_VISIBLE;
        if (!takes_mouse || !contains(screen_rect(*child), point))
            continue;
        auto found = window_at(child, point);
        if (found != child || !child->window_class->ignores_mouse)
            return found;
    }
    return root;
}

WindowRef top_level_at(POINT point) {
    for (const auto& window : top_level_windows()) {
        if ((window->state.style & (WS_VISIBLE | WS_MINIMIZE)) == WS_VISIBLE &&
            contains(window->state.rect, point))
            return window;
    }
    return nullptr;
}

} // namespace glport::win32
