#pragma once

#include "version.hpp"

#include <memory>

namespace glport::GLPORT_SDL {

/// A child window that fills its parent and takes no input. Windows sets a window's pixel format
/// only once, and SDL_WINDOW_OPENGL has had its turn, so another format needs one of these.
/// Only on the thread that handles SDL's events.
class ChildWindow {
public:
    /// Null for a window that is not an HWND, or if Windows refuses.
    static std::unique_ptr<ChildWindow> over(const NativeWindow& parent, Size size);

    virtual ~ChildWindow() = default;
    [[nodiscard]] virtual NativeWindow window() const = 0;
    virtual void resize(Size size) = 0;
};

} // namespace glport::GLPORT_SDL
