// Threads run freely here, so each check accepts every outcome that the contract allows.

#include "common.hpp"

#include <atomic>
#include <cstdlib>

using namespace test;

namespace {

constexpr int rounds = 12;
constexpr int tries = 16;

bool shares_back_buffer() {
    return shared_device().supports(Capability::shared_back_buffer);
}

/// Starts the other side of a race a little later in each round.
void let_run(const std::atomic<int>& progress, int round) {
    while (progress < round % 6)
        std::this_thread::yield();
}

template <class Handle>
void destroy_when_free(Handle& handle, Errc busy) {
    for (auto destroyed = handle.destroy(); !destroyed; destroyed = handle.destroy()) {
        must(fails(destroyed, busy));
        std::this_thread::yield();
    }
}

/// Binds and releases again and again. A bind that works keeps both objects alive and its own.
void keep_binding(const Context& context, const Surface& surface, std::atomic<int>& progress,
                  std::atomic<int>& holders) {
    for (int attempt = 0; attempt < tries; ++attempt) {
        ++progress;
        const auto bound = context.make_current(surface);
        must(at_worst(bound, {Errc::context_busy, Errc::invalid_handle}));
        if (bound) {
            must(Finding{++holders == 1, "two threads hold one context"});
            std::this_thread::yield();
            must(is_bound(context, surface));
            must(Finding{static_cast<bool>(surface), "the surface was destroyed while current"});
            --holders;
            must(glport::release_current());
        }
        must(is_unbound());
        if (!context || !surface)
            return;
    }
}

} // namespace

TEST_CASE("race: bind against destroy") {
    const Canvas canvas = new_canvas(Kind::offscreen);
    for (int round = 0; round < rounds; ++round) {
        Context context = new_context();
        std::atomic<int> progress = 0, holders = 0;
        together(4, [&](int index, const Rendezvous&) {
            if (index == 0) {
                let_run(progress, round);
                destroy_when_free(context, Errc::context_busy);
                must(Finding{holders == 0, "the context was destroyed while current"});
            } else if (index == 1) {
                must(at_worst(context.info(), {Errc::invalid_handle}));
                must(at_worst(shared_device().create_context(canvas.surface, {.share = &context}),
                              {Errc::invalid_handle}));
            } else {
                keep_binding(context, canvas.surface, progress, holders);
            }
        });
        CHECK(!context);
    }
}

TEST_CASE("race: bind against surface destroy") {
    const Context contexts[] = {new_context(), new_context()};
    for (const Kind kind : kinds_of(shared_device())) {
        INFO(name_of(kind));
        for (int round = 0; round < rounds / 2; ++round) {
            Canvas canvas = new_canvas(kind);
            std::atomic<int> progress = 0, holders[2] = {0, 0};
            together(4, [&](int index, const Rendezvous&) {
                if (index < 2) {
                    keep_binding(contexts[index], canvas.surface, progress, holders[index]);
                } else if (index == 2) {
                    let_run(progress, round);
                    destroy_when_free(canvas.surface, Errc::surface_busy);
                } else {
                    must(at_worst(canvas.surface.size(), {Errc::invalid_handle}));
                    must(at_worst(canvas.surface.swap(),
                                  {Errc::invalid_handle, Errc::surface_busy}));
                }
            });
            CHECK(!canvas.surface);
        }
    }
}

TEST_CASE("race: resize of a window against swap") {
    if (!has_windows())
        return;
    for (const int renderers : {1, 2}) {
        Canvas canvas = new_canvas(Kind::window);
        if (shared_device().supports(Capability::swap_interval))
            must(canvas.surface.set_swap_interval(0));
        const Context contexts[] = {new_context(), new_context()};
        std::atomic<int> running = renderers;
        together(renderers + 1, [&](int index, const Rendezvous& meet) {
            if (index == renderers) {
                for (int step = 0; running > 0 && step < 100 * tries; ++step) {
                    must(canvas.resize({1 + step * 37 % 96, 1 + step * 53 % 96}));
                    std::this_thread::yield();
                }
                return;
            }
            for (int frame = 0; frame < 3 * tries; ++frame) {
                const auto turn = take_turn_if(shares_back_buffer());
                must(contexts[index].make_current(canvas.surface));
                const Size size = frame % 2 ? must(canvas.surface.size()) : tiny;
                gl::viewport(0, 0, size.width, size.height);
                paint(nth_color(frame));
                must(canvas.surface.swap());
            }
            must(glport::release_current());
            --running;
            meet();
            if (index == 0) {
                must(contexts[0].make_current(canvas.surface));
                must(Finding{must(canvas.surface.size()) == canvas.size, "not the last size"});
                must(canvas.presents(yellow));
            }
        });
    }
}

TEST_CASE("race: resize of an offscreen surface against bind and swap") {
    const Canvas canvas = new_canvas(Kind::offscreen);
    const Context context = new_context();
    together(2, [&](int index, const Rendezvous&) {
        for (int step = 0; step < 3 * tries; ++step) {
            std::this_thread::yield();
            if (index == 0) {
                must(at_worst(canvas.surface.resize({1 + step % 9, 1 + step % 7}),
                              {Errc::surface_busy}));
                continue;
            }
            bind(context, canvas.surface);
            must(draws(nth_color(step), must(canvas.surface.size())));
            must(canvas.surface.swap());
            must(glport::release_current());
        }
    });
}

