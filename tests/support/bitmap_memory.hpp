#pragma once

#include <support/image.hpp>

#include <glport/bitmap.hpp>

namespace test {

struct BitmapShape {
    glport::PixelLayout layout = glport::PixelLayout::bgra8;
    glport::RowOrder row_order = glport::RowOrder::top_down;
    int padding = 0; ///< Bytes after each row. With none, glport is given a stride of 0.
};

/// A caller's bitmap between guard bytes, with its own reading of each layout. Black at first.
class BitmapMemory {
public:
    BitmapMemory(glport::Size size, const BitmapShape& shape);

    [[nodiscard]] glport::Bitmap bitmap();
    [[nodiscard]] Image read() const;
    /// Indexed layouts take only the named colours.
    void write(const Image& image);
    /// Nothing wrote between the rows, before the first or after the last.
    Finding padding_intact() const;

private:
    [[nodiscard]] int row_start(int y) const;

    glport::Size size_;
    BitmapShape shape_;
    int bits_;
    int row_bytes_;
    std::vector<std::uint8_t> bytes_;
};

} // namespace test
