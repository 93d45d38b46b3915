#include "../common.hpp"
#include "server.hpp"

#include <atomic>
#include <csignal>

using namespace test;

namespace {

/// The windows' own connection is the application's, on which Xlib exits once the server is gone.
/// So they are never touched again.
glport::NativeWindow lasting_window() {
    static auto& windows = *new std::vector<std::unique_ptr<Window>>;
    return windows.emplace_back(window_system().create_window({64, 64}))->native();
}

Result<void> draw_frame(const Surface& surface, int frame) {
    const auto turn = take_turn_if(target().platform == glport::Platform::x11);
    gl::viewport(0, 0, 1 + frame % 7, 1);
    paint(nth_color(frame));
    return surface.swap();
}

void render_until_lost(const Context& context, const Surface& surface, std::atomic<int>& frames) {
    bind(context, surface);
    Result<void> frame;
    while (frame)
        frame = draw_frame(surface, ++frames);
    must(fails(frame, Errc::device_lost, "open a new device"));
    // A render loop that ignores errors goes on for a while.
    for (int more = 0; more < 3000; ++more)
        must(fails(draw_frame(surface, more), Errc::device_lost));
}

void check_calls_fail(const WatchedDevice& lost, const Surface& window,
                      const glport::NativeWindow& native) {
    CHECK(fails(window.size(), Errc::device_lost));
    CHECK(fails(window.swap(), Errc::device_lost));
    CHECK(fails(lost.device.create_window_surface(lost.format, native), Errc::device_lost));
    CHECK(fails(lost.device.create_offscreen(lost.format, tiny), Errc::device_lost));
    CHECK(fails(lost.device.create_context(lost.format), Errc::device_lost));
}

void check_recovery() {
    CHECK(fails(Device::open(own_connection()), Errc::backend_unavailable, "cannot connect"));
    if (target().backend == glport::Backend::egl) {
        const Device fallback = must(Device::open());
        CHECK(fallback.platform() == glport::Platform::headless);
        CHECK(works(fallback));
    }
    const Server next;
    CHECK(works(must(Device::open(own_connection()))));
}

bool has_server() {
    return has_windows() && target().named;
}

} // namespace

CHILD_PROGRAM("killed mid-frame") {
    // libxcb raises it if the server goes between its poll and its write.
    std::signal(SIGPIPE, SIG_IGN);
    Server server;
    WatchedDevice watched;
    const glport::NativeWindow windows[] = {lasting_window(), lasting_window()};
    Surface surfaces[2];
    Context contexts[3];
    for (int index = 0; index < 2; ++index)
        surfaces[index] =
            must(watched.device.create_window_surface(watched.format, windows[index]));
    for (Context& context : contexts)
        context = must(watched.device.create_context(watched.format));
    std::atomic<int> frames[3] = {};
    together(4, [&](int index, const Rendezvous&) {
        if (index < 3) {
            render_until_lost(contexts[index], surfaces[index % 2], frames[index]);
            if (index == 0)
                must(at_worst(glport::release_current(), {Errc::device_lost}));
            return;
        }
        const Finding drawing = eventually([&] {
            return Finding{frames[0] > 2 && frames[1] > 2 && frames[2] > 2, "no frames"};
        });
        server.kill();
        must(drawing);
    });
    check_calls_fail(watched, surfaces[0], windows[0]);
    for (Context& context : contexts)
        CHECK(succeeds(context.destroy()));
    for (Surface& surface : surfaces)
        CHECK(succeeds(surface.destroy()));
    CHECK(watched.closes());
    check_recovery();
}

TEST_CASE("lost server: it is killed while threads draw") {
    if (has_server())
        CHECK(run_child("killed mid-frame"));
}

// Whichever call comes first has to find out, so each gets a device that knows nothing yet.
CHILD_PROGRAM("killed while idle") {
    struct Scene : WatchedDevice {
        glport::NativeWindow native = lasting_window();
        Surface window = must(device.create_window_surface(format, native));
        Canvas offscreen{device, format, Kind::offscreen, tiny};
        Canvas bitmap{device, format, Kind::bitmap, tiny};
        Context used = must(device.create_context(format));
        Context fresh = must(device.create_context(format));
        Worker thread;
    };
    const auto lost = [](const auto& result) { return at_worst(result, {Errc::device_lost}); };
    const std::function<Finding(Scene&)> first_calls[] = {
        [&](Scene& s) { return lost(s.window.swap()); },
        [&](Scene& s) { return lost(s.fresh.make_current(s.offscreen.surface)); },
        [&](Scene& s) { return lost(s.used.make_current(s.bitmap.surface)); },
        [&](Scene& s) { return lost(s.fresh.info()); },
        [&](Scene& s) {
            return lost(s.offscreen.surface.resize({9, 9}));
        },
        [&](Scene& s) { return lost(s.device.create_context(s.format)); },
        [&](Scene& s) { return lost(s.device.create_window_surface(s.format, s.native)); },
        [&](Scene& s) { return lost(s.used.destroy()); },
    };
    Server server;
    std::vector<Scene> scenes(std::size(first_calls));
    for (Scene& scene : scenes)
        scene.thread.run([&] {
            bind(scene.used, scene.window);
            must(draw_frame(scene.window, 0));
        });
    server.kill();
    for (std::size_t index = 0; index < scenes.size(); ++index) {
        INFO("first call ", index);
        Scene& scene = scenes[index];
        scene.thread.run([&] {
            must(first_calls[index](scene));
            must(lost(glport::release_current()));
            must(is_unbound());
        });
        check_calls_fail(scene, scene.window, scene.native);
    }
}

TEST_CASE("lost server: any call may be the first to meet the loss") {
    if (has_server())
        CHECK(run_child("killed while idle"));
}

CHILD_PROGRAM("the application's connection") {
    Server server;
    const Device device = open_device();
    server.kill();
    window_system().create_window(tiny);
}

TEST_CASE("lost server: Xlib still ends the process for the application's own connection") {
    if (target().platform != glport::Platform::x11 || !target().named)
        return;
    const Finding child = run_child("the application's connection");
    CHECK(mentions(child.seen, "status 256"));
    CHECK(mentions(child.seen, "X "));
}
