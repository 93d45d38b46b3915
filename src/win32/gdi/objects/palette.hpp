#pragma once

#include "gdi/objects/object.hpp"

#include <cstdint>
#include <mutex>
#include <vector>

namespace glport::win32 {

/// Colours as 0x00RRGGBB, which is also how an RGBQUAD lies in memory.
using ColorTable = std::vector<std::uint32_t>;

/// From a COLORREF to 0x00RRGGBB, or back.
constexpr std::uint32_t swap_red_and_blue(std::uint32_t color) noexcept {
    return (color & 0xff) << 16 | (color & 0xff00) | (color >> 16 & 0xff);
}

/// What Windows gives a bitmap of 1, 4 or 8 bits that brings no colours of its own.
ColorTable default_colors(int depth);
std::size_t nearest_index(const ColorTable& table, std::uint32_t color) noexcept;

struct Palette final : GdiObject {
    Palette() : GdiObject(OBJ_PAL) {}

    int describe(int size, void* description, bool wide) const override;
    [[nodiscard]] ColorTable colors() const;

    mutable std::mutex mutex;
    std::vector<PALETTEENTRY> entries;
};

/// The 20 colours that Windows reserves.
const std::shared_ptr<Palette>& stock_palette();

} // namespace glport::win32
