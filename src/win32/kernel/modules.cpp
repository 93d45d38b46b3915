#include "base/handles.hpp"
#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "base/window_graphics.hpp"

#include <winuser.h>

#include <dlfcn.h>

#include <array>

namespace glport::win32 {
namespace {

using FindSymbol = PROC (*)(const char* name);

struct Module final : Object {
    explicit Module(FindSymbol finder) : find(finder) {}
    const FindSymbol find;
};

PROC program_symbol(const char* name) {
    return reinterpret_cast<PROC>(dlsym(RTLD_DEFAULT, name));
}

// dlsym also searches the libraries that this one depends on.
PROC own_symbol(const char* name) {
    Dl_info own{};
    Dl_info found{};
    dladdr(reinterpret_cast<void*>(&own_symbol), &own);
    void* library = dlopen(own.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    if (!library)
        return nullptr;
    void* symbol = dlsym(library, name);
    dlclose(library);
    const bool is_own = symbol && dladdr(symbol, &found) && found.dli_fbase == own.dli_fbase;
    return is_own ? reinterpret_cast<PROC>(symbol) : nullptr;
}

HMODULE add_module(FindSymbol find) {
    return add_handle<HMODULE>(std::make_shared<Module>(find));
}

struct Modules {
    HMODULE program = add_module(program_symbol);
    std::array<std::pair<const wchar_t*, HMODULE>, 5> libraries{{
        {L"opengl32", add_module(opengl32_symbol)},
        {L"gdi32", add_module(own_symbol)},
        {L"user32", add_module(own_symbol)},
        {L"kernel32", add_module(own_symbol)},
        {L"winmm", add_module(own_symbol)},
    }};
};

HMODULE find_library(std::wstring_view name) {
    constexpr std::wstring_view suffix = L".dll";
    name.remove_prefix(name.find_last_of(L"\\/") + 1);
    if (name.size() > suffix.size() && same_name(name.substr(name.size() - suffix.size()), suffix))
        name.remove_suffix(suffix.size());
    for (const auto& [known, handle] : immortal<Modules>().libraries) {
        if (same_name(name, known))
            return handle;
    }
    return fail<HMODULE>(ERROR_MOD_NOT_FOUND);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HMODULE GetModuleHandleW(LPCWSTR name) {
    return guarded([&] { return name ? find_library(name) : immortal<Modules>().program; });
}

HMODULE GetModuleHandleA(LPCSTR name) {
    return guarded([&] { return GetModuleHandleW(name ? widen(name).c_str() : nullptr); });
}

HMODULE LoadLibraryW(LPCWSTR name) {
    return name ? GetModuleHandleW(name) : fail<HMODULE>(ERROR_INVALID_PARAMETER);
}

HMODULE LoadLibraryA(LPCSTR name) {
    return name ? GetModuleHandleA(name) : fail<HMODULE>(ERROR_INVALID_PARAMETER);
}

// The modules are parts of this library, which is never unloaded.
BOOL FreeLibrary(HMODULE library) {
    if (find_handle<Module>(library))
        return TRUE;
    return fail(library ? ERROR_MOD_NOT_FOUND : ERROR_INVALID_HANDLE);
}

FARPROC GetProcAddress(HMODULE library, LPCSTR name) {
    const auto found = find_handle<Module>(library ? library : GetModuleHandleW(nullptr));
    if (!found)
        return fail<FARPROC>(ERROR_MOD_NOT_FOUND);
    const PROC symbol = IS_INTRESOURCE(name) ? nullptr : found->find(name);
    return symbol ? symbol : fail<FARPROC>(ERROR_PROC_NOT_FOUND);
}
