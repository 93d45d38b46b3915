#pragma once

// GLX and EGL have an address for any name. These know which names mean something.

#include <windef.h>

#include <glport/context.hpp>
#include <glport/current.hpp>

#include <string_view>
#include <vector>

namespace glport::win32 {

/// Whether opengl32.dll exports it.
bool is_gl_1_1(std::string_view name);

/// Whether the version or an extension of this thread's current context has the function.
/// `features` caches what the context has; it starts out empty.
bool context_has(std::string_view name, const ContextInfo& info, std::vector<bool>& features);

/// libGL's own function, even where this library has one of the same name.
PROC libgl_symbol(const char* name) noexcept;

template <class Function>
Function* gl_function(const char* name) noexcept {
    return reinterpret_cast<Function*>(get_proc_address(name));
}

} // namespace glport::win32
