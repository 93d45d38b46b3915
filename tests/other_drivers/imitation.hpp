#pragma once

// The real driver, with some of its answers changed to those that other drivers give.

#include <support/support.hpp>

namespace test {

using glport::Capability;
using glport::Errc;

/// A fixture that lets a test change a backend's function table, and then puts it back.
template <auto Table>
struct Imitation {
    static const auto& real() {
        static const auto copy = Table();
        return copy;
    }

    Imitation() { real(); }
    Imitation(const Imitation&) = delete;
    Imitation& operator=(const Imitation&) = delete;
    ~Imitation() { Table() = real(); }

    decltype(Table()) fake = Table();
};

/// A context that is current on a canvas, on a device of its own.
struct Scene {
    explicit Scene(Kind kind = Kind::window, glport::Device opened = open_device())
        : device(std::move(opened)), format(must(device.choose_format())),
          canvas(device, format, kind), context(must(device.create_context(canvas.surface))) {
        must(context.make_current(canvas.surface));
    }

    glport::Device device;
    glport::PixelFormat format;
    Canvas canvas;
    glport::Context context;
};

/// What must hold where a driver cannot be told a context's version, profile or flags.
inline void check_plain_contexts(const Scene& scene) {
    glport::ContextOptions options;
    options.version = {3, 0};
    options.share = &scene.context;
    const Texture texture(green);
    const auto loader = must(scene.device.create_context(scene.format, options));
    must(loader.make_current_surfaceless());
    CHECK(texture.holds(green));

    options.version = {9, 0};
    CHECK(fails(scene.device.create_context(scene.format, options), Errc::unsupported_version));
    options = {};
    options.profile = glport::Profile::core;
    CHECK(fails(scene.device.create_context(scene.format, options), Errc::unsupported,
                "core_profile"));
    CHECK(fails(scene.canvas.surface.buffer_age(), Errc::unsupported, "buffer_age"));
}

} // namespace test
