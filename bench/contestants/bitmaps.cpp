// glport's bitmap surfaces:
//   write_LAYOUT     writes a finished picture of 1920 x 1080 to the memory
//   change_LAYOUT    changes a pixel of the memory, binds, which uploads it, and releases
//   read_back_ROWS   clears and flushes a picture of that height, as offscreen_works.hpp does
//   memcpy           copies as many bytes as that picture has in the driver

#include "gl.hpp"
#include "glport_calls.hpp"
#include "serve.hpp"

#include <cstring>
#include <map>
#include <optional>
#include <vector>

namespace {

using bench::full_hd;
using bench::must;
using bench::take;
using bench::time_steps;
using glport::PixelLayout;

glport::Bitmap layout_named(const std::string& name) {
    // Three bits each of red and green, and two of blue.
    static const auto palette = [] {
        std::vector<std::uint32_t> colours(256);
        for (std::uint32_t n = 0; n < colours.size(); ++n)
            colours[n] = (n & 7) * 255 / 7 << 16 | (n >> 3 & 7) * 255 / 7 << 8 | (n >> 6) * 85;
        return colours;
    }();
    const std::map<std::string, glport::Bitmap> layouts = {
        {"bgra8_up", {.row_order = glport::RowOrder::bottom_up}},
        {"bgra8", {.layout = PixelLayout::bgra8}},
        {"rgba8", {.layout = PixelLayout::rgba8}},
        {"bgr8", {.layout = PixelLayout::bgr8}},
        {"rgb8", {.layout = PixelLayout::rgb8}},
        {"rgb565", {.layout = PixelLayout::rgb565}},
        {"rgb555", {.layout = PixelLayout::rgb555}},
        {"indexed8",
         {.layout = PixelLayout::indexed8, .palette = palette.data(), .palette_size = 256}},
        {"indexed4",
         {.layout = PixelLayout::indexed4, .palette = palette.data(), .palette_size = 16}}};
    return layouts.at(name);
}

struct Canvas {
    Canvas(const glport::Device& device, glport::Bitmap bitmap, bench::Size size)
        : pixels(size.pixels()) {
        bitmap.pixels = pixels.data();
        bitmap.size = {size.width, size.height};
        surface = take(device.create_bitmap_surface(take(device.choose_format()), bitmap));
        context = take(device.create_context(surface));
    }

    [[nodiscard]] bool bind() const { return context.make_current(surface).has_value(); }

    std::vector<std::uint32_t> pixels;
    glport::Surface surface;
    glport::Context context;
};

class Bitmaps {
public:
    explicit Bitmaps(const char* backend)
        : device_(take(glport::Device::open(bench::device_options(backend)))) {}

    std::optional<double> run(const std::string& work, long count) {
        const auto time = time_work(work, count);
        must(glport::release_current().has_value(), "a release");
        return time;
    }

private:
    std::optional<double> time_work(const std::string& work, long count) {
        if (work == "memcpy")
            return time_steps(count, [&](long n) {
                from_.back() = static_cast<std::uint32_t>(n);
                std::memcpy(to_.data(), from_.data(), 4 * from_.size());
                return to_.back() == from_.back();
            });
        if (work.starts_with("read_back_"))
            return read_back(work, count);
        Canvas& canvas = tiled(work.substr(work.find('_') + 1));
        if (work.starts_with("write_")) {
            must(canvas.bind(), "a bind");
            return time_steps(count, [&](long) { return canvas.surface.flush().has_value(); });
        }
        if (work.starts_with("change_"))
            return time_steps(count, [&](long) {
                canvas.pixels[0] ^= 1;
                return canvas.bind() && glport::release_current();
            });
        return {};
    }

    double read_back(const std::string& work, long count) {
        const bench::Size size = bench::wide_picture(bench::number_in(work));
        Canvas& canvas = canvases_.try_emplace(work, device_, glport::Bitmap{}, size).first->second;
        must(canvas.bind(), "a bind");
        const bench::Gl gl(bench::glport_proc);
        return time_steps(count, [&](long n) {
            const std::uint32_t colour = gl.clear_for(n);
            return canvas.surface.flush() && bench::shows(canvas.pixels.data(), size, colour);
        });
    }

    /// A bitmap with 144 squares of different colours.
    Canvas& tiled(const std::string& layout) {
        const auto [entry, is_new] =
            canvases_.try_emplace(layout, device_, layout_named(layout), full_hd);
        if (is_new) {
            must(entry->second.bind(), "a bind");
            const bench::Gl gl(bench::glport_proc);
            gl.enable(bench::Gl::scissor_test);
            constexpr int side = 120;
            for (int y = 0; y < full_hd.height; y += side)
                for (int x = 0; x < full_hd.width; x += side) {
                    gl.scissor(x, y, side, side);
                    gl.clear_color(static_cast<float>(x) / full_hd.width,
                                   static_cast<float>(y) / full_hd.height, 0.5F, 1);
                    gl.clear(bench::Gl::color_buffer_bit);
                }
            must(glport::release_current().has_value(), "a release");
        }
        return entry->second;
    }

    glport::Device device_;
    std::map<std::string, Canvas> canvases_;
    std::vector<std::uint32_t> from_ = std::vector<std::uint32_t>(full_hd.pixels(), 1), to_ = from_;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<Bitmaps>(argc, argv);
}
