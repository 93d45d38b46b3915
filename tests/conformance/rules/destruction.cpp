#include "../flush_witness.hpp"

using namespace test;

SCENARIO_ON(on_both_binds, "W16: a surface that is current cannot be destroyed until the release") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(fails(canvas.surface.destroy(), Errc::surface_busy));
    Worker().run([&] { CHECK(fails(canvas.surface.destroy(), Errc::surface_busy)); });
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(green));
    release();
    CHECK(succeeds(canvas.surface.destroy()));
    CHECK(!canvas.surface);
}

SCENARIO_ON(on_both_binds, "W16: a surface stays busy until the last of its threads lets go") {
    Surface& surface = stage.canvas().surface;
    const Context first = stage.context();
    const Context second = stage.context();
    Worker thread;
    bind(first, surface);
    thread.run([&] { bind(second, surface); });
    release();
    CHECK(fails(surface.destroy(), Errc::surface_busy));
    thread.run([] { release(); });
    CHECK(succeeds(surface.destroy()));
}

SCENARIO_ON(on_both_binds, "W16: a read surface is busy too") {
    stage.needs(Capability::separate_read);
    const Surface& draw = stage.canvas().surface;
    Surface& read = stage.canvas().surface;
    const Context context = stage.context();
    must(context.make_current(draw, read));
    CHECK(fails(read.destroy(), Errc::surface_busy));
    bind(context, draw);
    CHECK(succeeds(read.destroy()));
}

SCENARIO_ON(on_both_binds, "W17: destroying the thread's own context flushes and releases it") {
    Canvas& canvas = stage.canvas();
    FlushWitness witness(stage);
    Context context = witness.make_writer(stage);
    bind(context, canvas.surface);
    paint(yellow);
    witness.leave_work_pending();
    CHECK(succeeds(context.destroy()));
    CHECK(is_unbound());
    CHECK(witness.saw_flush());
    if (!canvas.window)
        CHECK(canvas.shows(yellow));
    CHECK(fails(context.make_current(canvas.surface), Errc::invalid_handle));

    Context next = stage.context();
    bind(next, canvas.surface);
    CHECK(canvas.presents(blue));
    drop(next);
    CHECK(is_unbound());
    CHECK(succeeds(canvas.surface.destroy()));
}

SCENARIO_ON(on_both_binds, "W17: destroying a free context leaves the thread's binding alone") {
    const Canvas& canvas = stage.canvas();
    Context former = stage.context();
    const Context context = stage.context();
    bind(former, canvas.surface);
    bind(context, canvas.surface);
    CHECK(succeeds(former.destroy()));
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(cyan));
}

SCENARIO_ON(on_both_binds,
            "W18: destroying another thread's context is refused and it stays usable") {
    const Canvas& canvas = stage.canvas();
    Context context = stage.context();
    const Context mine = stage.context();
    Worker owner;
    owner.run([&] { bind(context, canvas.surface); });
    bind(mine, surfaceless);
    CHECK(fails(context.destroy(), Errc::context_busy));
    CHECK(is_bound(mine, surfaceless));
    owner.run([&] {
        CHECK(is_bound(context, canvas.surface));
        CHECK(canvas.presents(red));
        release();
    });
    bind(context, canvas.surface);
    CHECK(canvas.presents(green));
    release();
    owner.run([&] { CHECK(succeeds(context.destroy())); });
}

SCENARIO_ON(on_both_binds, "G1: a thread that ends flushes and frees its context and surface") {
    Canvas& canvas = stage.canvas();
    FlushWitness witness(stage);
    const Context context = witness.make_writer(stage);
    Worker().run([&] {
        bind(context, canvas.surface);
        paint(yellow);
        witness.leave_work_pending();
    });
    CHECK(witness.saw_flush());
    if (!canvas.window)
        CHECK(canvas.shows(yellow));

    bind(context, canvas.surface);
    gl::bind_framebuffer(gl::framebuffer, 0);
    CHECK(canvas.presents(blue));
    release();
    CHECK(succeeds(canvas.surface.destroy()));
}

SCENARIO_ON(on_both_binds, "G1: one context passes through many threads that never release it") {
    Surface& surface = stage.canvas().surface;
    Context context = stage.context();
    for (int n = 0; n < 12; ++n)
        Worker().run([&] {
            CHECK(is_unbound());
            if (n % 3 == 0) {
                bind(context, surface);
                release();
            }
            bind(context, n % 2 ? surface : surfaceless);
        });
    CHECK(succeeds(surface.destroy()));
    CHECK(succeeds(context.destroy()));
}
