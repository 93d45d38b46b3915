#include "../stage.hpp"

using namespace test;
using glport::Version;

namespace {

std::string text_of(Version version) {
    return std::to_string(version.major) + '.' + std::to_string(version.minor);
}

/// Desktop GL's string starts with the number, where that of GLES starts with "OpenGL ES".
Finding is_desktop_gl() {
    const std::string version = gl::get_string(gl::version);
    return {version[0] >= '1' && version[0] <= '9', version};
}

} // namespace

SCENARIO_ON(on_all, "G10: versions are probed downward from one that does not exist") {
    const Canvas& canvas = stage.canvas();
    const Version wishes[] = {{9, 9}, {5, 0}, {4, 6}, {4, 5}, {4, 3},
                              {4, 1}, {3, 3}, {3, 0}, {2, 0}};
    int granted = 0;
    for (const Version wish : wishes) {
        INFO("version ", text_of(wish));
        const auto context = create_context(stage.device, canvas.surface, {.version = wish});
        if (!context) {
            CHECK(fails(context, Errc::unsupported_version, text_of(wish)));
            CHECK(granted == 0);
            CHECK(is_unbound());
            continue;
        }
        const glport::ContextInfo info = must(context->info());
        CHECK(info.version >= wish);
        bind(*context, canvas.surface);
        CHECK(std::string(gl::get_string(gl::version))
                  .starts_with((info.api == glport::Api::gles ? "OpenGL ES " : "") +
                               text_of(info.version)));
        CHECK(canvas.presents(nth_color(granted)));
        if (++granted == 2)
            break;
    }
    CHECK(granted > 0);
}

SCENARIO_ON(on_all, "G10: a new thread gets desktop GL even after it has used GLES") {
    stage.needs(Capability::opengl);
    const Canvas& canvas = stage.canvas();
    const Context made_elsewhere = stage.context();
    Worker().run([&] {
        bind(made_elsewhere, canvas.surface);
        CHECK(is_desktop_gl());
        release();
        CHECK(is_unbound());
    });
    Worker().run([&] {
        Context gles;
        for (const Color color : {red, green}) {
            const Context context = stage.context();
            bind(context, canvas.surface);
            CHECK(is_desktop_gl());
            CHECK(canvas.presents(color));
            if (!gles && stage.device.supports(Capability::gles2)) {
                gles = stage.context({.api = glport::Api::gles});
                bind(gles, canvas.surface);
                CHECK(!is_desktop_gl());
            }
        }
        CHECK(is_unbound());
    });
}

SCENARIO_ON(on_offscreen, "G10: a format that cannot be met is refused by name") {
    const auto choose = [&](glport::FormatRequest wish) {
        return stage.device.choose_format(wish);
    };
    CHECK(fails(choose({.red_bits = 48}), Errc::unsupported_format, "48"));
    CHECK(fails(choose({.depth_bits = 48}), Errc::unsupported_format, "depth"));
    CHECK(fails(choose({.stencil_bits = 24}), Errc::unsupported_format, "stencil"));
    CHECK(fails(choose({.samples = 256}), Errc::unsupported_format, "sample"));
}

SCENARIO_ON(on_all, "G10: what was obtained reads back from any thread and leaves its binding") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    const Context unused = stage.context();
    bind(context, surface);
    const std::string version = gl::get_string(gl::version);
    const std::string renderer = gl::get_string(gl::renderer);
    Worker().run([&] {
        const glport::ContextInfo info = must(context.info());
        CHECK(info.api == with_usual_api(stage.device).api);
        CHECK(info.version_string == version);
        CHECK(info.renderer == renderer);
        CHECK(is_unbound());
    });
    CHECK(must(unused.info()).version_string == version);
    CHECK(is_bound(context, surface));
    CHECK(is_free(unused, stage.canvas().surface));
}
