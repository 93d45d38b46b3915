// The main thread handles events, a second thread renders, and a third loads a texture for it.

#include "common/events.hpp"
#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>
#include <glport/sdl.hpp>

#include <future>
#include <thread>

using namespace sample;

namespace {

struct Upload {
    GLuint texture = 0;
    GLsync done = nullptr;
};

Upload load_texture(const glport::Context& context) {
    Rgba board[8 * 8];
    for (int i = 0; i < 8 * 8; ++i)
        board[i] = (i / 8 + i % 8) % 2 ? Rgba{255, 160, 0} : Rgba{0, 80, 160};

    must(context.make_current_surfaceless());
    const Upload upload{make_texture(8, 8, board, GL_NEAREST),
                        glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0)};
    must(glport::release_current()); // This flushes, so the other context may wait for the fence.
    return upload;
}

void render(const std::stop_token& stop, const glport::Context& context,
            const glport::Surface& surface, std::future<Upload> loading, const char* screenshot) {
    must(context.make_current(surface));
    use_program(make_program(fill_viewport, R"(
        uniform sampler2D image;
        in vec2 uv;
        out vec4 colour;
        void main() { colour = texture(image, uv); })"));

    // Frames are black until the texture arrives.
    while (!stop.stop_requested()) {
        if (loading.valid() &&
            loading.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
            const Upload upload = loading.get();
            glWaitSync(upload.done, 0, GL_TIMEOUT_IGNORED);
            glDeleteSync(upload.done);
            glBindTexture(GL_TEXTURE_2D, upload.texture);
        }
        const auto size = must(surface.size());
        glViewport(0, 0, size.width, size.height);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        if (screenshot && !loading.valid()) {
            Picture().add_frame(size).save(std::exchange(screenshot, nullptr));
            SDL_Event quit{.type = SDL_QUIT};
            SDL_PushEvent(&quit);
        }
        must(surface.swap());
    }
} // A thread that ends releases its context.

} // namespace

int main(int argc, char** argv) {
    const char* screenshot = picture_path(argc, argv);

    const auto device = must(glport::sdl::open_device());
    const auto format = must(device.choose_format());
    const auto window = must(glport::sdl::Window::open(device, format, {.title = "Loader thread"}));

    glport::ContextOptions options{.version = {3, 3}, .profile = glport::Profile::core};
    const auto render_context = must(device.create_context(format, options));
    options.share = &render_context;
    const auto loader_context = must(device.create_context(format, options));

    must(render_context.make_current_surfaceless());
    load_gl();
    must(glport::release_current());

    const std::jthread renderer(
        render, std::cref(render_context), std::cref(window.surface()),
        std::async(std::launch::async, load_texture, std::cref(loader_context)), screenshot);

    for (SDL_Event event; SDL_WaitEvent(&event) && !asks_to_quit(event);) {
    }
}
