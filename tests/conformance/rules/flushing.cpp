#include "../flush_witness.hpp"

using namespace test;
using glport::ReleaseBehavior;

namespace {

/// Leaves work pending in a new context, takes the context off the thread, and looks for the work.
/// With release behaviour "none" it must be missing, which shows that the check can fail.
void check_flush(Stage& stage, ReleaseBehavior behavior,
                 const std::function<void(const Context&, const Surface&)>& leave) {
    if (behavior == ReleaseBehavior::none)
        stage.needs(Capability::flush_control);
    const Canvas& canvas = stage.canvas();
    FlushWitness witness(stage);
    const Context writer = witness.make_writer(stage, behavior);
    bind(writer, canvas.surface);
    paint(yellow);
    witness.leave_work_pending();
    leave(writer, canvas.surface);
    if (behavior == ReleaseBehavior::none) {
        CHECK(witness.saw_no_flush());
    } else {
        CHECK(witness.saw_flush());
        if (!canvas.window)
            CHECK(canvas.shows(yellow));
    }
    release();
}

void check_switches(Stage& stage, ReleaseBehavior behavior) {
    const Context next = stage.context();
    const Surface& elsewhere = stage.canvas().surface;
    check_flush(stage, behavior, [&](auto&, auto&) { bind(next, elsewhere); });
    check_flush(stage, behavior, [&](auto&, auto& surface) { bind(next, surface); });
    check_flush(stage, behavior, [&](auto&, auto&) { bind(next, surfaceless); });
}

void check_release(Stage& stage, ReleaseBehavior behavior) {
    check_flush(stage, behavior, [](auto&, auto&) { release(); });
}

void fail_to_bind(const Context& context, const Surface&) {
    CHECK(fails(context.make_current(Surface()), Errc::invalid_handle));
}

} // namespace

// A bitmap's pixels are fetched at each release, which flushes, so bitmaps have no control.

SCENARIO_ON(on_both_binds, "W9: a switch flushes the former context") {
    check_switches(stage, ReleaseBehavior::flush);
}

SCENARIO_ON(on_window | on_offscreen | on_warm,
            "W9: control: release behaviour none leaves work pending") {
    check_switches(stage, ReleaseBehavior::none);
}

SCENARIO_ON(on_both_binds, "W9: a switch to another device flushes the former context") {
    const glport::Device device = open_device();
    const Context next = must(create_context(device, must(device.choose_format())));
    check_flush(stage, ReleaseBehavior::flush, [&](auto&, auto&) { bind(next, surfaceless); });
}

SCENARIO_ON(on_both_binds, "W10: a release flushes") {
    check_release(stage, ReleaseBehavior::flush);
}

SCENARIO_ON(on_window | on_offscreen | on_warm,
            "W10: control: release behaviour none leaves work pending") {
    check_release(stage, ReleaseBehavior::none);
}

SCENARIO_ON(on_both_binds, "W10: a release leaves no context and ends the tie to the surface") {
    Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    bind(context, surface);
    CHECK(succeeds(glport::release_current()));
    CHECK(is_unbound());
    CHECK(is_free(context, surface));
    CHECK(succeeds(surface.destroy()));
}

SCENARIO_ON(on_both_binds, "W10: a release succeeds when nothing is current") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    bind(context, surface);
    Worker().run([] { CHECK(succeeds(glport::release_current())); });
    CHECK(is_bound(context, surface));
    release();
    CHECK(succeeds(glport::release_current()));
    CHECK(is_unbound());
}

SCENARIO_ON(on_both_binds, "W11: a failed bind flushes the former context") {
    check_flush(stage, ReleaseBehavior::flush, fail_to_bind);
}

SCENARIO_ON(on_window | on_offscreen | on_warm,
            "W11: control: release behaviour none leaves work pending") {
    check_flush(stage, ReleaseBehavior::none, fail_to_bind);
}

SCENARIO_ON(on_both_binds, "W11: every failed bind frees the former pair and it binds again") {
    const Canvas& canvas = stage.canvas();
    const Surface& spare = stage.canvas().surface;
    const Surface& other_format = stage.canvas_with(stage.other_format()).surface;
    const Surface& other_device = stage.canvas_on_another_device().surface;
    const Context context = stage.context();
    const Context free = stage.context();
    const Context busy = stage.context();
    Context destroyed = stage.context();
    must(destroyed.destroy());
    const Context empty;
    Worker holder;
    holder.run([&] { bind(busy, surfaceless); });

    struct Attempt {
        const Context& context;
        const Surface& surface;
        Errc error;
    };
    std::vector<Attempt> attempts{
        {busy, canvas.surface, Errc::context_busy},
        {busy, spare, Errc::context_busy},
        {context, other_format, Errc::format_mismatch},
        {free, other_format, Errc::format_mismatch},
        {context, other_device, Errc::device_mismatch},
        {context, surfaceless, Errc::invalid_handle},
        {empty, canvas.surface, Errc::invalid_handle},
        {destroyed, canvas.surface, Errc::invalid_handle},
    };
    if (canvas.window) {
        const Surface& lost = stage.canvas().surface;
        lost.window_link().destroyed();
        attempts.push_back({free, lost, Errc::surface_lost});
    }
    for (int n = 0; const Attempt& attempt : attempts) {
        INFO("attempt ", n);
        bind(context, canvas.surface);
        CHECK(fails(attempt.context.make_current(attempt.surface), attempt.error));
        CHECK(is_unbound());
        CHECK(is_free(context, canvas.surface));
        CHECK(is_free(free, spare));
        bind(context, canvas.surface);
        paint(nth_color(n));
        CHECK(reads(canvas.size, nth_color(n++)));
    }
    CHECK(canvas.presents(cyan));
}

SCENARIO_ON(on_both_binds, "W11: a failed bind holds on to neither surface") {
    Surface& former = stage.canvas().surface;
    Surface& wanted = stage.canvas().surface;
    const Context context = stage.context();
    const Context busy = stage.context();
    bind(busy, surfaceless);
    Worker thread;
    thread.run([&] {
        bind(context, former);
        CHECK(fails(busy.make_current(wanted), Errc::context_busy));
    });
    CHECK(succeeds(former.destroy()));
    CHECK(succeeds(wanted.destroy()));
}
