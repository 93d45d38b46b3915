#include "../stage.hpp"

#include <algorithm>

using namespace test;
using glport::ColorSpace;
using glport::SrgbEncoding;

namespace {

bool encodes(const Canvas& canvas) {
    paint(rgb(128, 128, 128));
    return (read_pixels(canvas.size).at(0, 0) & 255) > 160;
}

} // namespace

SCENARIO_ON(on_each_kind, "colours: a surface reports when it encodes sRGB") {
    for (const bool srgb : {false, true})
        for (const auto& [api, capability] : {std::pair{glport::Api::opengl, Capability::opengl},
                                              {glport::Api::gles, Capability::gles2}}) {
            if (srgb && !stage.device.supports(Capability::srgb))
                continue;
            const std::string api_name = to_string(capability);
            INFO("srgb ", srgb, ", api ", api_name);
            const Canvas& canvas =
                stage.canvas_with(must(stage.device.choose_format({.srgb = srgb})));
            const auto reported = canvas.surface.srgb_encoding(api);
            CHECK(is_unbound());
            if (!stage.granted(capability, reported))
                continue;
            // On every backend: an sRGB format encodes, and no other does unasked.
            if (srgb)
                CHECK(*reported == (api == glport::Api::gles ? SrgbEncoding::by_default
                                                             : SrgbEncoding::when_enabled));
            else
                CHECK(*reported != SrgbEncoding::by_default);

            const Context context = must(stage.device.create_context(canvas.surface, {.api = api}));
            bind(context, canvas.surface);
            CHECK(must(canvas.surface.srgb_encoding(api)) == *reported);
            CHECK(is_bound(context, canvas.surface));
            CHECK(encodes(canvas) == (*reported == SrgbEncoding::by_default));
            gl::enable(gl::framebuffer_srgb);
            CHECK(encodes(canvas) == (*reported != SrgbEncoding::never));
        }
}

SCENARIO_ON(on_bitmap, "colours: an sRGB bitmap keeps its pixels through a bind") {
    stage.needs(Capability::srgb);
    const Canvas& canvas = stage.canvas_with(must(stage.device.choose_format({.srgb = true})));
    const Context context = must(create_context(stage.device, canvas.surface));
    canvas.memory->write(Image::filled(canvas.size, rgb(128, 64, 200)));
    bind(context, canvas.surface);
    release();
    CHECK(canvas.shows(rgb(128, 64, 200)));
}

SCENARIO_ON(on_offscreen, "colours: a colour space is listed and made, or refused by name") {
    const std::vector<ColorSpace> listed = must(stage.device.info()).color_spaces;
    CHECK(stage.device.supports(Capability::color_spaces) == !listed.empty());
    for (int number = 1; number <= static_cast<int>(ColorSpace::bt2020_hlg); ++number) {
        const auto space = static_cast<ColorSpace>(number);
        const std::string name = to_string(space);
        INFO(name);
        const auto surface = stage.device.create_offscreen(stage.format, default_size, {space});
        if (std::count(listed.begin(), listed.end(), space) == 0) {
            CHECK(fails(surface, Errc::unsupported, name));
        } else if (!surface) {
            CHECK(fails(surface, Errc::unsupported_format));
        } else {
            const Context context = stage.context();
            bind(context, *surface);
            paint(red);
            CHECK(reads(default_size, red));
        }
    }
    CHECK(fails(
        stage.device.create_offscreen(stage.format, default_size, {static_cast<ColorSpace>(99)}),
        Errc::invalid_argument));
}
