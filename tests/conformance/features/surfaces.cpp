#include "../stage.hpp"

using namespace test;

SCENARIO_ON(on_offscreen, "surfaces: windows are declared or refused by name") {
    const bool declared = stage.device.supports(Capability::windows);
    const auto window = declared ? window_system().create_window(default_size) : nullptr;
    const auto surface = stage.device.create_window_surface(
        stage.format, window ? window->native() : glport::NativeWindow::x11(1));
    CHECK(stage.granted(Capability::windows, surface) ==
          (stage.device.platform() != glport::Platform::headless));
}

SCENARIO_ON(on_each_kind, "surfaces: separate draw and read surfaces") {
    const Canvas& draw = stage.canvas();
    const Context context = stage.context();
    for (const Kind kind : stage.kinds()) {
        const Canvas& read = stage.canvas(kind);
        bind(context, read.surface);
        paint(red);
        if (!stage.granted(Capability::separate_read,
                           context.make_current(draw.surface, read.surface))) {
            CHECK(is_unbound());
            continue;
        }
        CHECK(is_bound(context, draw.surface, read.surface));
        paint(green);
        CHECK(reads(read.size, red));
        CHECK(succeeds(draw.surface.swap()));
        CHECK(reads(read.size, red));
        bind(context, draw.surface);
        CHECK(draw.shows(green));
        CHECK(draw.presents(blue));
    }
}

SCENARIO_ON(on_each_kind, "surfaces: a read surface obeys the rules of a draw surface") {
    stage.needs(Capability::separate_read);
    const Surface& draw = stage.canvas().surface;
    const Context context = stage.context();
    for (const auto& [read, error] :
         {std::pair<const Surface*, Errc>{&surfaceless, Errc::invalid_handle},
          {&stage.canvas_with(stage.other_format()).surface, Errc::format_mismatch},
          {&stage.canvas_on_another_device().surface, Errc::device_mismatch}}) {
        bind(context, draw);
        CHECK(fails(context.make_current(draw, *read), error));
        CHECK(is_unbound());
    }
}

SCENARIO_ON(on_window | on_offscreen, "surfaces: the frame after a resize has the new size") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));
    for (const glport::Size size : {glport::Size{80, 61}, glport::Size{15, 90}}) {
        must(canvas.resize(size));
        CHECK(is_bound(context, canvas.surface));
        CHECK(must(canvas.surface.size()) == size);
        paint(Image::pattern(size));
        CHECK(succeeds(canvas.surface.swap()));
        CHECK(canvas.shows(Image::pattern(size)));
    }
    CHECK(fails(canvas.surface.resize({0, 5}), Errc::invalid_argument));
}

SCENARIO_ON(on_window, "surfaces: a resize is taken up though the frame has begun") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    for (const glport::Size size : {glport::Size{80, 61}, glport::Size{15, 30}}) {
        paint(red);
        must(canvas.resize(size));
        paint(Image::pattern(size));
        CHECK(succeeds(canvas.surface.swap()));
        CHECK(canvas.shows(Image::pattern(size)));
    }
}

SCENARIO_ON(on_window, "surfaces: a window is resized while other threads render") {
    Canvas& canvas = stage.canvas();
    Renderer renderers[] = {{stage, canvas, red}, {stage, canvas, green}};
    must(canvas.resize({70, 85}));
    for (int index = 0; index < 2; ++index)
        renderers[index].thread.run([&] {
            CHECK(must(canvas.surface.size()) == canvas.size);
            CHECK(canvas.presents(nth_color(2 + index)));
        });
}

SCENARIO_ON(on_offscreen | on_bitmap, "surfaces: a buffer is not resized under someone's feet") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    Worker owner;
    owner.run([&] { bind(context, canvas.surface); });
    CHECK(fails(canvas.resize({50, 50}), canvas.memory ? Errc::unsupported : Errc::surface_busy));
    CHECK(must(canvas.surface.size()) == default_size);
    owner.run([&] { CHECK(canvas.presents(cyan)); });
}

