// One context draws to several windows, so they need no sharing: even vertex arrays carry over.

#include "common/events.hpp"
#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>
#include <glport/sdl.hpp>

using namespace sample;

struct View {
    const char* title;
    float red, green, blue;
    glport::sdl::Window window;
};

int main(int argc, char** argv) {
    const char* screenshot = picture_path(argc, argv);

    const auto device = must(glport::sdl::open_device());
    const auto format = must(device.choose_format());
    View views[] = {{"Top", 0.4f, 0, 0}, {"Front", 0, 0.4f, 0}, {"Side", 0, 0, 0.4f}};
    for (View& view : views) {
        view.window = must(glport::sdl::Window::open(device, format, {view.title, {320, 240}}));
        // Only one window waits for the display, or each would get a third of its refreshes.
        if (&view != views && device.supports(glport::Capability::swap_interval))
            must(view.window.surface().set_swap_interval(0));
    }

    const auto context =
        must(device.create_context(format, {.version = {3, 3}, .profile = glport::Profile::core}));
    must(context.make_current_surfaceless());
    load_gl();
    use_triangle_program();

    while (keep_running()) {
        Picture picture;
        for (const View& view : views) {
            const glport::Surface& surface = view.window.surface();
            must(context.make_current(surface));
            // The viewport belongs to the context, so set it for each window.
            const auto size = must(surface.size());
            glViewport(0, 0, size.width, size.height);
            glClearColor(view.red, view.green, view.blue, 1);
            glClear(GL_COLOR_BUFFER_BIT);
            glDrawArrays(GL_TRIANGLES, 0, 3);
            if (screenshot)
                picture.add_frame(size);
            must(surface.swap());
        }
        if (screenshot) {
            picture.save(screenshot);
            break;
        }
    }
}
