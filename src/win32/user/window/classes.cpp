#include "user/window/classes.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/window/layout.hpp"

#include <algorithm>
#include <array>

namespace glport::win32 {
namespace {

// As on Windows, where the smallest programs name these classes by number.
constexpr ATOM edit_atom = 0xc018;
constexpr ATOM static_atom = 0xc019;
constexpr ATOM first_atom = 0xc020;
constexpr std::size_t longest_name = 255;
constexpr int most_extra_bytes = 4096;

using ClassRef = std::shared_ptr<WindowClass>;

ClassRef system_class(const wchar_t* name, ATOM atom) {
    auto made = std::make_shared<WindowClass>(
        WindowClass{name, atom, nullptr, CS_DBLCLKS, DefWindowProcW, true});
    made->ignores_mouse = atom == static_atom;
    return made;
}

// Guarded by the system lock.
struct Classes {
    std::vector<ClassRef> registered;
    // Programs take these as plain windows, to spare themselves a class of their own.
    const std::array<ClassRef, 2> system{system_class(L"Static", static_atom),
                                         system_class(L"Edit", edit_atom)};
    ATOM latest_atom = first_atom;

    ATOM atom_for(std::wstring_view name) {
        for (const auto& known : registered) {
            if (same_name(known->name, name))
                return known->atom;
        }
        const auto is_taken = [&](const ClassRef& known) { return known->atom == latest_atom; };
        for (int tries = first_atom; tries < MAXWORD; ++tries) {
            latest_atom = static_cast<ATOM>((latest_atom < MAXWORD ? latest_atom : first_atom) + 1);
            if (std::none_of(registered.begin(), registered.end(), is_taken))
                return latest_atom;
        }
        return 0;
    }
};

HINSTANCE or_program(HINSTANCE instance) {
    return instance ? instance : GetModuleHandleW(nullptr);
}

// Needs the system lock.
ClassRef find_registered(LPCWSTR name, HINSTANCE instance) {
    for (const auto& known : immortal<Classes>().registered) {
        const bool reachable =
            !instance || known->instance == instance || (known->style & CS_GLOBALCLASS) != 0;
        if (reachable && is_named(*known, name))
            return known;
    }
    return nullptr;
}

template <class Description>
ATOM register_class(const Description* given) {
    if (!given)
        return fail<ATOM>(ERROR_NOACCESS);
    if constexpr (requires { given->cbSize; }) {
        if (given->cbSize != sizeof *given)
            return fail<ATOM>(ERROR_INVALID_PARAMETER);
    }
    if (IS_INTRESOURCE(given->lpszClassName) || !given->lpfnWndProc || given->cbClsExtra < 0 ||
        given->cbClsExtra > most_extra_bytes || given->cbWndExtra < 0 ||
        given->cbWndExtra > most_extra_bytes)
        return fail<ATOM>(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const bool unicode = sizeof *given->lpszClassName > 1;
        WindowClass added{widen(given->lpszClassName),
                          0,
                          or_program(given->hInstance),
                          given->style,
                          given->lpfnWndProc,
                          unicode,
                          given->cbWndExtra,
                          given->hCursor,
                          given->hbrBackground,
                          given->hIcon};
        added.extra_bytes.resize(static_cast<std::size_t>(given->cbClsExtra));
        if constexpr (requires { given->hIconSm; })
            added.small_icon = given->hIconSm;
        if (added.name.empty() || added.name.size() > longest_name)
            return fail<ATOM>(ERROR_INVALID_PARAMETER);
        const auto lock = lock_system();
        if (find_registered(added.name.c_str(), added.instance))
            return fail<ATOM>(ERROR_CLASS_ALREADY_EXISTS);
        auto& classes = immortal<Classes>();
        added.atom = classes.atom_for(added.name);
        if (added.atom == 0)
            return fail<ATOM>(ERROR_NOT_ENOUGH_MEMORY);
        classes.registered.push_back(std::make_shared<WindowClass>(added));
        return added.atom;
    });
}

} // namespace

bool is_named(const WindowClass& known, LPCWSTR name) {
    return IS_INTRESOURCE(name) ? known.atom == LOWORD(name) : same_name(known.name, name);
}

ClassRef find_class(LPCWSTR name, HINSTANCE instance) {
    const auto lock = lock_system();
    if (auto found = find_registered(name, instance))
        return found;
    for (const auto& known : immortal<Classes>().system) {
        if (is_named(*known, name))
            return known;
    }
    return nullptr;
}

WindowRef make_plain_window(std::unique_ptr<Host> host) {
    auto window = std::make_shared<Window>();
    window->window_class = find_class(L"Static", nullptr);
    window->host = std::move(host);
    window->handle_events = handle_events;
    window->state.procedure = DefWindowProcW;
    window->state.unicode = true;
    window->state.style = WS_POPUP | WS_VISIBLE | WS_CLIPSIBLINGS | WS_CLIPCHILDREN;
    return window;
}

} // namespace glport::win32

using namespace glport::win32;

ATOM RegisterClassA(const WNDCLASSA* description) {
    return register_class(description);
}

ATOM RegisterClassW(const WNDCLASSW* description) {
    return register_class(description);
}

ATOM RegisterClassExA(const WNDCLASSEXA* description) {
    return register_class(description);
}

ATOM RegisterClassExW(const WNDCLASSEXW* description) {
    return register_class(description);
}

BOOL UnregisterClassW(LPCWSTR name, HINSTANCE instance) {
    return guarded([&] {
        const auto lock = lock_system();
        const auto found = find_registered(name, instance);
        if (!found)
            return fail(ERROR_CLASS_DOES_NOT_EXIST);
        for (const auto& window : all_windows()) {
            if (window->window_class == found)
                return fail(ERROR_CLASS_HAS_WINDOWS);
        }
        std::erase(immortal<Classes>().registered, found);
        return TRUE;
    });
}

BOOL UnregisterClassA(LPCSTR name, HINSTANCE instance) {
    return guarded([&] { return UnregisterClassW(WideName(name).get(), instance); });
}
