// Registered messages and clipboard formats, which share their numbers as on Windows.

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "user/state/window.hpp"

namespace glport::win32 {
namespace {

constexpr UINT first_registered = 0xc000;
constexpr std::size_t longest_registered_name = 255;

// Guarded by the system lock.
struct RegisteredNames {
    std::vector<std::wstring> names;
};

template <class Char>
UINT register_name(const Char* given) {
    return guarded([&] {
        const std::wstring name = widen(given);
        if (name.empty() || name.size() > longest_registered_name)
            return fail<UINT>(ERROR_INVALID_PARAMETER);
        const auto lock = lock_system();
        auto& names = immortal<RegisteredNames>().names;
        const auto found = std::find_if(names.begin(), names.end(),
                                        [&](const auto& known) { return same_name(known, name); });
        const UINT number = first_registered + static_cast<UINT>(found - names.begin());
        if (number > MAXWORD)
            return fail<UINT>(ERROR_NOT_ENOUGH_MEMORY);
        if (found == names.end())
            names.push_back(name);
        return number;
    });
}

template <class Char>
int registered_name(UINT number, Char* name, int capacity) {
    return guarded([&] {
        const auto lock = lock_system();
        const auto& names = immortal<RegisteredNames>().names;
        if (number < first_registered || number - first_registered >= names.size())
            return fail<int>(number < first_registered ? ERROR_INVALID_PARAMETER
                                                       : ERROR_INVALID_HANDLE);
        return copy_text(names[number - first_registered], name, capacity);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

UINT RegisterWindowMessageA(LPCSTR name) {
    return register_name(name);
}

UINT RegisterWindowMessageW(LPCWSTR name) {
    return register_name(name);
}

UINT RegisterClipboardFormatA(LPCSTR name) {
    return register_name(name);
}

UINT RegisterClipboardFormatW(LPCWSTR name) {
    return register_name(name);
}

int GetClipboardFormatNameA(UINT format, LPSTR name, int capacity) {
    return registered_name(format, name, capacity);
}

int GetClipboardFormatNameW(UINT format, LPWSTR name, int capacity) {
    return registered_name(format, name, capacity);
}
