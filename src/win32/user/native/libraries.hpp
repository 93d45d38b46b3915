#pragma once

// What SDL has no function for is asked of the window system's own libraries. SDL has loaded them
// by then.

#include <dlfcn.h>

namespace glport::win32 {

template <class Symbol>
Symbol* wayland_symbol(const char* name) {
    static void* const library = dlopen("libwayland-client.so.0", RTLD_LAZY);
    return reinterpret_cast<Symbol*>(dlsym(library, name));
}

template <class Function>
Function* xlib_function(const char* name) {
    static void* const library = dlopen("libX11.so.6", RTLD_LAZY);
    return library ? reinterpret_cast<Function*>(dlsym(library, name)) : nullptr;
}

/// The arguments must have exactly the types that Xlib declares.
template <class Result = int, class... Arguments>
Result call_xlib(const char* name, Arguments... arguments) {
    return xlib_function<Result(Arguments...)>(name)(arguments...);
}

} // namespace glport::win32
