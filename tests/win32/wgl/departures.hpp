#pragma once

#include "../departures.hpp"

// Those of Wine's departures that only the graphics tests meet.
namespace wine {

/// WGL_ARB_multisample is listed even where no format has samples.
inline constexpr bool lists_extensions_without_formats = system_dlls;

/// From version 10, wglShareLists makes the destination anew even if it has objects.
inline constexpr bool shares_whatever_is_lost = system_dlls;

/// wglGetPbufferDCARB gives a new DC each time.
inline constexpr bool makes_many_pbuffer_dcs = system_dlls;

/// No format has PFD_SWAP_COPY.
inline constexpr bool has_no_swap_copy = system_dlls;

/// ReleaseDC succeeds on any thread.
inline constexpr bool releases_any_dc = system_dlls;

/// wglCopyContext copies little or nothing on Mesa.
inline constexpr bool copies_no_state = system_dlls;

/// LoadImage gives the wrong pixels for a top-down file.
inline constexpr bool misreads_top_down_files = system_dlls;

/// A damaged file sets no particular error, and one that is cut short may still load.
inline constexpr bool reads_damaged_files = system_dlls;

/// wglUseFontOutlines ignores the extrusion, a blank bitmap glyph raises a GL error on Mesa 22.3,
/// and both functions check few arguments.
inline constexpr bool has_crude_font_lists = system_dlls;

/// A face name that is not installed gets the default font, whatever its pitch.
inline constexpr bool has_no_stand_in_fonts = system_dlls;

/// WGL_ARB_render_texture serves only a 2D texture with no mipmaps.
inline constexpr bool renders_only_flat_textures = system_dlls;

} // namespace wine
