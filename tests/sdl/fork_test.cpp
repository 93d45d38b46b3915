#include "fixture.hpp"

#include <sys/wait.h>
#include <unistd.h>

namespace test {

TEST_CASE("a forked child is refused, and drops what it inherited with no harm to its parent") {
    Scene scene;
    scene.bind();
    present(scene.surface(), Scene::start_size);
    SDL_Window* const window = scene.window.handle();

    const pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        const auto refused = [](const auto& result) {
            return fails(result, glport::Errc::device_lost, "fork").holds;
        };
        const bool all_refused = refused(sdl::open_device()) &&
                                 refused(sdl::Window::open(scene.device, scene.format)) &&
                                 refused(sdl::create_surface(scene.device, scene.format, window));
        scene.context = {};
        scene.window = {};
        scene.device = {};
        _exit(all_refused ? 0 : 1);
    }
    int status = -1;
    REQUIRE(waitpid(child, &status, 0) == child);
    CHECK(status == 0);

    resize(window, {120, 90});
    present(scene.surface(), {120, 90});
    await_pattern({120, 90});
}

} // namespace test
