#pragma once

#include "gdi/bitmap/bitmap.hpp"
#include "gdi/drawable.hpp"

#include <span>

namespace glport::win32 {

class MemoryDrawable final : public Drawable {
public:
    MemoryDrawable() : Drawable(Sharing::created) {}

    /// Returns the former bitmap, or null with the last error set.
    HBITMAP select(std::shared_ptr<GdiBitmap> bitmap);
    std::shared_ptr<GdiBitmap> bitmap();
    /// Changes the bitmap's colour table, and returns how many entries it has changed.
    UINT set_colors(UINT first, std::span<const RGBQUAD> colors);
    void close() noexcept override;

private:
    std::shared_ptr<Target> make_target(const Format& format) override;

    std::shared_ptr<GdiBitmap> bitmap_ = stock_bitmap();
};

/// The bitmap in a memory DC. Null, with the last error set, for any other handle.
std::shared_ptr<GdiBitmap> bitmap_in(HDC dc);

} // namespace glport::win32
