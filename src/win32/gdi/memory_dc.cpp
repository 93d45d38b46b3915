#include "gdi/memory_dc.hpp"

#include <wingdi.h>

#include "base/last_error.hpp"

namespace glport::win32 {

HBITMAP MemoryDrawable::select(std::shared_ptr<GdiBitmap> bitmap) {
    std::shared_ptr<Target> former_target;
    const std::lock_guard lock(mutex_);
    if (closed_)
        return fail<HBITMAP>(ERROR_INVALID_HANDLE);
    if (bitmap != bitmap_) {
        if (bitmap != stock_bitmap() && bitmap->selected.exchange(true))
            return fail<HBITMAP>(ERROR_BUSY);
        former_target = retire_target();
        bitmap_.swap(bitmap);
        bitmap->selected = false;
    }
    return static_cast<HBITMAP>(bitmap->handle);
}

std::shared_ptr<GdiBitmap> MemoryDrawable::bitmap() {
    const std::lock_guard lock(mutex_);
    return bitmap_;
}

UINT MemoryDrawable::set_colors(UINT first, std::span<const RGBQUAD> colors) {
    std::shared_ptr<Target> former_target;
    const std::lock_guard lock(mutex_);
    ColorTable& table = bitmap_->raster.colors;
    if (bitmap_->kind != GdiBitmap::Kind::dib_section || first >= table.size())
        return fail<UINT>(ERROR_INVALID_PARAMETER);
    colors = colors.first(std::min(colors.size(), table.size() - first));
    for (const RGBQUAD& color : colors)
        table[first++] = color.rgbRed << 16 | color.rgbGreen << 8 | color.rgbBlue;
    former_target = retire_target();
    return colors.size();
}

void MemoryDrawable::close() noexcept {
    Drawable::close();
    const std::lock_guard lock(mutex_);
    std::exchange(bitmap_, stock_bitmap())->selected = false;
}

std::shared_ptr<Target> MemoryDrawable::make_target(const Format& format) {
    const auto pixels = bitmap_->for_gl();
    if (!pixels)
        return fail(ERROR_INVALID_PIXEL_FORMAT, nullptr);
    auto target = new_target(Target::Kind::bitmap, format,
                             format.device->create_bitmap_surface(format.native, *pixels));
    if (target)
        target->bitmap = bitmap_;
    return target;
}

std::shared_ptr<GdiBitmap> bitmap_in(HDC handle) {
    const auto dc = checked_dc(handle);
    if (!dc)
        return nullptr;
    auto* const memory = dynamic_cast<MemoryDrawable*>(dc->drawable.get());
    return memory ? memory->bitmap() : fail(ERROR_NOT_SUPPORTED, nullptr);
}

} // namespace glport::win32

using namespace glport::win32;

HDC CreateCompatibleDC(HDC dc) {
    if (dc && !checked_dc(dc))
        return nullptr;
    return guarded([] { return std::make_shared<MemoryDrawable>()->acquire_dc(); });
}

UINT GetDIBColorTable(HDC dc, UINT first, UINT count, RGBQUAD* colors) {
    const auto bitmap = bitmap_in(dc);
    if (!bitmap)
        return 0;
    const ColorTable& table = bitmap->raster.colors;
    if (!colors || bitmap->kind != GdiBitmap::Kind::dib_section || first >= table.size())
        return fail<UINT>(ERROR_INVALID_PARAMETER);
    count = std::min<std::size_t>(count, table.size() - first);
    std::memcpy(colors, &table[first], count * sizeof *colors);
    return count;
}

UINT SetDIBColorTable(HDC handle, UINT first, UINT count, const RGBQUAD* colors) {
    const auto dc = checked_dc(handle);
    auto* const memory = dc ? dynamic_cast<MemoryDrawable*>(dc->drawable.get()) : nullptr;
    if (!memory || !colors)
        return fail<UINT>(dc ? ERROR_INVALID_PARAMETER : ERROR_INVALID_HANDLE);
    return guarded([&] {
        const UINT changed = memory->set_colors(first, {colors, count});
        follow_new_target();
        return changed;
    });
}
