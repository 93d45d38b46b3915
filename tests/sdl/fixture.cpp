#include "fixture.hpp"

#include "desktop.hpp"

#include <support/probe.hpp>

#include <algorithm>

namespace test {

int screen_scale() {
    const char* scale = std::getenv("GLPORT_WESTON_SCALE");
    return scale ? std::stoi(scale) : 1;
}

Scene::Scene(const sdl::WindowOptions& options)
    : device(must(sdl::open_device())), format(must(device.choose_format())),
      window(must(sdl::Window::open(device, format, options))),
      context(must(device.create_context(format))) {}

glport::Size in_pixels(glport::Size size) {
    return {size.width * screen_scale(), size.height * screen_scale()};
}

void pump() {
    for (SDL_Event event; SDL_PollEvent(&event);) {
    }
}

void filter_out_all_events() {
    SDL_SetEventFilter([](void*, SDL_Event*) { return FilterResult{}; }, nullptr);
}

SDL_Event await_event(const std::function<bool(const SDL_Event&)>& matches) {
    SDL_Event event{};
    REQUIRE(eventually([&]() -> Finding {
        while (SDL_PollEvent(&event)) {
            if (matches(event))
                return {true, "the event"};
        }
        return {false, "no such event"};
    }));
    return event;
}

void present(const glport::Surface& surface, glport::Size size) {
    gl::viewport(0, 0, size.width, size.height);
    paint(Image::pattern(size));
    must(surface.swap());
}

SDL_Point await_pattern(glport::Size size) {
    SDL_Point corner{};
    REQUIRE(eventually([&]() -> Finding {
        SDL_PumpEvents();
        const Image screen = desktop::screenshot();
        const auto first_red = static_cast<int>(
            std::find(screen.pixels.begin(), screen.pixels.end(), red) - screen.pixels.begin());
        corner = {first_red % screen.size.width, first_red / screen.size.width};
        if (corner.x + size.width > screen.size.width ||
            corner.y + size.height > screen.size.height)
            return {false, "no whole frame on the screen"};
        const auto seen = [&](int x, int y) { return screen.at(corner.x + x, corner.y + y); };
        return same(Image::of(size, seen), Image::pattern(size));
    }));
    return corner;
}

} // namespace test
