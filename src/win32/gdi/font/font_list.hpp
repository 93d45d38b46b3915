#pragma once

// The fonts that there are to choose from. Call these with font_mutex() held.

#include "gdi/font/freetype.hpp"

#include <array>

namespace glport::win32 {

struct ListedFont {
    FontSource source;
    std::vector<std::wstring> names; ///< Of its family, and its full names.
    int weight = 400;
    bool italic = false;
    /// Among fonts that fit equally well, the lowest wins.
    std::array<int, 3> rank{};
};

/// Those that fontconfig knows. Empty if it is not installed.
const std::vector<ListedFont>& installed_fonts();
/// The family that fontconfig would show for a name, or else for a generic one such as "serif".
std::wstring configured_family(const std::wstring& name, const char* generic);

/// Those from AddFontResource and its kin.
std::vector<ListedFont> added_fonts();

} // namespace glport::win32
