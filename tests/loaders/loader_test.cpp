// What docs/loaders.md promises, for the loader in LOADER_HEADER.

#include LOADER_HEADER

#include <glport/glport.hpp>

#include <doctest/doctest.h>

#include <array>
#include <thread>

namespace {

using Pixel = std::array<GLubyte, 4>;

/// A context on a bitmap of one pixel, which shows where the loader's calls land.
struct Canvas {
    Pixel pixel{};
    glport::Surface surface;
    glport::Context context;

    Canvas(glport::Backend backend, glport::Profile profile) {
        const auto device = glport::Device::open({.backend = backend});
        REQUIRE_MESSAGE(device, device.error().message);
        surface = *device->create_bitmap_surface(
            *device->choose_format(), {pixel.data(), {1, 1}, 0, glport::PixelLayout::rgba8});
        context = *device->create_context(surface, {.version = {3, 3}, .profile = profile});
    }

    void bind() const { REQUIRE(context.make_current(surface)); }

    // glClearBufferfv is from GL 3.0, so only the loader can have supplied it.
    void check_drawing(GLubyte red) const {
        bind();
        const GLfloat colour[] = {static_cast<GLfloat>(red) / 255, 1, 0, 1};
        glClearBufferfv(GL_COLOR, 0, colour);
        CHECK(glGetError() == GL_NO_ERROR);
        REQUIRE(glport::release_current());
        CHECK(pixel == Pixel{red, 255, 0, 255});
    }
};

} // namespace

TEST_CASE("the loader draws through glport's contexts, on any thread") {
    for (const auto profile : {glport::Profile::core, glport::Profile::compatibility}) {
        Canvas canvas(glport::Backend::automatic, profile);
        canvas.bind();
        REQUIRE(start_loader());
        CHECK(loader_sees_gl_3_3());
        canvas.check_drawing(10);
        std::thread([&] { canvas.check_drawing(20); }).join();
    }
}

TEST_CASE("functions loaded once serve GLX and EGL contexts in turn") {
    Canvas first(glport::Backend::automatic, glport::Profile::core);
    first.bind();
    REQUIRE(start_loader());
    first.check_drawing(30);
    const bool has_x11 = glport::Device::open()->platform() == glport::Platform::x11;
    for (const auto backend : glport::built_backends()) {
        if (backend == glport::Backend::egl || has_x11)
            Canvas(backend, glport::Profile::core).check_drawing(40);
    }
    first.check_drawing(50);
}
