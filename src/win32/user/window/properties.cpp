#include "base/last_error.hpp"
#include "user/state/window.hpp"

namespace glport::win32 {
namespace {

// An atom is spelt as Windows spells an integer one.
template <class Char>
std::wstring property_name(const Char* name) {
    return name && IS_INTRESOURCE(name) ? L"#" + std::to_wstring(LOWORD(name)) : widen(name);
}

// `action` gets the window's properties and the named one among them, with the system lock.
template <class Char, class Action>
auto with_property(HWND handle, const Char* given, Action action) {
    using Properties = decltype(Window::properties);
    using Answer =
        std::invoke_result_t<Action, Properties&, Properties::iterator, const std::wstring&>;
    return guarded([&] {
        const auto window = find_window(handle);
        const std::wstring name = property_name(given);
        if (!window || name.empty())
            return window ? fail<Answer>(ERROR_INVALID_PARAMETER) : Answer{};
        const auto lock = lock_system();
        auto& all = window->properties;
        return action(all,
                      std::find_if(all.begin(), all.end(),
                                   [&](const auto& each) { return same_name(each.first, name); }),
                      name);
    });
}

template <class Char>
BOOL set_property(HWND window, const Char* given, HANDLE value) {
    return with_property(window, given, [&](auto& all, auto found, const std::wstring& name) {
        if (found != all.end())
            found->second = value;
        else
            all.emplace_back(name, value);
        return TRUE;
    });
}

template <class Char>
HANDLE get_property(HWND window, const Char* given, bool remove) {
    return with_property(window, given, [&](auto& all, auto found, const std::wstring& /*name*/) {
        HANDLE value = found != all.end() ? found->second : nullptr;
        if (remove && found != all.end())
            all.erase(found);
        return value;
    });
}

template <class Visit>
int visit_properties(HWND handle, Visit visit) {
    const auto window = find_window(handle);
    if (!window)
        return -1;
    auto lock = lock_system();
    auto properties = window->properties;
    lock.unlock();
    int answer = -1;
    for (auto each = properties.begin(); each != properties.end() && answer != 0; ++each)
        answer = visit(each->first, each->second);
    return answer;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL SetPropA(HWND window, LPCSTR name, HANDLE value) {
    return set_property(window, name, value);
}

HANDLE GetPropA(HWND window, LPCSTR name) {
    return get_property(window, name, false);
}

HANDLE RemovePropA(HWND window, LPCSTR name) {
    return get_property(window, name, true);
}

BOOL SetPropW(HWND window, LPCWSTR name, HANDLE value) {
    return set_property(window, name, value);
}

HANDLE GetPropW(HWND window, LPCWSTR name) {
    return get_property(window, name, false);
}

HANDLE RemovePropW(HWND window, LPCWSTR name) {
    return get_property(window, name, true);
}

int EnumPropsExA(HWND window, PROPENUMPROCEXA visit, LPARAM parameter) {
    return visit_properties(window, [&](const std::wstring& name, HANDLE value) {
        return visit(window, narrow(name).data(), value, static_cast<ULONG_PTR>(parameter));
    });
}

int EnumPropsExW(HWND window, PROPENUMPROCEXW visit, LPARAM parameter) {
    return visit_properties(window, [&](std::wstring& name, HANDLE value) {
        return visit(window, name.data(), value, static_cast<ULONG_PTR>(parameter));
    });
}
