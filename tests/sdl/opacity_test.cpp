#include "desktop.hpp"
#include "fixture.hpp"

#include <support/probe.hpp>

#include <algorithm>

namespace test {
namespace {

/// The screen comes to have this many pixels of each colour at once.
Finding screen_has(std::initializer_list<std::pair<Color, int>> counts) {
    return eventually([&]() -> Finding {
        pump();
        const Image screen = desktop::screenshot();
        for (const auto& [color, wanted] : counts) {
            const auto count = std::count(screen.pixels.begin(), screen.pixels.end(), color);
            if (count != wanted)
                return {false,
                        std::to_string(count) + " pixels of colour " + std::to_string(color)};
        }
        return {true, "those colours"};
    });
}

} // namespace

TEST_CASE("on the composited screen a window is opaque unless asked otherwise") {
    const auto compositor = desktop::start_compositor();
    const glport::Size screen = desktop::screenshot().size;
    const Scene behind({.size = screen, .sdl_flags = SDL_WINDOW_BORDERLESS});
    if (!behind.device.supports(glport::Capability::transparent_windows)) {
        MESSAGE("skipped: the device lacks the capability transparent_windows");
        return;
    }
    behind.bind();
    paint(red);
    must(behind.surface().swap());
    REQUIRE(screen_has({{red, screen.width * screen.height}}));

    const auto format = must(behind.device.choose_format({.transparent = true}));
    const auto context = must(behind.device.create_context(format));
    for (const bool transparent : {false, true, false}) {
        CAPTURE(transparent);
        const auto window = must(sdl::Window::open(
            behind.device, format, {.size = Scene::start_size, .transparent = transparent}));
        must(context.make_current(window.surface()));
        // SDL declares the opaque part anew for each size.
        for (const glport::Size size : {Scene::start_size, glport::Size{120, 90}}) {
            resize(window.handle(), size);
            REQUIRE(must(window.surface().size()) == size);
            // One half is solid blue, and the other has no alpha.
            gl::clear_color(0, 0, 0, 0);
            gl::clear(gl::color_buffer_bit);
            gl::enable(gl::scissor_test);
            gl::scissor(0, 0, size.width / 2, size.height);
            gl::clear_color(0, 0, 1, 1);
            gl::clear(gl::color_buffer_bit);
            gl::disable(gl::scissor_test);
            must(window.surface().swap());
            const int half = size.width / 2 * size.height;
            CHECK(screen_has({{blue, half}, {black, transparent ? 0 : half}}));
        }
    }
}

TEST_CASE("what the core refuses of a window's options is refused by name") {
    const Scene scene;
    const auto no_alpha = must(scene.device.choose_format({.alpha_bits = 0}));
    const auto transparent = sdl::Window::open(scene.device, no_alpha, {.transparent = true});
    REQUIRE(!transparent);
    CHECK(mentions(transparent.error().message, "transparent"));

    const glport::NativeAttribute too_many[glport::max_native_attributes + 1];
    CHECK(fails(
        sdl::Window::open(scene.device, scene.format,
                          {.surface = {.native_attributes = {too_many, std::size(too_many)}}}),
        glport::Errc::invalid_argument, "64"));
}

} // namespace test
