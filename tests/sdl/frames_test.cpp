#include "desktop.hpp"
#include "fixture.hpp"

#include <support/probe.hpp>
#include <support/worker.hpp>

#include <algorithm>
#include <atomic>
#include <thread>

namespace test {
namespace {

using Step = std::function<void()>;

// None is larger than the first, because Weston may have put the window at the screen's edge.
constexpr glport::Size new_sizes[] = {{91, 53}, {180, 140}, {64, 150}};

/// `render` runs a step on the thread that draws. Each size gets exactly one frame.
void check_resizes(const Scene& scene, const std::function<void(const Step&)>& render,
                   bool ask_surface) {
    render([&] {
        scene.bind();
        present(scene.surface(), in_pixels(Scene::start_size));
    });
    await_pattern(in_pixels(Scene::start_size));
    for (const glport::Size size : new_sizes) {
        resize(scene.window.handle(), size);
        render([&] {
            if (ask_surface)
                CHECK(must(scene.surface().size()) == in_pixels(size));
            present(scene.surface(), in_pixels(size));
        });
        await_pattern(in_pixels(size));
    }
}

void swap_frames(const Scene& scene) {
    // More than any driver has buffers, so that a wait for a free one would show.
    for (int frame = 0; frame < 6; ++frame) {
        paint(cyan);
        must(scene.surface().swap());
    }
}

/// Draws without a pause until it is dropped, or a call fails.
class BusyRenderer {
public:
    BusyRenderer(const glport::Context& context, const glport::Surface& surface)
        : thread_([&, this](const std::stop_token& stop) {
              for (result_ = context.make_current(surface); result_ && !stop.stop_requested();
                   ++frames_) {
                  static_cast<void>(surface.size());
                  paint(cyan);
                  result_ = surface.swap();
              }
              failed_ = !result_;
          }) {}

    void await_frames() const {
        const int goal = frames_ + 2;
        REQUIRE(eventually([&]() -> Finding {
            pump();
            return {failed_ || frames_ >= goal, "further frames"};
        }));
    }

