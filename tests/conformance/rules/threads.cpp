#include "../stage.hpp"

#include <atomic>

using namespace test;

SCENARIO_ON(on_both_binds, "W8: a second thread is refused and the owner is undisturbed") {
    const Canvas& canvas = stage.canvas();
    const Surface& spare = stage.canvas().surface;
    const Context context = stage.context();
    Worker second;
    for (const Surface* held : {&surfaceless, &canvas.surface}) {
        bind(context, *held);
        second.run([&] {
            CHECK(fails(context.make_current(canvas.surface), Errc::context_busy));
            CHECK(fails(context.make_current(spare), Errc::context_busy));
            CHECK(fails(context.make_current_surfaceless(), Errc::context_busy));
            CHECK(is_unbound());
            release();
            CHECK(fails(context.make_current(spare), Errc::context_busy));
        });
        CHECK(is_bound(context, *held));
    }
    CHECK(canvas.presents(magenta));
}

SCENARIO_ON(on_both_binds, "W8: of 8 threads that race for a context exactly one wins") {
    constexpr int rounds = 40;
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    std::atomic<int> winners[rounds] = {};
    together(8, [&](int, const Rendezvous& meet) {
        for (int round = 0; round < rounds; ++round) {
            const auto bound = context.make_current(canvas.surface);
            winners[round] += bound.has_value();
            meet();
            if (bound) {
                must(is_bound(context, canvas.surface));
                paint(nth_color(round));
                must(reads(canvas.size, nth_color(round)));
                release();
            } else {
                must(fails(bound, Errc::context_busy));
                must(is_unbound());
            }
            meet();
        }
    });
    for (const std::atomic<int>& count : winners)
        CHECK(count.load() == 1);
}

SCENARIO_ON(on_both_binds, "W8: a context is handed back and forth 1000 times") {
    constexpr int handovers = 1000;
    const Canvas& canvas = stage.canvas({8, 8});
    const Context context = stage.context();
    together(2, [&](int index, const Rendezvous& meet) {
        for (int turn = 0; turn <= handovers; ++turn) {
            if (turn % 2 == index) {
                bind(context, canvas.surface);
                // The count travels in the context's own state.
                int box[4] = {};
                gl::get_integers(gl::scissor_box, box);
                must(Finding{box[0] == turn, "the state of turn " + std::to_string(box[0])});
                gl::scissor(turn + 1, 0, 1, 1);
                if (turn % 100 == 1) {
                    paint(nth_color(turn));
                    must(canvas.surface.swap());
                }
                release();
            }
            meet();
        }
    });
    CHECK(canvas.shows(nth_color(901)));
}

SCENARIO_ON(on_all, "W14: threads with their own contexts and surfaces draw at the same time") {
    constexpr int threads = 4;
    constexpr int frames = 6;
    std::vector<const Canvas*> canvases(threads);
    for (const Canvas*& canvas : canvases)
        canvas = &stage.canvas();
    together(threads, [&](int index, const Rendezvous& meet) {
        const Canvas& canvas = *canvases[index];
        const Context context = stage.context();
        bind(context, canvas.surface);
        for (int frame = 1; frame <= frames; ++frame) {
            paint(nth_color(index + frame));
            meet();
            must(is_bound(context, canvas.surface));
            must(reads(canvas.size, nth_color(index + frame)));
            must(canvas.surface.swap());
        }
    });
    for (int index = 0; index < threads; ++index)
        CHECK(canvases[index]->shows(nth_color(index + frames)));
}

SCENARIO_ON(on_both_binds, "W15: contexts take turns on one thread to draw one frame") {
    const Canvas& canvas = stage.canvas();
    const Context background = stage.context();
    const Context foreground = stage.context();
    bind(background, canvas.surface);
    CHECK(canvas.presents(red));
    paint(blue);
    bind(foreground, canvas.surface);
    gl::enable(gl::scissor_test);
    gl::scissor(0, 0, 10, canvas.size.height);
    paint(yellow);
    CHECK(succeeds(canvas.surface.swap()));
    CHECK(canvas.shows(Image::of(canvas.size, [](int x, int) { return x < 10 ? yellow : blue; })));
}

SCENARIO_ON(on_both_binds, "W15: the frames of threads that are bound at once are all shown") {
    const Canvas& canvas = stage.canvas();
    const Context contexts[] = {stage.context(), stage.context(), stage.context()};
    Worker threads[3];
    for (int index = 0; index < 3; ++index)
        threads[index].run([&] { bind(contexts[index], canvas.surface); });
    int frame = 0;
    const auto present = [&] { CHECK(canvas.presents(nth_color(frame++))); };
    for (const int index : {1, 0, 2, 1, 0, 2})
        threads[index].run(present);
    threads[2].exit();
    threads[0].run(present);
    threads[0].run([] { release(); });
    threads[1].run(present);
}

SCENARIO_ON(on_window, "W15: a frame stays on screen after its thread has left") {
    const Canvas& canvas = stage.canvas();
    const Context first = stage.context();
    const Context second = stage.context();
    bind(first, canvas.surface);
    CHECK(canvas.presents(red));
    Worker().run([&] {
        bind(second, canvas.surface);
        CHECK(canvas.presents(green));
    });
    CHECK(canvas.shows(green));
    release();
    CHECK(canvas.shows(green));
}

SCENARIO_ON(on_window | on_offscreen,
            "W15: threads share the back buffer or each has a whole one") {
    const Canvas& canvas = stage.canvas();
    const Context first = stage.context();
    const Context second = stage.context();
    Worker thread;
    bind(first, canvas.surface);
    thread.run([&] { bind(second, canvas.surface); });
    paint(red);
    gl::finish();
    thread.run([] {
        paint(green);
        gl::finish();
    });
    CHECK(succeeds(canvas.surface.swap()));
    CHECK(canvas.shows(stage.device.supports(Capability::shared_back_buffer) ? green : red));
}

static void load_beside_renderer(Stage& stage, bool loader_first) {
    const Canvas& canvas = stage.canvas();
    const Context renderer = stage.context();
    const Context loader = stage.context_sharing(renderer);
    std::unique_ptr<Texture> texture;
    Worker loading;
    if (!loader_first)
        bind(renderer, canvas.surface);
    loading.run([&] { bind(loader, canvas.surface); });
    bind(renderer, canvas.surface);
    CHECK(canvas.presents(red));

    loading.run([&] { texture = std::make_unique<Texture>(cyan); });
    CHECK(texture->holds(cyan));
    CHECK(canvas.presents(green));

    loading.exit();
    CHECK(canvas.shows(green));
    CHECK(canvas.presents(blue));
}

SCENARIO_ON(on_window | on_offscreen, "W15: frames show when a loader thread binds first") {
    load_beside_renderer(stage, true);
}

SCENARIO_ON(on_window | on_offscreen, "W15: frames show when a loader thread binds second") {
    load_beside_renderer(stage, false);
}
