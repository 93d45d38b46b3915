// Each frame here is drawn once, as by a program that redraws on demand.

#include "../stage.hpp"

using namespace test;

namespace {

Finding presents_pattern(const Canvas& canvas) {
    paint(Image::pattern(canvas.size));
    must(canvas.surface.swap());
    return canvas.shows(Image::pattern(canvas.size));
}

/// Goes once round any swapchain.
void warm_up(const Canvas& canvas) {
    for (int frame = 0; frame < 4; ++frame) {
        paint(blue);
        must(canvas.surface.swap());
    }
    must(canvas.shows(blue));
}

} // namespace

SCENARIO_ON(on_window, "G11: a window's first frame is shown, swapped before or after a release") {
    for (const bool release_first : {false, true}) {
        const Canvas& canvas = stage.canvas();
        const Context context = stage.context();
        bind(context, canvas.surface);
        paint(Image::pattern(canvas.size));
        if (release_first)
            release();
        must(canvas.surface.swap());
        CHECK(canvas.shows(Image::pattern(canvas.size)));
    }
}

SCENARIO_ON(on_window, "G11: the frame is shown whenever a new swap interval is set") {
    stage.needs(Capability::swap_interval);
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    must(canvas.surface.set_swap_interval(0));
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));

    release();
    must(canvas.surface.set_swap_interval(1));
    bind(context, canvas.surface);
    CHECK(canvas.presents(green));

    paint(yellow);
    must(canvas.surface.set_swap_interval(0));
    must(canvas.surface.swap());
    CHECK(canvas.shows(yellow));

    paint(cyan);
    release();
    must(canvas.surface.set_swap_interval(1));
    must(canvas.surface.swap());
    CHECK(canvas.shows(cyan));
}

SCENARIO_ON(on_window,
            "G11: the first frame after a resize is whole, however glport learns of it") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    const std::function<void()> ways[] = {
        [&] { must(canvas.surface.resize(canvas.size)); },
        [&] {
            canvas.surface.window_link().resized(canvas.size);
            CHECK(must(canvas.surface.size()) == canvas.size);
        },
        [&] {
            release();
            canvas.surface.window_link().resized(canvas.size);
            bind(context, canvas.surface);
        },
    };
    int round = 0;
    for (const auto& tell : ways)
        for (const bool inside_a_frame : {false, true}) {
            INFO("round ", round);
            warm_up(canvas);
            if (inside_a_frame)
                paint(red);
            ++round;
            canvas.size = round % 2 ? glport::Size{60 + round, 80} : glport::Size{90, 30 + round};
            canvas.window->resize(canvas.size);
            tell();
            CHECK(presents_pattern(canvas));
        }
}

SCENARIO_ON(on_window,
            "G11: the first frame after hiding and showing is whole, whatever its damage") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    warm_up(canvas);
    canvas.surface.window_link().set_visible(false);
    canvas.window->set_visible(false);
    paint(red);
    must(canvas.surface.swap());
    canvas.window->set_visible(true);
    canvas.surface.window_link().set_visible(true);

    paint(Image::pattern(canvas.size));
    const glport::Rect corner{0, 0, 2, 2};
    must(stage.device.supports(Capability::swap_with_damage)
             ? canvas.surface.swap_with_damage(&corner, 1)
             : canvas.surface.swap());
    CHECK(canvas.shows(Image::pattern(canvas.size)));
}

SCENARIO_ON(on_window,
            "G11: a window's next surface shows its first frame while the former lives") {
    const Canvas& canvas = stage.canvas();
    const Renderer former(stage, canvas, red);
    const Surface surface =
        must(stage.device.create_window_surface(stage.format, canvas.window->native()));
    const Context context = stage.context();
    bind(context, surface);
    paint(green);
    must(surface.swap());
    CHECK(canvas.shows(green));
}
