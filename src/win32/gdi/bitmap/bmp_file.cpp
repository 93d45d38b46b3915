// BMP files, for LoadImage and auxDIBImageLoad.

#include <GL/glaux.h>

#include "base/path.hpp"
#include "base/text.hpp"
#include "base/window_graphics.hpp"
#include "gdi/bitmap/bitmap.hpp"
#include "gdi/bitmap/dib.hpp"

namespace glport::win32 {
namespace {

constexpr std::int64_t most_file_pixels = std::int64_t{8192} * 8192;

struct BmpLayout {
    DibHeader header;
    std::uint64_t bits_offset;
};

bool read_part(const InputFile& file, std::uint64_t offset, void* to, std::size_t size) noexcept {
    return (fseeko(file.stream.get(), static_cast<off_t>(offset), SEEK_SET) == 0 &&
            std::fread(to, 1, size, file.stream.get()) == size) ||
           fail<bool>(ERROR_INVALID_DATA);
}

std::optional<BmpLayout> read_headers(const InputFile& file) {
    BITMAPFILEHEADER start{};
    std::array<BYTE, longest_dib_info> info{};
    if (!read_part(file, 0, &start, sizeof start) || start.bfType != MAKEWORD('B', 'M') ||
        !read_part(file, sizeof start, info.data(),
                   std::min<std::uint64_t>(info.size(), file.size - sizeof start)))
        return std::nullopt;
    auto header = read_dib_header(info.data());
    if (!header)
        return std::nullopt;
    const std::uint64_t colors_start = sizeof start + header->colors_offset;
    const bool masks_follow =
        header->compression == BI_BITFIELDS && header->colors_offset == sizeof(BITMAPINFOHEADER);
    // Some writers leave the offset out, and some write fewer colours than the depth has.
    const std::uint64_t offset = start.bfOffBits
                                     ? start.bfOffBits
                                     : colors_start + header->color_count * header->color_size +
                                           (masks_follow ? sizeof(ChannelMasks) : 0);
    if (offset < colors_start || offset >= file.size)
        return std::nullopt;
    header->color_count =
        std::min<std::uint64_t>(header->color_count, (offset - colors_start) / header->color_size);
    read_colors(*header, info.data(), nullptr);
    if (header->raster.depth <= 8 && header->raster.colors.empty())
        return std::nullopt;
    return BmpLayout{*std::move(header), offset};
}

/// A DIB section in the file's own layout. Null with the last error set.
std::shared_ptr<GdiBitmap> read_bmp(const std::string& name) {
    const InputFile file = open_input_file(name);
    if (!file.stream)
        return nullptr;
    const auto layout = read_headers(file);
    if (!layout)
        return fail(ERROR_INVALID_DATA, nullptr);
    const DibHeader& header = layout->header;
    const std::int64_t pixels = std::int64_t{header.raster.width} * header.raster.height;
    if (pixels > (header.run_length_encoded() ? most_encoded_pixels : most_file_pixels))
        return fail(ERROR_NOT_ENOUGH_MEMORY, nullptr);

    const std::uint64_t left = file.size - layout->bits_offset;
    // Some writers do not pad the last row.
    const std::size_t padded = header.raster.byte_count();
    const auto padding =
        header.raster.stride() - (std::int64_t{header.raster.width} * header.raster.depth + 7) / 8;
    if (!header.run_length_encoded() && left + padding < padded)
        return fail(ERROR_INVALID_DATA, nullptr);
    auto bitmap = GdiBitmap::create(header.raster, GdiBitmap::Kind::dib_section);
    if (!bitmap)
        return nullptr;
    if (!header.run_length_encoded())
        return read_part(file, layout->bits_offset, bitmap->raster.pixels,
                         std::min<std::uint64_t>(left, padded))
                   ? bitmap
                   : nullptr;
    std::vector<BYTE> data(std::min<std::uint64_t>(left, longest_encoding(pixels)));
    const bool decoded = read_part(file, layout->bits_offset, data.data(), data.size()) &&
                         decode_run_lengths(header, data, bitmap->raster);
    return decoded ? bitmap : nullptr;
}

std::shared_ptr<GdiBitmap> as_requested(std::shared_ptr<GdiBitmap> loaded, int width, int height,
                                        UINT flags) {
    const Raster& from = loaded->raster;
    width = width != 0 ? width : from.width;
    height = height != 0 ? height : from.height;
    if (std::int64_t{width} * height > most_file_pixels)
        return fail(ERROR_NOT_ENOUGH_MEMORY, nullptr);
    const bool same_size = width == from.width && height == from.height;
    std::shared_ptr<GdiBitmap> result;
    if (flags & LR_CREATEDIBSECTION) {
        // Programs read bmBits with no way to learn its row order, and expect the usual one.
        if (same_size && !from.top_down)
            return loaded;
        Raster layout = from;
        layout.width = width;
        layout.height = height;
        layout.top_down = false;
        result = GdiBitmap::create(std::move(layout), GdiBitmap::Kind::dib_section);
    } else {
        const bool monochrome =
            flags & LR_MONOCHROME || (from.depth == 1 && from.colors == default_colors(1));
        result = GdiBitmap::create_device_dependent(width, height, monochrome ? 1 : 32);
    }
    if (result && same_size)
        copy_pixels(from, result->raster);
    else if (result)
        blit(from, {0, 0, from.width, from.height}, result->raster, {0, 0, width, height});
    return result;
}

AUX_RGBImageRec* load_rgb_image(const std::string& name) {
    const auto bitmap = read_bmp(name);
    if (!bitmap)
        return nullptr;
    Raster rgb{bitmap->raster.width, bitmap->raster.height, 24, false};
    // With its default alignment GL reads as far as padded rows would reach.
    std::unique_ptr<BYTE, decltype(&std::free)> data(
        static_cast<BYTE*>(std::calloc(rgb.byte_count(), 1)), std::free);
    if (!data)
        return fail(ERROR_NOT_ENOUGH_MEMORY, nullptr);
    rgb.row_alignment = 1;
    rgb.masks = {0xff, 0xff00, 0xff0000};
    rgb.pixels = data.get();
    copy_pixels(bitmap->raster, rgb);
    auto* const image = static_cast<AUX_RGBImageRec*>(std::malloc(sizeof(AUX_RGBImageRec)));
    if (!image)
        return fail(ERROR_NOT_ENOUGH_MEMORY, nullptr);
    *image = {rgb.width, rgb.height, data.release()};
    return image;
}

} // namespace

HBITMAP load_bitmap_file(const wchar_t* path, int width, int height, UINT flags) noexcept {
    return guarded([&] {
        auto loaded = read_bmp(narrow(widen(path)));
        return add_bitmap_handle(loaded ? as_requested(std::move(loaded), width, height, flags)
                                        : nullptr);
    });
}

} // namespace glport::win32

using namespace glport::win32;

AUX_RGBImageRec* auxDIBImageLoadA(LPCSTR file) {
    return guarded([&] { return load_rgb_image(file ? file : ""); });
}

AUX_RGBImageRec* auxDIBImageLoadW(LPCWSTR file) {
    return guarded([&] { return load_rgb_image(narrow(widen(file))); });
}
