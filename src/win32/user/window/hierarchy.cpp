#include "base/last_error.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"
#include "user/window/classes.hpp"
#include "user/window/layout.hpp"

namespace glport::win32 {
namespace {

HWND hwnd_of(const WindowRef& window) {
    return window ? window->hwnd : nullptr;
}

// Runs `query` on the window with the system lock.
template <class Query>
HWND ask_tree(HWND handle, Query query) {
    const auto window = find_window(handle);
    const auto lock = lock_system();
    return window ? query(*window) : nullptr;
}

HWND related(const Window& window, UINT relation) {
    if (relation == GW_OWNER)
        return window.state.owner;
    if (relation == GW_CHILD)
        return children_of(window).empty() ? nullptr : children_of(window).front()->hwnd;
    if (relation > GW_CHILD)
        return fail<HWND>(ERROR_INVALID_GW_COMMAND);
    const auto& siblings = siblings_of(window);
    const auto own = std::find(siblings.begin(), siblings.end(), window.shared_from_this());
    if (own == siblings.end())
        return nullptr;
    switch (relation) {
    case GW_HWNDFIRST: return siblings.front()->hwnd;
    case GW_HWNDLAST: return siblings.back()->hwnd;
    case GW_HWNDNEXT: return own + 1 != siblings.end() ? own[1]->hwnd : nullptr;
    default: return own != siblings.begin() ? own[-1]->hwnd : nullptr;
    }
}

// Null is the top-level windows.
std::vector<WindowRef> windows_in(HWND handle, bool all_levels) {
    return guarded([&]() -> std::vector<WindowRef> {
        const auto parent = handle && handle != HWND_MESSAGE ? find_window(handle) : nullptr;
        const auto lock = lock_system();
        if (parent)
            return all_levels ? descendants_of(*parent) : parent->children;
        return !handle                  ? top_level_windows()
               : handle == HWND_MESSAGE ? message_only_windows()
                                        : std::vector<WindowRef>{};
    });
}

BOOL visit_windows(const std::vector<WindowRef>& windows, WNDENUMPROC visit, LPARAM parameter) {
    if (!visit)
        return fail(ERROR_INVALID_PARAMETER);
    return std::all_of(windows.begin(), windows.end(), [&](const WindowRef& window) {
        return window->is_gone() || visit(window->hwnd, parameter);
    });
}

HWND change_parent(Window& window, const WindowRef& parent, bool message_only) {
    HWND desktop = GetDesktopWindow();
    const auto is_allowed = [&] {
        return !window.is_gone() &&
               (!parent || (!parent->is_gone() && !is_within(*parent, window)));
    };
    if (const auto lock = lock_system(); !is_allowed())
        return fail<HWND>(ERROR_INVALID_PARAMETER);
    const bool was_visible = show(window, SW_HIDE);
    auto lock = lock_system();
    // The window procedure has run since the first check.
    if (!is_allowed())
        return fail<HWND>(ERROR_INVALID_PARAMETER);
    HWND former = window.parent ? window.parent->hwnd : desktop;
    remove_window(window);
    window.state.message_only = message_only;
    window.events = {};
    insert_window(window, parent);
    lock.unlock();
    window.rebuild();
    if (was_visible)
        show(window, SW_SHOW);
    return former;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HWND SetParent(HWND handle, HWND new_parent) {
    const bool names_window =
        new_parent && new_parent != HWND_MESSAGE && new_parent != GetDesktopWindow();
    const auto window = find_window(handle);
    const auto parent = names_window ? find_window(new_parent) : nullptr;
    if (!window || (names_window && !parent))
        return nullptr;
    if (window->host->is_adopted() || (parent && parent->host->is_adopted()))
        return fail<HWND>(ERROR_NOT_SUPPORTED);
    return reinterpret_cast<HWND>(run_on_owner(*window, [&] {
        return reinterpret_cast<LRESULT>(
            change_parent(*window, parent, new_parent == HWND_MESSAGE));
    }));
}

// This goes by the style, which SetParent leaves alone.
HWND GetParent(HWND handle) {
    HWND desktop = GetDesktopWindow();
    return ask_tree(handle, [&](const Window& window) -> HWND {
        if (window.state.style & WS_POPUP)
            return window.state.owner;
        return !(window.state.style & WS_CHILD) ? nullptr
               : window.parent                  ? window.parent->hwnd
                                                : desktop;
    });
}

HWND GetAncestor(HWND handle, UINT which) {
    HWND desktop = GetDesktopWindow();
    if (which == GA_PARENT)
        return ask_tree(handle, [&](const Window& window) {
            return window.parent ? window.parent->hwnd : window.is_desktop() ? nullptr : desktop;
        });
    if (which != GA_ROOT && which != GA_ROOTOWNER)
        return fail<HWND>(ERROR_INVALID_PARAMETER);
    return ask_tree(handle, [&](Window& window) {
        WindowRef root = root_of(window);
        // Owners can be set to form a circle.
        for (std::size_t steps = top_level_windows().size(); which == GA_ROOTOWNER && steps > 0;
             --steps) {
            if (const auto owner = find_handle<Window>(root->state.owner))
                root = root_of(*owner);
        }
        return root->hwnd;
    });
}

HWND GetWindow(HWND handle, UINT relation) {
    return ask_tree(handle, [&](const Window& window) { return related(window, relation); });
}

HWND GetTopWindow(HWND parent) {
    return GetWindow(parent ? parent : GetDesktopWindow(), GW_CHILD);
}

BOOL IsChild(HWND parent, HWND handle) {
    const auto outer = find_handle<Window>(parent);
    const auto inner = find_window(handle);
    const auto lock = lock_system();
    return outer && inner && outer != inner && is_within(*inner, *outer);
}

HWND GetDlgItem(HWND parent, int id) {
    return ask_tree(parent, [&](const Window& window) {
        const auto found =
            std::find_if(window.children.begin(), window.children.end(),
                         [&](const WindowRef& child) { return child->state.id == id; });
        return found != window.children.end() ? (*found)->hwnd : nullptr;
    });
}

int GetDlgCtrlID(HWND window) {
    return GetWindowLongW(window, GWL_ID);
}

BOOL EnumWindows(WNDENUMPROC visit, LPARAM parameter) {
    return visit_windows(windows_in(nullptr, false), visit, parameter);
}

BOOL EnumChildWindows(HWND parent, WNDENUMPROC visit, LPARAM parameter) {
    const auto windows = windows_in(parent, true);
    return !windows.empty() && visit_windows(windows, visit, parameter);
}

BOOL EnumThreadWindows(DWORD thread, WNDENUMPROC visit, LPARAM parameter) {
    auto windows = windows_in(nullptr, false);
    std::erase_if(windows,
                  [&](const WindowRef& window) { return window->queue->thread_id != thread; });
    return !windows.empty() && visit_windows(windows, visit, parameter);
}

HWND FindWindowExW(HWND parent, HWND after, LPCWSTR class_name, LPCWSTR title) {
    const auto windows = windows_in(parent == GetDesktopWindow() ? nullptr : parent, false);
    const auto lock = lock_system();
    bool has_begun = !after;
    for (const auto& window : windows) {
        if (has_begun && (!class_name || is_named(*window->window_class, class_name)) &&
            (!title || same_name(window->title, title)))
            return window->hwnd;
        has_begun |= window->hwnd == after;
    }
    return nullptr;
}

HWND FindWindowExA(HWND parent, HWND after, LPCSTR class_name, LPCSTR title) {
    return guarded([&] {
        return FindWindowExW(parent, after, WideName(class_name).get(),
                             title ? widen(title).c_str() : nullptr);
    });
}

HWND FindWindowA(LPCSTR class_name, LPCSTR title) {
    return FindWindowExA(nullptr, nullptr, class_name, title);
}

HWND FindWindowW(LPCWSTR class_name, LPCWSTR title) {
    return FindWindowExW(nullptr, nullptr, class_name, title);
}

HWND WindowFromPoint(POINT point) {
    auto lock = lock_system();
    if (const auto root = top_level_at(point))
        return hwnd_of(window_at(root, point));
    lock.unlock();
    return MonitorFromPoint(point, MONITOR_DEFAULTTONULL) ? GetDesktopWindow() : nullptr;
}

HWND ChildWindowFromPointEx(HWND parent, POINT point, UINT flags) {
    if (RECT client{}; !GetClientRect(parent, &client) || !contains(client, point))
        return nullptr;
    return ask_tree(parent, [&](const Window& window) {
        for (const auto& child : children_of(window)) {
            const auto& state = child->state;
            const bool skipped =
                ((flags & CWP_SKIPINVISIBLE) && !state.visible()) ||
                ((flags & CWP_SKIPDISABLED) && (state.style & WS_DISABLED)) ||
                ((flags & CWP_SKIPTRANSPARENT) && (state.ex_style & WS_EX_TRANSPARENT));
            if (!skipped && contains(state.rect, point))
                return child->hwnd;
        }
        return parent;
    });
}

HWND ChildWindowFromPoint(HWND parent, POINT point) {
    return ChildWindowFromPointEx(parent, point, CWP_ALL);
}
