#pragma once

#include "gdi/drawable.hpp"
#include "gdi/bitmap/dib.hpp"

namespace glport::win32 {

class MemoryCanvas final : public Canvas {
public:
    MemoryCanvas() : Canvas(Sharing::created) {}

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
