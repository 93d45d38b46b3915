#pragma once

#include "driver/driver.hpp"

#include <windows.h>

#include <string>

#define GLPORT_WGL_FUNCTIONS(F)                                                                    \
    F(CreateWindowExW)                                                                             \
    F(DescribePixelFormat)                                                                         \
    F(GetDC)                                                                                       \
    F(SetPixelFormat)                                                                              \
    F(SwapBuffers)                                                                                 \
    F(wglCreateContext)                                                                            \
    F(wglDeleteContext)                                                                            \
    F(wglGetProcAddress)                                                                           \
    F(wglMakeCurrent)                                                                              \
    F(wglShareLists)

namespace glport::detail::wgl {

/// The system's functions that can fail. Calls go through this table so that tests can make them.
struct Api {
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define GLPORT_LINKED(name) decltype(&::name) name = ::name;
    GLPORT_WGL_FUNCTIONS(GLPORT_LINKED)
    GLPORT_LINKED(ReleaseDC)
#undef GLPORT_LINKED
};

Api& api() noexcept;

/// A driver's extension functions, null where it has none. They may differ from driver to driver,
/// so each device has its own. The Windows SDK has no header for them.
struct Extensions {
    /// For the current context, which draws to `dc`.
    static Extensions load(HDC dc);

    std::string names;
    std::string vendor;
    BOOL(WINAPI* get_format_attributes)(HDC, int, int, UINT, const int*, int*) = nullptr;
    BOOL(WINAPI* choose_formats)(HDC, const int*, const FLOAT*, UINT, int*, UINT*) = nullptr;
    HGLRC(WINAPI* create_context)(HDC, HGLRC, const int*) = nullptr;
    BOOL(WINAPI* make_current_read)(HDC, HDC, HGLRC) = nullptr;
    BOOL(WINAPI* swap_interval)(int) = nullptr;
    int(WINAPI* get_swap_interval)() = nullptr;
    HANDLE(WINAPI* create_pbuffer)(HDC, int, int, int, const int*) = nullptr;
    HDC(WINAPI* get_pbuffer_dc)(HANDLE) = nullptr;
    int(WINAPI* release_pbuffer_dc)(HANDLE, HDC) = nullptr;
    BOOL(WINAPI* destroy_pbuffer)(HANDLE) = nullptr;
};

/// wglGetProcAddress, with null for each of the values by which drivers say "none".
Proc extension_address(const char* name) noexcept;

/// GetLastError, without the high bits that some drivers set.
DWORD last_error() noexcept;

/// Why `call` has just failed on this thread.
Error failure(const char* call) noexcept;

} // namespace glport::detail::wgl
