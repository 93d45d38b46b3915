/// \file
/// GL contexts, and the options that they are made with.

#pragma once

#include <glport/format.hpp>
#include <glport/native_attribute.hpp>
#include <glport/result.hpp>

#include <string>
#include <utility>
#include <vector>

namespace glport {

/// The family of GL that a context speaks.
enum class Api {
    opengl, ///< Desktop OpenGL.
    gles,   ///< OpenGL ES.
};

/// The profile of a desktop GL context.
enum class Profile {
    any,           ///< Compatibility where the driver has it for the version, else core.
    core,          ///< Without the features that GL 3.1 removed.
    compatibility, ///< With the fixed-function pipeline and the rest of early GL.
};

/// Whether a switch or release flushes the context.
enum class ReleaseBehavior {
    flush, ///< It does, as on Windows.
    none,  ///< It does not, so call glFlush yourself. Needs Capability::flush_control.
};

/// How soon the GPU turns to a context's work, beside that of other contexts and processes.
enum class Priority {
    normal, ///< As any context.
    low,    ///< For work in the background. Needs Capability::context_priority.
    high,   ///< For a compositor, say. Needs that capability too, and often a privilege.
};

/// A version of OpenGL or OpenGL ES, such as `{3, 3}`.
struct Version {
    int major = 0; ///< The number before the dot.
    int minor = 0; ///< The number after the dot.

    /// Whether both numbers are equal.
    friend constexpr bool operator==(Version a, Version b) noexcept {
        return a.major == b.major && a.minor == b.minor;
    }
    /// Whether `a` is the earlier version.
    friend constexpr bool operator<(Version a, Version b) noexcept {
        return a.major != b.major ? a.major < b.major : a.minor < b.minor;
    }
    /// Whether either number differs.
    friend constexpr bool operator!=(Version a, Version b) noexcept { return !(a == b); }
    /// Whether `a` is the later version.
    friend constexpr bool operator>(Version a, Version b) noexcept { return b < a; }
    /// Whether `a` is no later than `b`.
    friend constexpr bool operator<=(Version a, Version b) noexcept { return !(b < a); }
    /// Whether `a` is no earlier than `b`.
    friend constexpr bool operator>=(Version a, Version b) noexcept { return !(a < b); }
};

/// What Device::create_context is to make. The defaults take any desktop GL. An option that the
/// driver cannot meet is refused by name, and never dropped.
struct ContextOptions {
    Api api = Api::opengl; ///< Desktop GL or OpenGL ES.
    /// A minimum; 0.0 takes any. Profile::core implies 3.2, and forward_compatible 3.0. OpenGL
    /// ES 1.1 is another API than 2.0 and later, so only a request for 1.0 or 1.1 gives it.
    Version version;
    Profile profile = Profile::any; ///< Desktop GL only.
    bool debug = false;             ///< A debug context, which reports through KHR_debug.
    /// Leaves out what GL has deprecated. Desktop GL only. Excludes Profile::compatibility.
    bool forward_compatible = false;
    /// The driver checks no GL call (KHR_no_error). Excludes `debug` and `robust`.
    bool no_error = false;
    /// Robust buffer access. After a GPU reset, swaps and binds fail with context_lost.
    bool robust = false;
    /// Whether a switch or release flushes this context.
    ReleaseBehavior release_behavior = ReleaseBehavior::flush;
    /// Joins this context's share group. It may be current on another thread. Both must agree on
    /// `api`, `robust` and `no_error`.
    const Context* share = nullptr;
    /// A priority that the driver does not grant gives `unsupported`.
    Priority priority = Priority::normal;
    NativeAttributes native_attributes{}; ///< More for the driver's call that makes the context.
};

/// A habit of the driver that glport works around. Names come and go between releases.
struct WorkaroundInfo {
    std::string name;   ///< Such as "swap_after_resize".
    std::string reason; ///< A sentence on what would break without it.
};

/// What the driver made, which may be more than ContextOptions asked for.
struct ContextInfo {
    Api api = Api::opengl;           ///< Desktop GL or OpenGL ES.
    Version version;                 ///< The version that the context has.
    Profile profile = Profile::any;  ///< Profile::any for GLES.
    bool debug = false;              ///< Whether it is a debug context.
    bool forward_compatible = false; ///< Whether deprecated features are left out.
    bool no_error = false;           ///< Whether the driver skips its checks.
    bool robust = false;             ///< Whether buffer access is robust.
    /// Whether a switch or release flushes it.
    ReleaseBehavior release_behavior = ReleaseBehavior::flush;
    std::string vendor;                      ///< GL_VENDOR.
    std::string renderer;                    ///< GL_RENDERER.
    std::string version_string;              ///< GL_VERSION.
    std::vector<WorkaroundInfo> workarounds; ///< Those in effect for this context and its device.
    Priority priority = Priority::normal;    ///< The priority that was granted.
};

/// A GL context. Windows calls it an HGLRC.
///
/// Any thread may call any member, at the same time as others, destroy() included. Only moving or
/// dropping the handle needs the handle to itself. Each call on an empty, moved-from or destroyed
/// handle fails with invalid_handle, or returns an empty value.
class Context {
public:
    /// An empty handle. Device::create_context makes the others.
    Context() noexcept = default;
    /// Takes the context, and leaves `other` empty.
    Context(Context&& other) noexcept : state_(std::exchange(other.state_, nullptr)) {}
    /// Drops this handle's context as the destructor does, and takes that of `other`.
    Context& operator=(Context&& other) noexcept {
        Context former(std::move(other));
        std::swap(state_, former.state_);
        return *this;
    }
    /// As destroy(), but a context that is current on another thread is freed when that lets go.
    GLPORT_API ~Context();

    /// Whether the handle has a context.
    explicit operator bool() const noexcept { return static_cast<bool>(id()); }
    /// The context's id, to compare with current_context().
    [[nodiscard]] GLPORT_API ContextId id() const noexcept;
    /// The format of the surfaces that the context can draw to.
    [[nodiscard]] GLPORT_API PixelFormat format() const noexcept;

    /// The version, profile and flags that the driver gave. It needs no binding, and leaves the
    /// thread's as it was.
    /// Errors: those of make_current.
    GLPORT_API Result<ContextInfo> info() const noexcept;

    /// Binds the context and the surface to this thread, so that its GL calls draw there. The
    /// former context is flushed and freed first. Binding the pair that is already current makes no
    /// driver call. After any failure the thread has no current context.
    /// Errors: context_busy, format_mismatch, device_mismatch, surface_lost, context_lost,
    /// device_lost.
    GLPORT_API Result<void> make_current(const Surface& surface) const noexcept;

    /// As make_current(surface), but glReadPixels and copies read from `read`.
    /// Errors: also unsupported, without Capability::separate_read.
    GLPORT_API Result<void> make_current(const Surface& draw, const Surface& read) const noexcept;

    /// As make_current with no surface, for threads that only load or draw to framebuffer objects.
    /// Do not use the default framebuffer: it is incomplete, or a hidden single pixel.
    GLPORT_API Result<void> make_current_surfaceless() const noexcept;

    /// The GLXContext, EGLContext or HGLRC.
    [[nodiscard]] GLPORT_API void* native_handle() const noexcept;

    /// Deletes the context now. If it is current here, it is flushed and released first.
    /// Errors: context_busy while it is current on another thread.
    GLPORT_API Result<void> destroy() noexcept;

private:
    friend struct detail::Access;
    detail::ContextState* state_ = nullptr;
};

} // namespace glport