TEST_CASE("race: thread exit against destroy and drop") {
    WatchedDevice watched;
    for (const Kind kind : kinds_of(watched.device)) {
        INFO(name_of(kind));
        for (int round = 0; round < rounds / 2; ++round) {
            Canvas canvas(watched.device, watched.format, kind, tiny);
            Context context = must(watched.device.create_context(watched.format));
            together(3, [&](int index, const Rendezvous& meet) {
                if (index == 0) {
                    bind(context, canvas.surface);
                    paint(cyan);
                }
                meet();
                if (index == 1)
                    round % 2 ? destroy_when_free(context, Errc::context_busy) : void(context = {});
                if (index == 2)
                    round % 3 ? destroy_when_free(canvas.surface, Errc::surface_busy)
                              : void(canvas.surface = {});
            });
            if (canvas.memory)
                CHECK(canvas.shows(cyan));
        }
    }
    CHECK(watched.closes());
}

TEST_CASE("race: a window is destroyed by another client while threads draw to it") {
    if (!has_windows())
        return;
    const Context contexts[] = {new_context(), new_context()};
    const Canvas spare = new_canvas(Kind::window);
    for (int round = 0; round < rounds; ++round) {
        Canvas canvas = new_canvas(Kind::window);
        std::atomic<int> progress = 0;
        std::atomic<bool> gone = false;
        together(2 + round % 2, [&](int index, const Rendezvous&) {
            if (index == 0) {
                let_run(progress, round / 2);
                canvas.window.reset();
                gone = true;
                return;
            }
            Result<void> frame;
            for (bool last = false; frame; ++progress) {
                must(Finding{!last, "a frame was shown on a window that was gone before it began"});
                const auto turn = take_turn_if(shares_back_buffer());
                last = gone;
                if ((frame = contexts[index - 1].make_current(canvas.surface))) {
                    gl::viewport(0, 0, 1 + progress % 5, 1);
                    paint(red);
                    frame = canvas.surface.swap();
                } else if (!last && frame.error().code == Errc::driver_error) {
                    // Windows takes a window apart in steps, and a bind can fall between them.
                    frame = {};
                }
            }
            must(fails(frame, Errc::surface_lost));
            bind(contexts[index - 1], spare.surface);
            must(spare.surface.swap());
        });
        CHECK(succeeds(canvas.surface.destroy()));
    }
}

// The short way of a bind serves 256 live threads.
TEST_CASE("load: 300 live threads each bind, switch and release") {
    const Canvas canvases[] = {new_canvas(Kind::offscreen), new_canvas(Kind::offscreen)};
    const Context context = new_context();
    std::vector<Worker> threads(300);
    for (std::size_t index = 0; index < threads.size(); ++index)
        threads[index].run([&] {
            for (const int which : {0, 0, 1})
                bind(context, canvases[which].surface);
            must(draws(nth_color(static_cast<int>(index))));
            must(glport::release_current());
            must(is_unbound());
        });
    bind(context, canvases[0].surface);
    CHECK(draws(green));
}

CHILD_PROGRAM("devices") {
    const glport::DeviceOptions options = device_options();
    together(3, [&](int, const Rendezvous&) {
        for (int round = 0; round < 2; ++round)
            must(works(must(Device::open(options))));
    });
}

TEST_CASE("race: devices open and close at once, the first of the process among them") {
    CHECK(run_child("devices"));
}

// The threads make no GL call of their own: glport cannot hold those back while a driver shuts
// down.
CHILD_PROGRAM("exit") {
    static constexpr int threads = 4;
    static std::atomic<bool> handlers_done = false;
    static std::atomic<int> idle = 0;
#ifdef _WIN32
    // Windows then kills the threads, and Wine hangs if one was waiting for the heap.
    std::atexit([] {
        handlers_done = true;
        while (idle < threads)
            std::this_thread::yield();
    });
#endif
    static auto& canvases = *new std::vector<Canvas>;
    static std::atomic<int> started = 0;
    for (const Kind kind : kinds_of(shared_device()))
        canvases.push_back(new_canvas(kind));
    const auto check = [](const auto& result) {
        if (const Finding finding = at_worst(result, {Errc::device_lost}); !finding) {
            std::fputs(finding.seen.c_str(), stderr);
            std::_Exit(1);
        }
    };
    for (int index = 0; index < threads; ++index)
        std::thread([check, index, context = new_context(), device = open_device()] {
            const PixelFormat format = *device.choose_format();
            for (std::size_t step = 0; !handlers_done; ++step) {
                const Surface& surface = canvases[step % canvases.size()].surface;
                const auto bound = context.make_current(surface);
                check(bound);
                if (bound && index == 0)
                    check(surface.swap());
                if (index == 1)
                    check(glport::release_current());
                if (index == 2)
                    check(device.create_context(format));
                started += step == canvases.size();
            }
            for (++idle;;)
                std::this_thread::yield();
        }).detach();
    while (started < threads)
        std::this_thread::yield();
    std::exit(0);
}

TEST_CASE("race: exit while other threads bind") {
    for (int round = 0; round < 2; ++round)
        CHECK(run_child("exit"));
}
