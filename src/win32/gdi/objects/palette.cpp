#include "gdi/objects/palette.hpp"

#include "base/immortal.hpp"

#include <span>

namespace glport::win32 {
namespace {

constexpr std::uint32_t reserved_colors[] = {0x000000, 0x800000, 0x008000, 0x808000, 0x000080,
                                             0x800080, 0x008080, 0xc0c0c0, 0xc0dcc0, 0xa6caf0,
                                             0xfffbf0, 0xa0a0a4, 0x808080, 0xff0000, 0x00ff00,
                                             0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff};

std::shared_ptr<Palette> palette_with(std::span<const std::uint32_t> colors) {
    auto palette = std::make_shared<Palette>();
    for (const std::uint32_t color : colors)
        palette->entries.push_back({LOBYTE(color >> 16), HIBYTE(color), LOBYTE(color), 0});
    return palette;
}

struct StockPalette {
    const std::shared_ptr<Palette> palette = make_stock(palette_with(reserved_colors));
};

/// Calls `visit(entry, i)` for those of the entries that exist, and returns how many do.
template <class Visit>
UINT for_entries(Palette& palette, UINT first, UINT count, Visit visit) {
    const std::lock_guard lock(palette.mutex);
    UINT i = 0;
    for (; i < count && std::uint64_t{first} + i < palette.entries.size(); ++i)
        visit(palette.entries[first + i], i);
    return i;
}

std::shared_ptr<Palette> changeable_palette(HPALETTE handle) noexcept {
    auto palette = checked_object<Palette>(handle);
    return palette && palette->stock ? fail(ERROR_INVALID_PARAMETER, nullptr) : palette;
}

} // namespace

ColorTable default_colors(int depth) {
    if (depth == 1)
        return {0x000000, 0xffffff};
    ColorTable table(std::size_t{1} << depth);
    for (std::uint32_t i = 0; i < table.size(); ++i)
        table[i] = (i & 7) << 21 | (i & 0x38) << 10 | (i & 0xc0);
    const int each_end = depth == 4 ? 8 : 10;
    std::copy_n(std::begin(reserved_colors), each_end, table.begin());
    std::copy_n(std::rbegin(reserved_colors), each_end, table.rbegin());
    if (depth == 4)
        std::swap(table[7], table[8]);
    return table;
}

std::size_t nearest_index(const ColorTable& table, std::uint32_t color) noexcept {
    const auto distance = [color](std::uint32_t entry) {
        int sum = 0;
        for (const int shift : {0, 8, 16}) {
            const int apart = LOBYTE(entry >> shift) - LOBYTE(color >> shift);
            sum += apart * apart;
        }
        return sum;
    };
    return std::ranges::min_element(table, {}, distance) - table.begin();
}

int Palette::describe(int size, void* description, bool /*wide*/) const {
    const std::lock_guard lock(mutex);
    return copy_description(static_cast<WORD>(entries.size()), size, description);
}

ColorTable Palette::colors() const {
    const std::lock_guard lock(mutex);
    ColorTable table;
    table.reserve(entries.size());
    for (const PALETTEENTRY& entry : entries)
        table.push_back(entry.peRed << 16 | entry.peGreen << 8 | entry.peBlue);
    return table;
}

const std::shared_ptr<Palette>& stock_palette() {
    return immortal<StockPalette>().palette;
}

} // namespace glport::win32

using namespace glport::win32;

HPALETTE CreatePalette(const LOGPALETTE* description) {
    if (!description || description->palNumEntries == 0)
        return fail<HPALETTE>(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const auto palette = std::make_shared<Palette>();
        palette->entries.resize(description->palNumEntries);
        std::memcpy(palette->entries.data(),
                    reinterpret_cast<const BYTE*>(description) + offsetof(LOGPALETTE, palPalEntry),
                    palette->entries.size() * sizeof(PALETTEENTRY));
        return add_gdi_handle<HPALETTE>(palette);
    });
}

HPALETTE CreateHalftonePalette(HDC /*dc*/) {
    return guarded([] { return add_gdi_handle<HPALETTE>(palette_with(default_colors(8))); });
}

BOOL ResizePalette(HPALETTE handle, UINT count) {
    return guarded([&] {
        const auto palette = changeable_palette(handle);
        if (!palette)
            return FALSE;
        if (count == 0 || count > MAXWORD)
            return fail(ERROR_INVALID_PARAMETER);
        const std::lock_guard lock(palette->mutex);
        palette->entries.resize(count);
        return TRUE;
    });
}

UINT GetPaletteEntries(HPALETTE handle, UINT first, UINT count, LPPALETTEENTRY entries) {
    const auto palette = checked_object<Palette>(handle);
    if (!palette)
        return 0;
    if (!entries || count == 0)
        return for_entries(*palette, 0, MAXDWORD, [](PALETTEENTRY&, UINT) {});
    return for_entries(*palette, first, count,
                       [&](PALETTEENTRY& own, UINT i) { entries[i] = own; });
}

UINT SetPaletteEntries(HPALETTE handle, UINT first, UINT count, const PALETTEENTRY* entries) {
    const auto palette =
        entries ? changeable_palette(handle) : fail(ERROR_INVALID_PARAMETER, nullptr);
    const auto set = [&](PALETTEENTRY& own, UINT i) { own = entries[i]; };
    return palette ? for_entries(*palette, first, count, set) : 0;
}

BOOL AnimatePalette(HPALETTE handle, UINT first, UINT count, const PALETTEENTRY* entries) {
    const auto palette =
        entries ? changeable_palette(handle) : fail(ERROR_INVALID_PARAMETER, nullptr);
    const auto set_reserved = [&](PALETTEENTRY& own, UINT i) {
        if (own.peFlags & PC_RESERVED)
            own = entries[i];
    };
    return palette && for_entries(*palette, first, count, set_reserved) > 0;
}

UINT GetNearestPaletteIndex(HPALETTE handle, COLORREF color) {
    const auto palette = checked_object<Palette>(handle);
    const auto nearest = [&]() -> UINT {
        return nearest_index(palette->colors(), swap_red_and_blue(color));
    };
    return palette ? guarded(nearest, CLR_INVALID) : CLR_INVALID;
}

// No palette is ever mapped to the screen's, so there is no mapping to forget.
BOOL UnrealizeObject(HGDIOBJ object) {
    return checked_object<GdiObject>(object) != nullptr;
}
