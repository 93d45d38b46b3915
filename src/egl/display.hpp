#pragma once

#include "egl/api.hpp"

namespace glport::detail::egl {

/// An initialised EGLDisplay. EGL gives everyone the same one for the same native display and does
/// not count its users, so this does, and terminates only what glport initialised (G8).
class SharedDisplay {
public:
    enum class Lifetime { counted, process };

    /// `platform` is an EGL_PLATFORM value, or 0 for eglGetDisplay.
    static Result<SharedDisplay> open(EGLenum platform, void* native_display, Lifetime lifetime);
    /// One that other code has initialised and will terminate.
    static SharedDisplay borrow(EGLDisplay display) noexcept;

    SharedDisplay() = default;
    SharedDisplay(SharedDisplay&& other) noexcept
        : handle_(other.handle_), counted_(std::exchange(other.counted_, false)) {}
    SharedDisplay& operator=(SharedDisplay&&) = delete;
    ~SharedDisplay() { close(); }

    [[nodiscard]] EGLDisplay handle() const noexcept { return handle_; }
    /// Call before closing the native display.
    void close() noexcept;

private:
    EGLDisplay handle_ = EGL_NO_DISPLAY;
    bool counted_ = false;
};

} // namespace glport::detail::egl
