#include "../stage.hpp"

using namespace test;

namespace {

/// Nothing on the left, and solid red on the right.
void paint_half(glport::Size size) {
    gl::clear_color(0, 0, 0, 0);
    gl::clear(gl::color_buffer_bit);
    gl::enable(gl::scissor_test);
    gl::scissor(10, 0, size.width, size.height);
    paint(red);
    gl::disable(gl::scissor_test);
}

Image half_red(glport::Size size, Color left) {
    return Image::of(size, [&](int x, int) { return x < 10 ? left : red; });
}

} // namespace

SCENARIO_ON(on_window, "G12: a frame with no alpha still replaces the one before") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(canvas.presents(white));
    paint_half(canvas.size);
    must(canvas.surface.swap());
    CHECK(canvas.shows(half_red(canvas.size, black)));
}

SCENARIO_ON(on_window, "G12: on the composited screen a window is opaque unless asked otherwise") {
    stage.needs(Capability::transparent_windows);
    const Canvas& behind = stage.canvas();
    const glport::PixelFormat with_alpha = must(stage.device.choose_format({.transparent = true}));
    const auto window = window_system().create_window_over(*behind.window, behind.size, with_alpha);
    const Context background = stage.context();
    for (const auto& wish : {std::pair{with_alpha, true},
                             {with_alpha, false},
                             {with_alpha, true},
                             {stage.format, false}}) {
        const glport::PixelFormat format = wish.first;
        const bool transparent = wish.second;
        INFO(to_string(format), ", transparent ", transparent);
        bind(background, behind.surface);
        paint(blue);
        must(behind.surface.swap());

        glport::NativeWindow native = window->native();
        native.transparent = transparent;
        const Surface surface = must(stage.device.create_window_surface(format, native));
        const Context context = must(create_context(stage.device, format));
        const Context second = must(create_context(stage.device, format));
        const Image expected = half_red(behind.size, transparent ? blue : black);
        const auto shows = [&](const Image& image) {
            return eventually([&] { return same(window->capture(), image); });
        };
        bind(context, surface);
        paint_half(behind.size);
        must(surface.swap());
        CHECK(shows(expected));

        // Another thread's frame replaces this one's, and is not laid over it.
        paint(white);
        must(surface.swap());
        CHECK(shows(Image::filled(behind.size, white)));
        Worker().run([&] {
            bind(second, surface);
            paint_half(behind.size);
            must(surface.swap());
        });
        CHECK(shows(expected));
    }
}

SCENARIO_ON(on_window, "surfaces: transparency is refused by name where it cannot be had") {
    const auto window = window_system().create_window(default_size);
    glport::NativeWindow native = window->native();
    native.transparent = true;
    const glport::PixelFormat format = must(stage.device.choose_format({.alpha_bits = 0}));
    if (stage.device.supports(Capability::transparent_windows)) {
        if (format.alpha_bits == 0)
            CHECK(fails(stage.device.create_window_surface(format, native),
                        Errc::unsupported_format, "transparent"));
        return;
    }
    CHECK(fails(stage.device.create_window_surface(format, native), Errc::unsupported,
                "transparent_windows"));
    CHECK(fails(stage.device.choose_format({.transparent = true}), Errc::unsupported_format,
                "transparent_windows"));
}
