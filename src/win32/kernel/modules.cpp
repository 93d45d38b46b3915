#include "base/handles.hpp"
#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/path.hpp"
#include "base/text.hpp"
#include "base/window_graphics.hpp"

#include <winuser.h>

#include <dlfcn.h>
#include <sys/auxv.h>

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

namespace glport::win32 {
namespace {

using FindSymbol = PROC (*)(const char* name);

struct Module final : Object {
    Module(FindSymbol finder, std::string path) : find(finder), file(std::move(path)) {}
    const FindSymbol find;
    /// Empty for the program.
    const std::string file;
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
    Dl_info own{};
    dladdr(reinterpret_cast<void*>(&own_symbol), &own);
    return add_handle<HMODULE>(
        std::make_shared<Module>(find, find == program_symbol ? "" : own.dli_fname));
}

struct Modules {
    HMODULE program = add_module(program_symbol);
    std::array<std::pair<const wchar_t*, HMODULE>, 9> libraries{{
        {L"opengl32", add_module(opengl32_symbol)},
        {L"gdi32", add_module(own_symbol)},
        {L"user32", add_module(own_symbol)},
        {L"kernel32", add_module(own_symbol)},
        {L"winmm", add_module(own_symbol)},
        {L"shell32", add_module(own_symbol)},
        {L"shcore", add_module(own_symbol)},
        {L"dwmapi", add_module(own_symbol)},
        {L"ntdll", add_module(own_symbol)},
    }};
    std::mutex mutex;
    std::map<std::string, HMODULE> shared_objects;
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

HMODULE module_at(const void* address) {
    Dl_info found{};
    Dl_info program{};
    if (!dladdr(address, &found))
        return fail<HMODULE>(ERROR_MOD_NOT_FOUND);
    auto& modules = immortal<Modules>();
    if (dladdr(reinterpret_cast<void*>(getauxval(AT_ENTRY)), &program) &&
        program.dli_fbase == found.dli_fbase)
        return modules.program;
    const std::lock_guard lock(modules.mutex);
    HMODULE& handle = modules.shared_objects[found.dli_fname];
    if (!handle)
        handle = add_handle<HMODULE>(std::make_shared<Module>(program_symbol, found.dli_fname));
    return handle;
}

template <class Char>
BOOL find_module(DWORD flags, const Char* name, HMODULE* found, HMODULE (*by_name)(const Char*)) {
    if (!found)
        return fail(ERROR_INVALID_PARAMETER);
    const bool by_address = name && (flags & GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS);
    *found = guarded([&] { return by_address ? module_at(name) : by_name(name); });
    return *found != nullptr;
}

template <class Char>
DWORD copy_file_name(HMODULE library, Char* buffer, DWORD size) {
    const auto found = find_handle<Module>(library ? library : GetModuleHandleW(nullptr));
    if (!found || !buffer || size == 0)
        return fail<DWORD>(found ? ERROR_INSUFFICIENT_BUFFER : ERROR_MOD_NOT_FOUND);
    return guarded([&] {
        const auto path =
            in_form<Char>(found->file.empty() ? program_path() : with_path_separators(found->file));
        buffer[path.copy(buffer, size - 1)] = 0;
        return path.size() < size ? fail(ERROR_SUCCESS, static_cast<DWORD>(path.size()))
                                  : fail(ERROR_INSUFFICIENT_BUFFER, size);
    });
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

HMODULE LoadLibraryExA(LPCSTR name, HANDLE /*reserved*/, DWORD /*flags*/) {
    return LoadLibraryA(name);
}

HMODULE LoadLibraryExW(LPCWSTR name, HANDLE /*reserved*/, DWORD /*flags*/) {
    return LoadLibraryW(name);
}

BOOL GetModuleHandleExA(DWORD flags, LPCSTR name, HMODULE* found) {
    return find_module(flags, name, found, GetModuleHandleA);
}

BOOL GetModuleHandleExW(DWORD flags, LPCWSTR name, HMODULE* found) {
    return find_module(flags, name, found, GetModuleHandleW);
}

DWORD GetModuleFileNameA(HMODULE library, LPSTR buffer, DWORD size) {
    return copy_file_name(library, buffer, size);
}

DWORD GetModuleFileNameW(HMODULE library, LPWSTR buffer, DWORD size) {
    return copy_file_name(library, buffer, size);
}