SCENARIO_ON(on_each_kind, "surfaces: a thread with no binding swaps what was last flushed") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    Worker owner;
    owner.run([&] {
        bind(context, canvas.surface);
        paint(magenta);
    });
    CHECK(fails(canvas.surface.swap(), Errc::surface_busy));
    CHECK(fails(canvas.surface.flush(), Errc::not_current));
    owner.run([] { release(); });
    CHECK(succeeds(canvas.surface.swap()));
    CHECK(is_unbound());
    CHECK(canvas.shows(magenta));
}

SCENARIO_ON(on_window, "surfaces: a hidden window presents nothing until it is visible again") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));
    canvas.surface.window_link().set_visible(false);
    paint(blue);
    CHECK(succeeds(canvas.surface.swap()));
    CHECK(canvas.shows(red));
    canvas.surface.window_link().set_visible(true);
    CHECK(canvas.presents(green));
}

SCENARIO_ON(on_window, "surfaces: each window has its own swap interval") {
    const Canvas& canvas = stage.canvas();
    const Surface& other = stage.canvas().surface;
    const Context context = stage.context();
    if (!stage.granted(Capability::swap_interval, canvas.surface.set_swap_interval(0)))
        return;
    CHECK(is_unbound());
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));
    CHECK(must(canvas.surface.swap_interval()) == 0);
    CHECK(native_api().swap_interval().value_or(0) == 0);
    CHECK(must(other.swap_interval()) == 1);
    CHECK(succeeds(canvas.surface.set_swap_interval(1)));
    CHECK(canvas.presents(green));
    CHECK(must(canvas.surface.swap_interval()) == 1);
    CHECK(native_api().swap_interval().value_or(1) == 1);
    CHECK(fails(stage.canvas(Kind::offscreen).surface.set_swap_interval(0), Errc::unsupported));
}

SCENARIO_ON(on_window, "surfaces: adaptive swap interval") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    if (stage.granted(Capability::adaptive_swap_interval, canvas.surface.set_swap_interval(-1)))
        CHECK(must(canvas.surface.swap_interval()) == -1);
    CHECK(canvas.presents(red));
}

SCENARIO_ON(on_window, "surfaces: buffer age names the frame that the back buffer holds") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    if (!stage.granted(Capability::buffer_age, canvas.surface.buffer_age()))
        return;
    constexpr int deepest_swapchain = 6;
    int frame = 0;
    for (const glport::Size size : {default_size, glport::Size{50, 61}}) {
        must(canvas.resize(size));
        int known = 0;
        for (int at_this_size = 0; at_this_size < 2 * deepest_swapchain; ++at_this_size, ++frame) {
            const int age = must(canvas.surface.buffer_age());
            must(Finding{age >= 0 && age <= at_this_size, "age " + std::to_string(age)});
            known += age > 0;
            if (age > 0)
                CHECK(reads(size, nth_color(frame - age)));
            paint(nth_color(frame));
            must(canvas.surface.swap());
        }
        CHECK(known >= deepest_swapchain);
    }
    release();
    CHECK(fails(canvas.surface.buffer_age(), Errc::not_current));
}

SCENARIO_ON(on_window, "surfaces: buffer age does not reach past a frame that was not shown") {
    stage.needs(Capability::buffer_age);
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    for (int frame = 0; frame < 6; ++frame)
        CHECK(canvas.presents(nth_color(frame)));
    canvas.surface.window_link().set_visible(false);
    paint(white);
    must(canvas.surface.swap());
    canvas.surface.window_link().set_visible(true);
    CHECK(must(canvas.surface.buffer_age()) == 0);
}

SCENARIO_ON(on_window, "surfaces: a swap with damage shows the damaged rectangle") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(canvas.presents(blue));
    const glport::Rect damage{2, 0, 9, 4};
    const Image frame = Image::of(canvas.size, [&](int x, int y) {
        return x >= 2 && x < 11 && y >= canvas.size.height - 4 ? yellow : blue;
    });
    paint(frame);
    if (!stage.granted(Capability::swap_with_damage, canvas.surface.swap_with_damage(&damage, 1)))
        return;
    CHECK(canvas.shows(frame));
    paint(red);
    CHECK(succeeds(canvas.surface.swap_with_damage(nullptr, 0)));
    CHECK(canvas.shows(red));
    CHECK(fails(canvas.surface.swap_with_damage(nullptr, 1), Errc::invalid_argument));
}
