#include "../stage.hpp"

using namespace test;

SCENARIO_ON(on_both_binds, "W4: GL calls land on the bound surface and on no other") {
    const Context context = stage.context();
    const Canvas& canvas = stage.canvas();
    for (int n = 0; const Kind kind : stage.kinds()) {
        const Canvas& other = stage.canvas(kind);
        bind(context, other.surface);
        CHECK(other.presents(white));
        bind(context, canvas.surface);
        CHECK(canvas.presents(nth_color(n++)));
        release();
        CHECK(other.shows(white));
    }
}

SCENARIO_ON(on_both_binds, "W4: GL calls go through the bound context and no other") {
    const Canvas& canvas = stage.canvas();
    const Context first = stage.context();
    const Context second = stage.context();
    bind(first, canvas.surface);
    gl::clear_color(1, 0, 0, 1);
    bind(second, canvas.surface);
    gl::clear_color(0, 0, 1, 1);
    for (const auto& [context, color] : {std::pair{&first, red}, std::pair{&second, blue}}) {
        bind(*context, canvas.surface);
        gl::clear(gl::color_buffer_bit);
        CHECK(succeeds(canvas.surface.swap()));
        CHECK(canvas.shows(color));
    }
}

SCENARIO_ON(on_all, "W5: a context binds to every surface with its device and format") {
    const Context context = must(create_context(stage.device, stage.canvas().surface));
    std::vector<const Canvas*> others{&stage.canvas({64, 80})};
    for (const Kind kind : stage.kinds())
        others.push_back(&stage.canvas(kind));
    for (int n = 0; const Canvas* other : others) {
        bind(context, other->surface);
        CHECK(other->presents(nth_color(n++)));
    }
}

SCENARIO_ON(on_both_binds, "W6: a surface of another format is refused and both are named") {
    const Context context = stage.context();
    std::vector<glport::PixelFormat> others{stage.other_format()};
    // Drivers tend to accept a format that has the same buffers.
    for (const glport::PixelFormat& twin : must(stage.device.formats()))
        if (others.size() == 1 && twin != stage.format && twin.offscreen && twin.samples == 0 &&
            twin.window == stage.format.window && twin.red_bits == stage.format.red_bits &&
            twin.depth_bits == stage.format.depth_bits)
            others.push_back(twin);
    for (const glport::PixelFormat& other : others) {
        const auto bound = context.make_current(stage.canvas_with(other).surface);
        CHECK(fails(bound, Errc::format_mismatch, to_string(stage.format)));
        CHECK(fails(bound, Errc::format_mismatch, to_string(other)));
        CHECK(is_unbound());
    }
}

SCENARIO_ON(on_both_binds, "W6: a surface of another device is refused and both are named") {
    const Context context = stage.context();
    const Surface& surface = stage.canvas_on_another_device().surface;
    const auto bound = context.make_current(surface);
    for (const glport::DeviceId device : {stage.device.id(), surface.format().device})
        CHECK(fails(bound, Errc::device_mismatch, std::to_string(device.value)));
    CHECK(is_unbound());
}

SCENARIO_ON(on_both_binds, "W7: binding another context frees the former one and its surface") {
    Canvas& former_canvas = stage.canvas();
    const Canvas& canvas = stage.canvas();
    const Context former = stage.context();
    const Context context = stage.context();
    bind(former, former_canvas.surface);
    bind(context, canvas.surface);

    Worker().run([&] {
        bind(former, former_canvas.surface);
        CHECK(former_canvas.presents(red));
        release();
        CHECK(succeeds(former_canvas.surface.destroy()));
    });
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(green));
}

SCENARIO_ON(on_both_binds, "W7: a switch frees only the half of the pair that changes") {
    Surface& first_surface = stage.canvas().surface;
    Surface& surface = stage.canvas().surface;
    const Surface& spare = stage.canvas().surface;
    const Context first = stage.context();
    const Context second = stage.context();

    bind(first, first_surface);
    bind(first, surface);
    CHECK(succeeds(first_surface.destroy()));
    Worker().run([&] { CHECK(fails(first.make_current(spare), Errc::context_busy)); });

    bind(second, surface);
    CHECK(is_free(first, spare));
    CHECK(fails(surface.destroy(), Errc::surface_busy));

    bind(second, surfaceless);
    CHECK(succeeds(surface.destroy()));
}

SCENARIO_ON(on_both_binds, "W12: GL calls with no current context do nothing") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    const auto scribble = [] {
        CHECK(is_unbound());
        paint(red);
        gl::enable(gl::scissor_test);
        gl::finish();
    };
    bind(context, canvas.surface);
    CHECK(canvas.presents(blue));

    Worker().run(scribble);
    release();
    scribble();
    bind(context, canvas.surface);
    CHECK(!Context().make_current(canvas.surface));
    scribble();

    CHECK(canvas.shows(blue));
    bind(context, canvas.surface);
    CHECK(!gl::is_enabled(gl::scissor_test));
    gl::clear(gl::color_buffer_bit);
    CHECK(reads(canvas.size, blue));
}

SCENARIO_ON(on_both_binds, "W13: the queries answer for the calling thread") {
    const Surface& mine = stage.canvas().surface;
    const Surface& theirs = stage.canvas().surface;
    const Context my_context = stage.context();
    const Context their_context = stage.context();
    Worker worker;
    CHECK(is_unbound());

    bind(my_context, mine);
    worker.run([&] {
        CHECK(is_unbound());
        bind(their_context, theirs);
    });
    CHECK(glport::current_context() == my_context.id());
    CHECK(glport::current_surface() == mine.id());

    bind(my_context, surfaceless);
    CHECK(!glport::current_surface());
    release();
    CHECK(is_unbound());
    worker.run([&] { CHECK(is_bound(their_context, theirs)); });
}