    glport::Result<void> stop() {
        thread_ = {};
        return result_;
    }

private:
    glport::Result<void> result_;
    std::atomic<int> frames_ = 0;
    std::atomic<bool> failed_ = false;
    std::jthread thread_;
};

} // namespace

TEST_SUITE_BEGIN("resize");

TEST_CASE("the very next frame has the new size in pixels") {
    for (const bool ask_surface : {true, false}) {
        CAPTURE(ask_surface);
        check_resizes(
            Scene(), [](const Step& step) { step(); }, ask_surface);
    }
}

TEST_CASE("the very next frame of another thread has the new size in pixels") {
    for (const bool ask_surface : {true, false}) {
        CAPTURE(ask_surface);
        const Scene scene;
        Worker renderer;
        check_resizes(
            scene, [&](const Step& step) { renderer.run(step); }, ask_surface);
    }
}

TEST_CASE("a size that the window system chose reaches the surface") {
    const Scene scene;
    scene.bind();
    present(scene.surface(), in_pixels(Scene::start_size));
    await_pattern(in_pixels(Scene::start_size));
    desktop::enlarge(scene.window.handle());
    const auto resized = await_event([](const SDL_Event& event) {
        return is_resize(event) && event.window.data1 > Scene::start_size.width;
    });
    const auto size = must(scene.surface().size());
    CHECK(size == in_pixels({resized.window.data1, resized.window.data2}));
    present(scene.surface(), size);
    await_pattern(size);
}

TEST_CASE("a window that opts out of high DPI has one pixel for each screen coordinate") {
    const Scene scene({.size = Scene::start_size, .high_dpi = false});
    CHECK(must(scene.surface().size()) == Scene::start_size);
}

TEST_CASE("the surface follows its window though the application drops window events") {
    const Scene scene;
    ignore_resize_events();
    resize(scene.window.handle(), {80, 60});
    pump();
    CHECK(must(scene.surface().size()) == in_pixels({80, 60}));
}

TEST_CASE("the surface follows its window at a swap though a filter drops every event") {
    const Scene scene;
    scene.bind();
    filter_out_all_events();
    resize(scene.window.handle(), {80, 60});
    must(scene.surface().swap());
    CHECK(must(scene.surface().size()) == in_pixels({80, 60}));
    present(scene.surface(), in_pixels({80, 60}));
    await_pattern(in_pixels({80, 60}));
}

TEST_SUITE_END();

// SDL emulates the mode with a viewport, and up to 2.30 names a source that the old frame lacks.
TEST_CASE("a frame begun before a new scale or viewport leaves the connection whole" *
          doctest::test_suite("wayland")) {
    const Scene scene;
    scene.bind();
    paint(cyan);
    constexpr glport::Size mode{640, 480};
    enter_display_mode(scene.window.handle(), mode);
    REQUIRE(eventually([&]() -> Finding {
        pump();
        int width = 0;
        SDL_GetWindowSize(scene.window.handle(), &width, nullptr);
        return {width == mode.width, "a width of " + std::to_string(width)};
    }));
    must(scene.surface().swap());
    // Weston 10 shows such a frame, where other compositors end the connection.
    const Image after = desktop::screenshot();
    if (crops_buffers())
        CHECK(std::count(after.pixels.begin(), after.pixels.end(), cyan) == 0);

    paint(green);
    CHECK(reads(mode, green));
    must(scene.surface().swap());
    CHECK(eventually([&]() -> Finding {
        const Image screen = desktop::screenshot();
        return {screen.at(screen.size.width / 2, screen.size.height / 2) == green, "no green"};
    }));
}

TEST_CASE("swaps on a hidden window return, and it shows frames once it is shown") {
    const Scene scene({.size = Scene::start_size, .hidden = true});
    scene.bind();
    for (int round = 0; round < 2; ++round) {
        swap_frames(scene);
        SDL_ShowWindow(scene.window.handle());
        present(scene.surface(), Scene::start_size);
        await_pattern(Scene::start_size);
        SDL_HideWindow(scene.window.handle());
    }
    swap_frames(scene);
}

TEST_CASE("swaps on a minimised window return") {
    const Scene scene;
    scene.bind();
    present(scene.surface(), Scene::start_size);
    await_pattern(Scene::start_size);
    SDL_MinimizeWindow(scene.window.handle());
    pump();
    swap_frames(scene);
}

TEST_CASE("a window can be resized, hidden and shown while another thread draws") {
    const Scene scene;
    BusyRenderer renderer(scene.context, scene.surface());
    for (const glport::Size size : new_sizes) {
        renderer.await_frames();
        resize(scene.window.handle(), size);
        SDL_HideWindow(scene.window.handle());
        renderer.await_frames();
        SDL_ShowWindow(scene.window.handle());
    }
    must(renderer.stop());
    scene.bind();
    const auto size = must(scene.surface().size());
    present(scene.surface(), size);
    await_pattern(size);
}

TEST_CASE("a thread that outlives its window is told surface_lost") {
    Scene scene;
    const glport::Surface surface = std::move(scene.window.surface());
    BusyRenderer renderer(scene.context, surface);
    renderer.await_frames();
    SUBCASE("dropped") {
        scene.window = {};
    }
    SUBCASE("destroyed through SDL") {
        SDL_DestroyWindow(scene.window.handle());
    }
    pump();
    renderer.await_frames();
    CHECK(fails(renderer.stop(), glport::Errc::surface_lost, "window"));
}

TEST_CASE("a swap between SDL_DestroyWindow and the next event leaves the connection whole") {
    Scene scene;
    Worker renderer;
    renderer.run([&] {
        scene.bind();
        present(scene.surface(), Scene::start_size);
    });
    await_pattern(Scene::start_size);
    // SDL2 itself tells of the end only through events.
    if (runs_on_sdl3())
        filter_out_all_events();
    SDL_DestroyWindow(scene.window.handle());
    renderer.run([&] {
        const auto swapped = scene.surface().swap();
        if (runs_on_sdl3() || !swapped)
            CHECK(fails(swapped, glport::Errc::surface_lost, "window"));
        must(glport::release_current());
    });

    scene.window = must(sdl::Window::open(scene.device, scene.format, {.size = {120, 90}}));
    scene.bind();
    present(scene.surface(), {120, 90});
    await_pattern({120, 90});
}

} // namespace test
