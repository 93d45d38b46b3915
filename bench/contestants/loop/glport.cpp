#include "../glport_calls.hpp"
#include "loop.hpp"

#include <glport/sdl.hpp>

#include <SDL.h>

namespace {

using bench::take;

class Window {
public:
    Window(const std::string& backend, bench::Size size)
        : device_(shared_device(backend)), format_(take(device_.choose_format())),
          window_(take(
              glport::sdl::Window::open(device_, format_, {.size = {size.width, size.height}}))),
          context_(take(device_.create_context(format_))) {
        raise_and_bind();
        // A driver that never waits has no interval to set.
        static_cast<void>(window_.surface().set_swap_interval(0));
    }

    void raise_and_bind() {
        SDL_RaiseWindow(window_.handle());
        bench::must(context_.make_current(window_.surface()).has_value(), "a bind");
    }
    static void pump() {
        for (SDL_Event event; SDL_PollEvent(&event);) {
        }
    }
    bench::Size size() {
        const glport::Size size = *window_.surface().size();
        return {size.width, size.height};
    }
    bool swap() { return window_.surface().swap().has_value(); }
    void open_loader() { loader_ = take(device_.create_context(format_, {.share = &context_})); }
    bool bind_loader() { return loader_.make_current_surfaceless().has_value(); }
    static void release_loader() { static_cast<void>(glport::release_current()); }
    static void* proc(const char* name) { return bench::glport_proc(name); }

private:
    static const glport::Device& shared_device(const std::string& backend) {
        static const auto device = take(glport::sdl::open_device(bench::device_options(backend)));
        return device;
    }

    const glport::Device& device_;
    glport::PixelFormat format_;
    glport::sdl::Window window_;
    glport::Context context_, loader_;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<bench::Loop<Window>>(argc, argv);
}
