#include "fixture.hpp"

#include <support/worker.hpp>

#include <dlfcn.h>

namespace test {

TEST_CASE("SDL calls nothing of a plug-in that has been unloaded") {
    const Scene scene;
    SDL_Window* window = create_own_window(Scene::start_size, 0);
    void* module = dlopen(GLPORT_PLUGIN, RTLD_NOW);
    REQUIRE(module);
    const auto open = reinterpret_cast<bool (*)(SDL_Window*)>(dlsym(module, "plugin_open"));
    const auto close = reinterpret_cast<void (*)()>(dlsym(module, "plugin_close"));
    // glibc keeps a module until the threads that bound its contexts have ended.
    Worker().run([&] { REQUIRE(open(window)); });
    SUBCASE("closed") {
        close();
    }
    SUBCASE("with its surface left to its destructors") {}
    dlclose(module);
    REQUIRE(!dlopen(GLPORT_PLUGIN, RTLD_NOW | RTLD_NOLOAD));

    resize(window, {80, 60});
    pump();
    SDL_DestroyWindow(window);
    resize(scene.window.handle(), {120, 90});
    scene.bind();
    present(scene.surface(), {120, 90});
    await_pattern({120, 90});
}

} // namespace test
