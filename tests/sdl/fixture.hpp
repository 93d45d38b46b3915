#pragma once

#include "either_sdl.hpp"

#include <support/finding.hpp>
#include <support/image.hpp>

#include <glport/glport.hpp>

namespace test {

/// Pixels for each of SDL's screen coordinates, as the test's own compositor was told.
int screen_scale();

/// Ends SDL, so that each test also shows that it can be started again.
struct SdlSession {
    ~SdlSession() {
        // sdl2-compat would keep it.
        SDL_SetEventFilter(nullptr, nullptr);
        SDL_Quit();
    }
};

/// A window with a context, which is current nowhere yet.
struct Scene {
    static constexpr glport::Size start_size{200, 150};

    explicit Scene(const sdl::WindowOptions& options = {.size = start_size});

    [[nodiscard]] const glport::Surface& surface() const { return window.surface(); }
    void bind() const { must(context.make_current(surface())); }

    SdlSession session;
    glport::Device device;
    glport::PixelFormat format;
    sdl::Window window;
    glport::Context context;
};

glport::Size in_pixels(glport::Size size);

/// Handles every pending event.
void pump();

/// From now on no event reaches the application or any watch.
void filter_out_all_events();

/// Handles events until one matches, or else ends the test.
SDL_Event await_event(const std::function<bool(const SDL_Event&)>& matches);

/// Paints Image::pattern with the current context, and swaps.
void present(const glport::Surface& surface, glport::Size size);

/// Where the screen comes to show the pattern at this size, or else ends the test.
SDL_Point await_pattern(glport::Size size);

} // namespace test
