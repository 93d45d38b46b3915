#include "../stage.hpp"

#include <algorithm>
#include <set>
#include <tuple>

using namespace test;
using glport::FormatRequest;
using glport::FormatUse;
using glport::PixelFormat;

namespace {

bool fits(const PixelFormat& format, Kind kind) {
    if (kind == Kind::window)
        return format.window;
    const bool readable = !format.floating_point || shared_device().supports(Capability::opengl);
    return format.offscreen && (kind == Kind::offscreen || (format.samples == 0 && readable));
}

template <class Format>
auto buffers_of(const Format& f) {
    return std::tuple(f.red_bits, f.green_bits, f.blue_bits, f.alpha_bits, f.depth_bits,
                      f.stencil_bits, f.samples, f.srgb, f.floating_point, f.double_buffered);
}

FormatRequest request_for(const PixelFormat& format, Kind kind) {
    const FormatUse use = kind == Kind::window ? FormatUse::window : FormatUse::offscreen;
    FormatRequest request = std::apply(
        [use](auto... wish) {
            return FormatRequest{wish..., use};
        },
        buffers_of(format));
    request.stereo = format.stereo;
    return request;
}

Finding clears_to_yellow(const Canvas& canvas) {
    paint(yellow);
    if (!canvas.surface.format().floating_point)
        return reads(canvas.size, yellow);
    // OpenGL ES reads such a format in no other way.
    float pixel[4] = {};
    gl::read_pixels(0, 0, 1, 1, gl::rgba, gl::float_type, pixel);
    return {pixel[0] == 1 && pixel[1] == 1 && pixel[2] == 0, "a float pixel that is not yellow"};
}

/// About `count` of the formats that are fit for the stage's kind of surface.
std::vector<PixelFormat> spread_of_formats(const Stage& stage, std::size_t count) {
    std::vector<PixelFormat> formats = must(stage.device.formats());
    std::erase_if(formats, [&](const PixelFormat& format) { return !fits(format, stage.kind); });
    std::vector<PixelFormat> spread;
    // An odd step, because the lists repeat in powers of two.
    for (std::size_t index = 0; index < formats.size(); index += formats.size() / count | 1)
        spread.push_back(formats[index]);
    return spread;
}

/// The capability is declared exactly if some format has the feature. One that has it then works on
/// this kind of surface, if any is fit for the kind. Otherwise the request is refused by name.
void with_format(Stage& stage, Capability capability, const FormatRequest& request,
                 const char* named, bool (*has_feature)(const PixelFormat&),
                 void (*check)(const Canvas&)) {
    std::vector<PixelFormat> formats = must(stage.device.formats());
    std::erase_if(formats, [&](const PixelFormat& format) { return !has_feature(format); });
    CHECK(stage.device.supports(capability) == !formats.empty());
    if (formats.empty()) {
        CHECK(fails(stage.device.choose_format(request), Errc::unsupported_format, named));
        return;
    }
    const auto fit = std::find_if(formats.begin(), formats.end(), [&](const PixelFormat& format) {
        return fits(format, stage.kind) && (format.red_bits == 8 || format.floating_point);
    });
    if (fit == formats.end()) {
        const FormatRequest unmet = request_for(formats.front(), stage.kind);
        if (stage.kind != Kind::bitmap && !fits(formats.front(), stage.kind))
            CHECK(fails(stage.device.choose_format(unmet), Errc::unsupported_format));
        return;
    }
    const Canvas& canvas = stage.canvas_with(*fit);
    const Context context = must(create_context(stage.device, canvas.surface));
    bind(context, canvas.surface);
    check(canvas);
    bind(context, surfaceless);
    bind(context, canvas.surface);
    CHECK(gl::get_error() == 0);
}

} // namespace

SCENARIO_ON(on_offscreen, "formats: the list is stable and names each format once") {
    const std::vector<PixelFormat> formats = must(stage.device.formats());
    CHECK((formats == must(stage.device.formats())));
    std::set<int> ids;
    for (const PixelFormat& format : formats) {
        CHECK(ids.insert(format.id).second);
        CHECK(format.device == stage.device.id());
        CHECK((format.offscreen || format.window));
    }
    CHECK(ids.contains(stage.format.id));
    for (const Kind kind : stage.kinds())
        CHECK(fits(stage.format, kind));
}

SCENARIO_ON(on_window | on_offscreen,
            "formats: the chooser finds an exact match where there is one") {
    for (const PixelFormat& format : spread_of_formats(stage, 40)) {
        const PixelFormat chosen =
            must(stage.device.choose_format(request_for(format, stage.kind)));
        must(Finding{buffers_of(chosen) == buffers_of(format) && fits(chosen, stage.kind),
                     to_string(chosen) + " was chosen for " + to_string(format)});
    }
    CHECK(must(stage.device.choose_format({.depth_bits = 17, .stencil_bits = 1})).depth_bits > 17);
    CHECK(fails(stage.device.choose_format({.depth_bits = -1}), Errc::invalid_argument));
}

