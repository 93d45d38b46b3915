#pragma once

#include "gdi/bitmap/raster.hpp"

#include <glport/bitmap.hpp>

#include <atomic>
#include <optional>

namespace glport::win32 {

/// What an HBITMAP names.
class GdiBitmap final : public GdiObject {
public:
    enum class Kind {
        device_dependent, ///< Top-down, with rows of whole WORDs, and hidden from the program.
        dib_section
    };

    /// Black pixels in the given layout. Null, with the last error set, if they are too many.
    static std::shared_ptr<GdiBitmap> create(Raster layout, Kind kind);
    static std::shared_ptr<GdiBitmap> create_device_dependent(int width, int height, int depth);

    GdiBitmap(Raster layout, Kind its_kind);
    ~GdiBitmap() override;

    int describe(int size, void* description, bool wide) const override;
    /// Empty if GL cannot draw in its layout.
    [[nodiscard]] std::optional<Bitmap> for_gl() const noexcept;

    Raster raster;
    const Kind kind;
    /// A bitmap is in one DC at most.
    std::atomic<bool> selected{false};
};

/// The monochrome pixel that each memory DC starts with. It is never `selected`.
const std::shared_ptr<GdiBitmap>& stock_bitmap();

/// Null for null, so that the last error stays.
inline HBITMAP add_bitmap_handle(const std::shared_ptr<GdiBitmap>& bitmap) {
    return bitmap ? add_gdi_handle<HBITMAP>(bitmap) : nullptr;
}

} // namespace glport::win32
