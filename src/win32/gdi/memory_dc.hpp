#pragma once

#include "gdi/bitmap/dib.hpp"
#include "gdi/drawable.hpp"

namespace glport::win32 {

class MemoryDrawable final : public Drawable {
public:
    MemoryDrawable() : Drawable(Sharing::created) {}

    /// Returns the former bitmap, or null with the last error set.
    HBITMAP select(std::shared_ptr<Dib> bitmap);
    void close() noexcept override;

private:
    std::shared_ptr<Target> make_target(const Format& format) override;

    std::shared_ptr<Dib> bitmap_ = stock_bitmap();
};

/// From wgl/: if this thread draws to the DC, its drawing goes to the new bitmap from now on.
void follow_selected_bitmap(HDC dc);

} // namespace glport::win32
