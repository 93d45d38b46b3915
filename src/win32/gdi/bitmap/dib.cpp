#include "gdi/bitmap/dib.hpp"

#include <SDL_rwops.h>
#include <SDL_surface.h>

#include <climits>

namespace glport::win32 {
namespace {

template <class T>
T read_at(const void* info, std::size_t offset) noexcept {
    T value;
    std::memcpy(&value, static_cast<const BYTE*>(info) + offset, sizeof value);
    return value;
}

bool suits(DWORD compression, int depth, bool top_down) noexcept {
    switch (compression) {
    case BI_RGB: return depth == 1 || depth == 4 || (depth % 8 == 0 && depth >= 8 && depth <= 32);
    case BI_RLE4: return depth == 4 && !top_down;
    case BI_RLE8: return depth == 8 && !top_down;
    case BI_BITFIELDS: return depth == 16 || depth == 32;
    default: return false;
    }
}

/// SDL decodes only whole files. The colours are left black, as only the indices are wanted.
std::vector<BYTE> as_bmp_file(const DibHeader& header, std::span<const BYTE> data) {
    BITMAPINFOHEADER info = info_header_of(header.raster);
    info.biCompression = header.compression;
    BITMAPFILEHEADER file{MAKEWORD('B', 'M')};
    file.bfOffBits = sizeof file + sizeof info + (sizeof(RGBQUAD) << header.raster.depth);
    std::vector<BYTE> bytes(file.bfOffBits + data.size());
    std::memcpy(bytes.data(), &file, sizeof file);
    std::memcpy(bytes.data() + sizeof file, &info, sizeof info);
    std::copy(data.begin(), data.end(), bytes.data() + file.bfOffBits);
    return bytes;
}

} // namespace

std::optional<DibHeader> read_dib_header(const void* info, bool read_masks) {
    const auto size = read_at<DWORD>(info, 0);
    const bool is_core = size == sizeof(BITMAPCOREHEADER);
    if (!is_core && (size < sizeof(BITMAPINFOHEADER) || size > sizeof(BITMAPV5HEADER)))
        return std::nullopt;
    BITMAPINFOHEADER fields{};
    if (is_core) {
        const auto core = read_at<BITMAPCOREHEADER>(info, 0);
        fields = {size, core.bcWidth, core.bcHeight, core.bcPlanes, core.bcBitCount, BI_RGB};
    } else {
        fields = read_at<BITMAPINFOHEADER>(info, 0);
    }
    if (fields.biPlanes == 0 || fields.biWidth <= 0 || fields.biHeight == 0 ||
        fields.biHeight == INT_MIN ||
        !suits(fields.biCompression, fields.biBitCount, fields.biHeight < 0))
        return std::nullopt;

    DibHeader header{.raster = {fields.biWidth, std::abs(fields.biHeight), fields.biBitCount,
                                fields.biHeight < 0},
                     .compression = fields.biCompression,
                     .compressed_size = fields.biSizeImage,
                     .colors_offset = size,
                     .color_size = is_core ? sizeof(RGBTRIPLE) : sizeof(RGBQUAD)};
    if (fields.biBitCount <= 8) {
        const DWORD all = 1U << fields.biBitCount;
        header.color_count = fields.biClrUsed ? std::min(fields.biClrUsed, all) : all;
    }
    // The longer headers hold the masks at the same place.
    if (fields.biCompression == BI_BITFIELDS && read_masks)
        header.raster.masks = read_at<ChannelMasks>(info, sizeof fields);
    if (header.raster.masks == ChannelMasks{})
        return std::nullopt;
    return header;
}

void read_colors(DibHeader& header, const void* info, const Palette* palette) {
    const ColorTable logical = palette ? palette->colors() : ColorTable();
    for (std::size_t i = 0; i < header.color_count; ++i) {
        if (palette) {
            const auto index = read_at<WORD>(info, header.colors_offset + i * sizeof(WORD));
            header.raster.colors.push_back(logical[index % logical.size()]);
        } else {
            const auto color =
                read_at<RGBTRIPLE>(info, header.colors_offset + i * header.color_size);
            header.raster.colors.push_back(color.rgbtRed << 16 | color.rgbtGreen << 8 |
                                           color.rgbtBlue);
        }
    }
}

void write_colors(const DibHeader& header, void* info, bool as_indices) noexcept {
    const Raster& raster = header.raster;
    auto* const start = static_cast<BYTE*>(info);
    if (header.compression == BI_BITFIELDS)
        std::memcpy(start + sizeof(BITMAPINFOHEADER), raster.masks.data(), sizeof raster.masks);
    const std::size_t size = as_indices ? sizeof(WORD) : header.color_size;
    for (std::uint32_t i = 0; i < raster.colors.size(); ++i)
        std::memcpy(start + header.colors_offset + i * size, as_indices ? &i : &raster.colors[i],
                    size);
}

BITMAPINFOHEADER info_header_of(const Raster& raster) noexcept {
    Raster padded{raster.width, raster.height, raster.depth};
    return {.biSize = sizeof(BITMAPINFOHEADER),
            .biWidth = raster.width,
            .biHeight = raster.height,
            .biPlanes = 1,
            .biBitCount = static_cast<WORD>(raster.depth),
            .biCompression = BI_RGB,
            .biSizeImage = static_cast<DWORD>(padded.byte_count())};
}

bool decode_run_lengths(const DibHeader& header, std::span<const BYTE> data, const Raster& to) {
    const std::int64_t pixels = std::int64_t{header.raster.width} * header.raster.height;
    if (pixels > most_encoded_pixels)
        return fail<bool>(ERROR_NOT_ENOUGH_MEMORY);
    const auto file = as_bmp_file(
        header, data.first(std::min<std::size_t>(data.size(), longest_encoding(pixels))));
    const std::unique_ptr<SDL_Surface, decltype(&SDL_FreeSurface)> surface(
        SDL_LoadBMP_RW(SDL_RWFromConstMem(file.data(), static_cast<int>(file.size())), 1),
        SDL_FreeSurface);
    if (!surface)
        return fail<bool>(ERROR_INVALID_DATA);
    Raster decoded = header.raster;
    decoded.depth = surface->format->BitsPerPixel;
    decoded.top_down = true;
    decoded.pixels = static_cast<BYTE*>(surface->pixels);
    if (decoded.stride() != surface->pitch)
        return fail<bool>(ERROR_INVALID_DATA);
    copy_pixels(decoded, to);
    return true;
}

} // namespace glport::win32
