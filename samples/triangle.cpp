// A triangle in an SDL2 window.

#include "common/events.hpp"
#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>
#include <glport/sdl.hpp>

using namespace sample;

int main(int argc, char** argv) {
    const char* screenshot = picture_path(argc, argv);

    const auto device = must(glport::sdl::open_device());
    const auto format = must(device.choose_format());
    const auto window = must(glport::sdl::Window::open(device, format, {.title = "Triangle"}));
    const auto context =
        must(device.create_context(format, {.version = {3, 3}, .profile = glport::Profile::core}));
    must(context.make_current(window.surface()));
    load_gl();
    use_triangle_program();

    while (keep_running()) {
        const auto size = must(window.surface().size());
        glViewport(0, 0, size.width, size.height);
        glClearColor(0.1f, 0.1f, 0.2f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        if (screenshot)
            Picture().add_frame(size).save(screenshot);
        must(window.surface().swap());
        if (screenshot)
            break;
    }
}
