#pragma once

#include <glport/format.hpp>
#include <glport/result.hpp>

#include <string>
#include <utility>
#include <vector>

namespace glport {

enum class Api { opengl, gles };

enum class Profile {
    any, ///< Compatibility where the driver has it for the version, else core.
    core,
    compatibility,
};

/// Whether a switch or release flushes the context.
enum class ReleaseBehavior { flush, none };

struct Version {
    int major = 0;
    int minor = 0;

    friend constexpr bool operator==(Version a, Version b) noexcept {
        return a.major == b.major && a.minor == b.minor;
    }
    friend constexpr bool operator<(Version a, Version b) noexcept {
        return a.major != b.major ? a.major < b.major : a.minor < b.minor;
    }
    friend constexpr bool operator!=(Version a, Version b) noexcept { return !(a == b); }
    friend constexpr bool operator>(Version a, Version b) noexcept { return b < a; }
    friend constexpr bool operator<=(Version a, Version b) noexcept { return !(b < a); }
    friend constexpr bool operator>=(Version a, Version b) noexcept { return !(a < b); }
};

struct ContextOptions {
    Api api = Api::opengl;
    /// A minimum; 0.0 takes any. Profile::core implies 3.2, and forward_compatible 3.0.
    Version version;
    Profile profile = Profile::any; ///< Desktop GL only.
    bool debug = false;
    bool forward_compatible = false; ///< Desktop GL only. Excludes Profile::compatibility.
    bool no_error = false;           ///< Excludes debug and robust.
    /// Robust buffer access. After a GPU reset, swaps and binds fail with context_lost.
    bool robust = false;
    ReleaseBehavior release_behavior = ReleaseBehavior::flush;
    /// Joins this context's share group. It may be current on another thread. Both must agree on
    /// `api`, `robust` and `no_error`.
    const Context* share = nullptr;
};

/// A habit of the driver that glport works around. Names come and go between releases.
struct WorkaroundInfo {
    std::string name;   ///< Such as "swap_after_resize".
    std::string reason; ///< A sentence on what would break without it.
};

/// What the driver made.
struct ContextInfo {
    Api api = Api::opengl;
    Version version;
    Profile profile = Profile::any; ///< Profile::any for GLES.
    bool debug = false;
    bool forward_compatible = false;
    bool no_error = false;
    bool robust = false;
    ReleaseBehavior release_behavior = ReleaseBehavior::flush;
    std::string vendor;
    std::string renderer;
    std::string version_string;
    std::vector<WorkaroundInfo> workarounds; ///< Those in effect for this context and its device.
};

/// A GL context. Windows calls it an HGLRC.
///
/// Any thread may call any member, at the same time as others, destroy() included. Only moving or
/// dropping the handle needs the handle to itself. Each call on an empty, moved-from or destroyed
/// handle fails with invalid_handle, or returns an empty value.
class Context {
public:
    Context() noexcept = default;
    Context(Context&& other) noexcept : state_(std::exchange(other.state_, nullptr)) {}
    Context& operator=(Context&& other) noexcept {
        Context former(std::move(other));
        std::swap(state_, former.state_);
        return *this;
    }
    /// As destroy(), but a context that is current on another thread is freed when that lets go.
    GLPORT_API ~Context();

    explicit operator bool() const noexcept { return static_cast<bool>(id()); }
    [[nodiscard]] GLPORT_API ContextId id() const noexcept;
    [[nodiscard]] GLPORT_API PixelFormat format() const noexcept;

    /// Needs no binding, and leaves the thread's as it was. Errors: those of a bind.
    GLPORT_API Result<ContextInfo> info() const noexcept;

    /// Flushes and frees the thread's former context, then binds this one. After any failure the
    /// thread has no current context.
    /// Errors: context_busy, format_mismatch, device_mismatch, surface_lost, context_lost,
    /// device_lost.
    GLPORT_API Result<void> make_current(const Surface& surface) const noexcept;

    /// The same, reading from another surface. Errors: also unsupported.
    GLPORT_API Result<void> make_current(const Surface& draw, const Surface& read) const noexcept;

    /// The same with no surface, for threads that only load or draw to framebuffer objects.
    /// Do not use the default framebuffer: it is incomplete, or a hidden single pixel.
    GLPORT_API Result<void> make_current_surfaceless() const noexcept;

    /// The GLXContext, EGLContext or HGLRC.
    [[nodiscard]] GLPORT_API void* native_handle() const noexcept;

    /// Flushes and releases it first if it is current here.
    /// Errors: context_busy while it is current on another thread.
    GLPORT_API Result<void> destroy() noexcept;

private:
    friend struct detail::Access;
    detail::ContextState* state_ = nullptr;
};

} // namespace glport
