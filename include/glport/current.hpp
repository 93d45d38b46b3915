/// \file
/// The calling thread's binding, and GL functions. Any thread may call these.

#pragma once

#include <glport/backend.hpp>
#include <glport/id.hpp>
#include <glport/result.hpp>

#include <cstdint>
#include <memory>

namespace glport {

/// This thread's context, or an empty id. It reads glport's record and makes no driver call.
[[nodiscard]] GLPORT_API ContextId current_context() noexcept;
/// The surface that this thread draws to, or an empty id. It makes no driver call.
[[nodiscard]] GLPORT_API SurfaceId current_surface() noexcept;
/// The surface that this thread reads from, or an empty id. It makes no driver call.
[[nodiscard]] GLPORT_API SurfaceId current_read_surface() noexcept;

/// Flushes and frees the current context, whoever made it. Succeeds when there is none.
/// Errors: driver_error, device_lost. The context and surface are free even then.
GLPORT_API Result<void> release_current() noexcept;

/// A GL function of any signature. Cast it to the right type before calling it.
using Proc = void (*)();

/// Any GL function, those of GL 1.1 included. Load with a context current: Windows has the later
/// functions only then. GLX and EGL answer any name that starts with "gl", so check the version or
/// extension before calling.
[[nodiscard]] GLPORT_API Proc get_proc_address(const char* name) noexcept;

namespace detail {

/// What the driver has current on a thread.
struct NativeBinding {
    Backend backend = Backend::automatic;
    void* display = nullptr;
    void* context = nullptr;
    std::uintptr_t draw = 0;
    std::uintptr_t read = 0;
};

struct SavedBinding {
    bool pending = false;
    std::shared_ptr<ContextState> context;
    std::shared_ptr<SurfaceState> draw;
    std::shared_ptr<SurfaceState> read;
    NativeBinding foreign;
};

} // namespace detail

/// Binds, and on leaving the scope restores what was current before, even a context that glport
/// did not make. It goes by what the driver has current, and not by glport's record. If that is the
/// pair already, neither step binds.
///
/// The former context is free in between, so restoring fails if another thread takes or destroys
/// it. A guard whose bind failed still restores. It must end on the thread that made it.
class [[nodiscard]] ScopedCurrent {
public:
    /// Binds as Context::make_current does. Test the guard before drawing.
    GLPORT_API ScopedCurrent(const Context& context, const Surface& surface) noexcept;
    /// Binds with separate surfaces to draw to and to read from.
    GLPORT_API ScopedCurrent(const Context& context, const Surface& draw,
                             const Surface& read) noexcept;
    /// Binds with no surface, as Context::make_current_surfaceless does.
    GLPORT_API explicit ScopedCurrent(const Context& context) noexcept;
    ScopedCurrent(const ScopedCurrent&) = delete;
    ScopedCurrent& operator=(const ScopedCurrent&) = delete;
    /// Restores the former binding. To learn whether that worked, call restore() first.
    ~ScopedCurrent() { static_cast<void>(restore()); }

    /// Whether the bind worked. Errors: those of Context::make_current.
    explicit operator bool() const noexcept { return bound_.has_value(); }
    /// Why the bind failed. Only for a guard that tests false.
    [[nodiscard]] const Error& error() const noexcept { return bound_.error(); }

    /// Restores now and says how it went. Later calls do nothing.
    GLPORT_API Result<void> restore() noexcept;

private:
    detail::SavedBinding saved_;
    Result<void> bound_;
};

} // namespace glport
