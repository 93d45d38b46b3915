#pragma once

#include <dlfcn.h>

namespace glport::win32 {

/// A library that only some programs need, so that it is loaded on first use. It stays loaded.
/// Derive from it, and list the functions with GLPORT_WIN32_IMPORT.
class OptionalLibrary {
public:
    explicit OptionalLibrary(const char* name) noexcept
        : handle_(dlopen(name, RTLD_NOW | RTLD_LOCAL)) {}

    /// Whether it is installed and has every function.
    explicit operator bool() const noexcept { return handle_ != nullptr; }

protected:
    template <class Function>
    Function* find(const char* name) noexcept {
        void* const address = handle_ ? dlsym(handle_, name) : nullptr;
        if (!address)
            handle_ = nullptr;
        return reinterpret_cast<Function*>(address);
    }

private:
    void* handle_;
};

// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define GLPORT_WIN32_IMPORT(name) decltype(::name)* const name = find<decltype(::name)>(#name)

} // namespace glport::win32
