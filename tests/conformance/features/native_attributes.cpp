#include "../stage.hpp"

using namespace test;
using glport::NativeAttribute;

namespace {

bool on_egl() {
    return target().backend == glport::Backend::egl;
}

glport::Result<Context> context_with(const Stage& stage, NativeAttribute attribute) {
    return create_context(stage.device, stage.format, {.native_attributes = {&attribute, 1}});
}

glport::Result<Surface> surface_with(const Stage& stage, NativeAttribute attribute) {
    return stage.device.create_offscreen(stage.format, default_size,
                                         {.native_attributes = {&attribute, 1}});
}

} // namespace

SCENARIO_ON(on_offscreen, "contexts: a native attribute reaches the driver") {
    constexpr int egl_flags = 0x30FC, arb_flags = 0x2094, debug_bit = 1;
    const auto context = context_with(stage, {on_egl() ? egl_flags : arb_flags, debug_bit});
    if (!stage.granted(Capability::native_attributes, context))
        return;
    bind(*context, surfaceless);
    constexpr gl::Enum debug_output = 0x92E0;
    CHECK(gl::is_enabled(debug_output));
}

SCENARIO_ON(on_offscreen, "contexts: bad native attributes are refused") {
    stage.needs(Capability::native_attributes);
    const NativeAttribute terminator{on_egl() ? 0x3038 : 0, 0};
    CHECK(fails(context_with(stage, terminator), Errc::invalid_argument, "native attribute"));
    CHECK(fails(surface_with(stage, terminator), Errc::invalid_argument, "native attribute"));
    for (const glport::NativeAttributes list :
         {glport::NativeAttributes{nullptr, 1}, {&terminator, glport::max_native_attributes + 1}})
        CHECK(fails(create_context(stage.device, stage.format, {.native_attributes = list}),
                    Errc::invalid_argument));
    // Wine and GLX pass over names that they do not know.
    if (on_egl()) {
        const NativeAttribute unknown{0x7FFF, 1};
        CHECK(fails(context_with(stage, unknown), Errc::invalid_argument, "native attributes"));
        CHECK(fails(surface_with(stage, unknown), Errc::invalid_argument, "native attributes"));
    }
}

SCENARIO_ON(on_offscreen, "surfaces: a native attribute is kept through a resize") {
    stage.needs(Capability::native_attributes);
    // Wayland's offscreen surfaces may be hidden windows, and both kinds know this one.
    constexpr int egl_colorspace = 0x309D, egl_srgb = 0x3089, glx_largest = 0x801C,
                  wgl_largest = 0x2033;
    constexpr int egl_linear = 0x308A;
    const bool srgb = stage.device.supports(Capability::srgb);
    const bool glx = target().backend == glport::Backend::glx;
    const Surface surface = must(
        surface_with(stage, on_egl() ? NativeAttribute{egl_colorspace, srgb ? egl_srgb : egl_linear}
                                     : NativeAttribute{glx ? glx_largest : wgl_largest, 0}));
    must(surface.resize({9, 9}));
    const bool shows_in_gles = on_egl() && srgb && stage.device.supports(Capability::gles2);
    const Context context =
        stage.context({.api = shows_in_gles ? glport::Api::gles : glport::Api::opengl});
    bind(context, surface);
    paint(rgb(128, 0, 0));
    const int stored = static_cast<int>(read_pixels({9, 9}).at(0, 0) >> 16);
    CHECK(std::abs(stored - (shows_in_gles ? 188 : 128)) <= 1);
}
