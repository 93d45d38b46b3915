#include "desktop.hpp"
#include "fixture.hpp"

#include <support/native.hpp>
#include <support/probe.hpp>
#include <support/target.hpp>
#include <support/worker.hpp>

namespace test {

using glport::Errc;

TEST_CASE("the device matches SDL's video driver, and SDL makes no context") {
    const Scene scene;
    CHECK(scene.device.backend() == target().backend);
    CHECK(scene.device.platform() == target().platform);
    scene.bind();
    CHECK(is_bound(scene.context, scene.surface()));
    CHECK(SDL_GL_GetCurrentContext() == nullptr);
}

TEST_CASE("a window made with SDL_WINDOW_OPENGL before the device shows frames") {
    const SdlSession session;
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window* window = create_own_window(Scene::start_size, SDL_WINDOW_OPENGL);
    REQUIRE_MESSAGE(window, std::string(SDL_GetError()));
    // The second round shows that the window and SDL outlast a device.
    for (const glport::Size size : {Scene::start_size, glport::Size{120, 90}}) {
        resize(window, size);
        const auto device = must(sdl::open_device());
        const auto surface =
            must(sdl::create_surface(device, must(device.choose_format()), window));
        const auto context = must(device.create_context(surface));
        // No larger than at first, because Weston may have put the window at the screen's edge.
        for (const glport::Size next : {size, glport::Size{160, 110}}) {
            resize(window, next);
            pump();
            CHECK(must(surface.size()) == next);
            must(context.make_current(surface));
            paint(green);
            CHECK(reads(next, green));
            present(surface, next);
            if (desktop::shows_child_windows())
                await_pattern(next);
            else
                MESSAGE("the screen is not checked: this desktop shows no GL in child windows");
        }
    }
}

TEST_CASE("a context outlives the last window, and draws to the next") {
    Scene scene;
    scene.bind();
    present(scene.surface(), Scene::start_size);
    SUBCASE("dropped while current") {
        scene.window = {};
    }
    SUBCASE("destroyed through SDL") {
        SDL_DestroyWindow(scene.window.handle());
        CHECK(fails(scene.surface().swap(), Errc::surface_lost, "window"));
    }
    CHECK_FALSE(scene.window);

    scene.window = must(sdl::Window::open(scene.device, scene.format, {.size = {120, 90}}));
    scene.bind();
    present(scene.surface(), {120, 90});
    await_pattern({120, 90});
}

TEST_CASE("SDL opens windows after the last device has closed") {
    const SdlSession session;
    auto device = must(sdl::open_device());
    SUBCASE("on SDL's thread") {
        device = {};
    }
    SUBCASE("on another thread") {
        Worker().run([&] { device = {}; });
    }
    const Scene scene;
    scene.bind();
    present(scene.surface(), Scene::start_size);
    await_pattern(Scene::start_size);
}

TEST_CASE("SDL starts again after another thread has dropped the last device") {
    {
        const SdlSession session;
        auto device = must(sdl::open_device());
        Worker().run([&] { device = {}; });
        pump();
    }
    const Scene scene;
    scene.bind();
    present(scene.surface(), Scene::start_size);
    await_pattern(Scene::start_size);
}

// The allocator spoils freed memory in these tests, so a watch that removed itself would crash.
TEST_CASE("the application's watch gets its events while surfaces and devices come and go") {
    const SdlSession session;
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window* window = create_own_window(Scene::start_size, 0);
    static int resizes = 0;
    const SDL_EventFilter count = [](void*, SDL_Event* event) {
        resizes += is_resize(*event);
        return FilterResult{};
    };
    auto device = must(sdl::open_device());
    must(sdl::create_surface(device, must(device.choose_format()), window));
    SDL_AddEventWatch(count, nullptr);
    must(sdl::create_surface(device, must(device.choose_format()), window));
    Worker().run([&] { device = {}; });
    SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
    resizes = 0;
    resize(window, {80, 60});
    await_event(is_resize);
    CHECK(resizes > 0);
    SDL_DelEventWatch(count, nullptr);
}

TEST_CASE("glport keeps no window of its own, which would stop SDL_QUIT on the last close") {
    const Scene scene;
    for (Uint32 id = 1; id < 100; ++id) {
        SDL_Window* window = SDL_GetWindowFromID(id);
        CHECK((!window || window == scene.window.handle()));
    }
}

TEST_CASE("a window from before SDL_Quit is not taken for a new one with its id") {
    sdl::Window old;
    {
        Scene scene;
        scene.window.surface() = {};
        old = std::move(scene.window);
    }
    const Scene scene;
    CHECK(old.handle() == nullptr);
    old = {};
    CHECK(scene.window.handle() != nullptr);
}

TEST_CASE("window options reach SDL") {
    const Scene scene({"Title", {70, 50}, false, true, true, SDL_WINDOW_BORDERLESS});
    CHECK(std::string(SDL_GetWindowTitle(scene.window.handle())) == "Title");
    const auto flags = SDL_WINDOW_RESIZABLE | SDL_WINDOW_HIDDEN | SDL_WINDOW_BORDERLESS;
    CHECK((SDL_GetWindowFlags(scene.window.handle()) & flags) == (flags & ~SDL_WINDOW_RESIZABLE));
    CHECK(must(scene.surface().size()) == glport::Size{70, 50});
}

TEST_CASE("bad requests are refused by name") {
    const Scene scene;
    const auto open = [&](const glport::Device& device, glport::Size size) {
        return sdl::Window::open(device, scene.format, {.size = size});
    };
    CHECK(fails(open(scene.device, {0, 10}), Errc::invalid_argument, "0 by 10"));
    CHECK(fails(open(scene.device, {10, -1}), Errc::invalid_argument, "10 by -1"));
    CHECK(fails(open(scene.device, {1 << 30, 10}), Errc::invalid_argument, "16384"));
    CHECK(fails(open(scene.device, {16384, 16384}), Errc::invalid_argument, "pixels"));
    CHECK(fails(open({}, {10, 10}), Errc::invalid_handle, "device"));
    CHECK(fails(open(must(sdl::open_device()), {10, 10}), Errc::device_mismatch, "format"));
    CHECK(fails(sdl::create_surface(scene.device, scene.format, nullptr), Errc::invalid_argument,
                "SDL window"));
    CHECK(fails(sdl::open_device({.platform = glport::Platform::headless}), Errc::invalid_argument,
                driver_variable));
    CHECK(fails(sdl::open_device({.gpu = 0}), Errc::invalid_argument, "gpu"));
}

TEST_CASE("a device that is not on SDL's display is refused") {
    const Scene scene;
    std::vector<glport::DeviceOptions> others;
    if (target().backend == glport::Backend::egl)
        others.push_back({.platform = glport::Platform::headless});
    if (target().platform == glport::Platform::wayland)
        others.push_back({.platform = glport::Platform::wayland});
    for (const auto& options : others) {
        const auto device = must(glport::Device::open(options));
        CHECK(
            fails(sdl::create_surface(device, must(device.choose_format()), scene.window.handle()),
                  Errc::device_mismatch, "::open_device"));
    }
    CHECK(scene.surface().size());
}

TEST_CASE("a video driver with no native windows is refused by name") {
    const SdlSession session;
    SDL_SetHintWithPriority(driver_variable, "dummy", SDL_HINT_OVERRIDE);
    CHECK(fails(sdl::open_device(), Errc::backend_unavailable, "'dummy'"));
}

} // namespace test
