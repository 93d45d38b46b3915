#include "desktop.hpp"
#include "fixture.hpp"

#include <support/worker.hpp>

namespace test {
namespace {

void check_input_reaches(SDL_Window* window) {
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    desktop::park_pointer();
    const SDL_Point corner = await_pattern(Scene::start_size);

    desktop::click(corner.x + 30, corner.y + 40);
    const auto click = await_event([](const SDL_Event& event) {
                           return event.type == SDL_MOUSEBUTTONDOWN;
                       }).button;
    CHECK(click.windowID == SDL_GetWindowID(window));
    CHECK(static_cast<int>(click.x) == 30);
    CHECK(static_cast<int>(click.y) == 40);

    desktop::type_letter_a();
    const auto key =
        await_event([](const SDL_Event& event) { return event.type == SDL_KEYDOWN; }).key;
    CHECK(key_of(key) == SDLK_a);
}

} // namespace

TEST_SUITE_BEGIN("input");

TEST_CASE("keys and mouse reach the application") {
    const Scene scene;
    scene.bind();
    present(scene.surface(), Scene::start_size);
    check_input_reaches(scene.window.handle());
}

// On EGL the second thread draws to a child window or subsurface, which covers SDL's window.
TEST_CASE("keys and mouse reach the application while two threads are bound to its window") {
    const Scene scene;
    scene.bind();
    must(scene.surface().swap());
    const auto second = must(scene.device.create_context(scene.format));
    Worker renderer;
    renderer.run([&] {
        must(second.make_current(scene.surface()));
        present(scene.surface(), Scene::start_size);
    });
    check_input_reaches(scene.window.handle());
}

TEST_CASE("keys and mouse reach the application's own window, which need not suit the format") {
    const SdlSession session;
    const auto device = must(sdl::open_device());
    SDL_Window* window = create_own_window(Scene::start_size, 0);
    const auto format =
        must(device.choose_format({.alpha_bits = 0, .depth_bits = 0, .stencil_bits = 0}));
    const auto surface = must(sdl::create_surface(device, format, window));
    const auto context = must(device.create_context(surface));
    must(context.make_current(surface));
    present(surface, Scene::start_size);
    check_input_reaches(window);
}

TEST_SUITE_END();

} // namespace test
