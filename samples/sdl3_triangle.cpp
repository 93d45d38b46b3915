// A triangle in an SDL3 window.

#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>
#include <glport/sdl3.hpp>

#include <SDL3/SDL_events.h>

using namespace sample;

int main(int argc, char** argv) {
    const char* screenshot = picture_path(argc, argv);

    const auto device = must(glport::sdl3::open_device());
    const auto format = must(device.choose_format());
    const auto window = must(glport::sdl3::Window::open(device, format, {.title = "Triangle"}));
    const auto context = must(device.create_context(format, core_3_3));
    must(context.make_current(window.surface()));
    load_gl();
    use_triangle_program();

    for (bool running = true; running;) {
        for (SDL_Event event; SDL_PollEvent(&event);)
            running = running && event.type != SDL_EVENT_QUIT;
        // In pixels, of which a dense screen has several for each of SDL's coordinates.
        const auto size = must(window.surface().size());
        draw_triangle(size);
        if (screenshot) {
            Picture().add_frame(size).save(screenshot);
            running = false;
        }
        must(window.surface().swap());
    }
}
