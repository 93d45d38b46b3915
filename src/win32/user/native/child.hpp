#pragma once

// The native window of a child window that GL draws to. Each lies directly in the top-level window,
// however deep its HWND is, and leaves all input to that. Only on SDL's thread.

#include <windef.h>

#include <glport/window.hpp>

#include <memory>

namespace glport::win32 {

struct ChildPlacement {
    /// The X11 Window or wl_surface of the top-level window. 0 while the child is not shown.
    std::uintptr_t parent = 0;
    /// Both in the top-level window. `visible` is what the child's ancestors leave of it.
    RECT rect{};
    RECT visible{};
};

class NativeChild {
public:
    NativeChild() = default;
    NativeChild(const NativeChild&) = delete;
    NativeChild& operator=(const NativeChild&) = delete;
    virtual ~NativeChild() = default;

    [[nodiscard]] virtual NativeWindow window(Size size) const = 0;
    virtual void place(const ChildPlacement& placement) = 0;
    /// Call for each shown child of a top-level window, from the bottom up. Null for the first.
    virtual void stack_above(const NativeChild* below) = 0;
};

/// What a top-level window that GL does not draw to shows around its children: black.
class Backdrop {
public:
    Backdrop() = default;
    Backdrop(const Backdrop&) = delete;
    Backdrop& operator=(const Backdrop&) = delete;
    virtual ~Backdrop() = default;

    virtual void resize(Size /*size*/) {}
};

} // namespace glport::win32