SCENARIO_ON(on_each_kind, "formats: listed formats have the buffers that they describe") {
    for (const PixelFormat& format : spread_of_formats(stage, 8)) {
        INFO(to_string(format));
        const Canvas& canvas = stage.canvas_with(format);
        const Context context = must(create_context(stage.device, canvas.surface));
        bind(context, surfaceless);
        bind(context, canvas.surface);
        CHECK(gl::integer(gl::depth_bits) == format.depth_bits);
        CHECK(gl::integer(gl::stencil_bits) == format.stencil_bits);
        CHECK(gl::integer(gl::samples) == format.samples);
        CHECK(clears_to_yellow(canvas));
        CHECK(succeeds(canvas.surface.swap()));
        if (canvas.memory)
            CHECK(canvas.shows(yellow));
    }
}

SCENARIO_ON(on_window | on_offscreen, "formats: every listed format can be made") {
    std::set<std::tuple<int, int, int, bool, bool, bool, bool>> colours;
    for (const PixelFormat& format : must(stage.device.formats())) {
        // Hundreds differ in the depth buffer alone.
        const bool is_new =
            colours
                .emplace(format.red_bits, format.alpha_bits, format.samples, format.srgb,
                         format.floating_point, format.transparent, fits(format, stage.kind))
                .second;
        if (!fits(format, stage.kind) || (!is_new && stage.kind == Kind::window))
            continue;
        INFO(to_string(format));
        const Canvas canvas(stage.device, format, stage.kind, {4, 4});
        if (!is_new)
            continue;
        const Context context = must(create_context(stage.device, format));
        bind(context, canvas.surface);
        CHECK(clears_to_yellow(canvas));
    }
}

SCENARIO_ON(on_window, "formats: stereo") {
    with_format(
        stage, Capability::stereo, {.stereo = true}, "stereo",
        [](const PixelFormat& format) { return format.stereo; },
        [](const Canvas&) {
            constexpr gl::Enum stereo = 0x0C33;
            CHECK(gl::integer(stereo) == 1);
        });
}

SCENARIO_ON(on_window | on_offscreen, "formats: multisample") {
    with_format(
        stage, Capability::multisample, {.samples = 2}, "sample",
        [](const PixelFormat& format) { return format.samples > 0; },
        [](const Canvas& canvas) {
            CHECK(gl::integer(gl::samples) == canvas.surface.format().samples);
            CHECK(canvas.presents(red));
            BitmapMemory memory(default_size, {});
            CHECK(fails(
                shared_device().create_bitmap_surface(canvas.surface.format(), memory.bitmap()),
                Errc::unsupported_format));
        });
}

SCENARIO_ON(on_each_kind, "formats: sRGB") {
    with_format(
        stage, Capability::srgb, {.srgb = true}, "srgb",
        [](const PixelFormat& format) { return format.srgb; },
        [](const Canvas& canvas) {
            // OpenGL ES always encodes.
            const bool desktop = shared_device().supports(Capability::opengl);
            if (desktop)
                gl::enable(gl::framebuffer_srgb);
            paint(rgb(128, 0, 0));
            if (desktop)
                gl::disable(gl::framebuffer_srgb);
            const int encoded = static_cast<int>(read_pixels(canvas.size).at(0, 0) >> 16);
            CHECK(std::abs(encoded - 188) <= 1);
            CHECK(canvas.presents(red));
        });
}

SCENARIO_ON(on_each_kind, "formats: floating point") {
    with_format(
        stage, Capability::float_formats, {.floating_point = true}, "floating_point",
        [](const PixelFormat& format) { return format.floating_point; },
        [](const Canvas&) {
            if (shared_device().supports(Capability::opengl))
                gl::clamp_color(gl::clamp_read_color, 0);
            gl::clear_color(2.5F, 0, 0, 1);
            gl::clear(gl::color_buffer_bit);
            float pixel[4] = {};
            gl::read_pixels(0, 0, 1, 1, gl::rgba, gl::float_type, pixel);
            CHECK(pixel[0] == 2.5F);
        });
}

SCENARIO_ON(on_each_kind, "formats: single buffer") {
    with_format(
        stage, Capability::single_buffer, {.double_buffered = false}, "buffer",
        [](const PixelFormat& format) { return !format.double_buffered; },
        [](const Canvas& canvas) {
            paint(blue);
            CHECK(succeeds(canvas.surface.flush()));
            CHECK(canvas.shows(blue));
            paint(green);
            release();
            CHECK(canvas.shows(green));
        });
}
