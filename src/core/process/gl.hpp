#pragma once

// The little of GL that the core calls. It is declared here so that no backend needs GL's headers.

#include "driver/driver.hpp"

#if defined(_WIN32)
#define GLPORT_GL_CALL __stdcall
#else
#define GLPORT_GL_CALL
#endif

namespace glport::detail::gl {

using Enum = unsigned;

inline constexpr Enum back_left = 0x0402, front = 0x0404, back = 0x0405;
inline constexpr Enum vendor = 0x1F00, renderer = 0x1F01, version = 0x1F02;
inline constexpr Enum rgba = 0x1908, bgra = 0x80E1, rgba8 = 0x8058, unsigned_byte = 0x1401;
inline constexpr Enum srgb8_alpha8 = 0x8C43, framebuffer_srgb = 0x8DB9;
inline constexpr Enum out_of_memory = 0x0505;
inline constexpr Enum dither = 0x0BD0, texture_2d = 0x0DE1, nearest = 0x2600;
inline constexpr Enum color_buffer_bit = 0x4000, color_attachment0 = 0x8CE0;
inline constexpr Enum read_framebuffer = 0x8CA8, read_framebuffer_binding = 0x8CAA;
inline constexpr Enum draw_framebuffer = 0x8CA9, draw_framebuffer_binding = 0x8CA6;
inline constexpr Enum context_flags = 0x821E, context_profile_mask = 0x9126;
inline constexpr Enum context_release_behavior = 0x82FB;
inline constexpr int forward_compatible_bit = 1, debug_bit = 2, robust_bit = 4, no_error_bit = 8;
inline constexpr int core_profile_bit = 1;

/// On Windows a function belongs to the context that was current when it was looked up.
template <class Signature>
class Function;

template <class Return, class... Arguments>
class Function<Return(Arguments...)> {
public:
    Function() = default;
    Function(const Driver& driver, const char* name) noexcept
        : pointer_(reinterpret_cast<Pointer>(driver.proc_address(name))) {}

    explicit operator bool() const noexcept { return pointer_ != nullptr; }
    /// Does nothing if the driver lacks the function.
    Return operator()(Arguments... arguments) const noexcept {
        return pointer_ ? pointer_(arguments...) : Return();
    }

private:
    using Pointer = Return(GLPORT_GL_CALL*)(Arguments...);
    Pointer pointer_ = nullptr;
};

// These act on the current context.

/// `requested` stands in for the flags that an old GL version cannot be asked about.
ContextInfo read_info(const Driver& driver, const ContextOptions& requested);
bool is_gles(const Driver& driver) noexcept;
Version read_version(const Driver& driver) noexcept;

/// What G7 promises for a context's first bind to a surface.
void set_default_framebuffer_state(const Driver& driver, const ContextInfo& info,
                                   Workarounds workarounds, Size size,
                                   bool double_buffered) noexcept;

// These two draw to the surface and change GL state, so they are for a scratch pair.
/// The byte that a grey from 0 to 1 reads back as.
int stored_value(const Driver& driver, float grey) noexcept;
SrgbEncoding find_srgb_encoding(const Driver& driver) noexcept;

/// Empty if the context has no way to ask whether the GPU was reset.
Function<Enum()> reset_status_function(const Driver& driver, const ContextInfo& info) noexcept;

} // namespace glport::detail::gl
