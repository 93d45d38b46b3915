#include "../stage.hpp"

using namespace test;
using glport::Api;
using glport::ContextInfo;
using glport::ContextOptions;
using glport::Profile;
using glport::Version;

namespace {

enum : int {
    core_bit = 1,
    compatibility_bit = 2,
    forward_compatible_flag = 1,
    debug_flag = 2,
    robust_access_flag = 4,
    no_error_flag = 8,
    lose_context_on_reset = 0x8252,
};

/// Where the capability is declared, `check` runs with the context current, and it then draws.
void with_context(Stage& stage, Capability capability, const ContextOptions& options,
                  void (*check)(const ContextInfo&)) {
    const Canvas& canvas = stage.canvas();
    const bool usual = options.profile == Profile::any && !options.forward_compatible;
    if (!usual)
        stage.needs(Capability::opengl);
    const auto context = stage.device.create_context(
        canvas.surface, usual ? with_usual_api(stage.device, options) : options);
    if (!stage.granted(capability, context))
        return;
    const ContextInfo info = must(context->info());
    CHECK(info.api == with_usual_api(stage.device, options).api);
    CHECK(info.version >= options.version);
    if (canvas.memory)
        canvas.memory->write(Image::pattern(canvas.size));
    bind(*context, canvas.surface);
    if (canvas.memory)
        CHECK(same(read_pixels(canvas.size), Image::pattern(canvas.size)));
    CHECK(info.version_string == gl::get_string(gl::version));
    check(info);
    CHECK(canvas.presents(green));
    CHECK(gl::get_error() == 0);
}

/// OpenGL ES has flags from 3.2 on, and before that one query for each.
bool has_flag(const ContextInfo& info, int flag) {
    constexpr gl::Enum debug_output = 0x92E0, robust_access = 0x90F3;
    if (info.api == Api::opengl || info.version >= Version{3, 2})
        return gl::integer(gl::context_flags) & flag;
    if (flag == debug_flag)
        return gl::is_enabled(debug_output);
    if (flag == robust_access_flag)
        return gl::integer(robust_access) == 1;
    return mentions(gl::get_string(gl::extensions), "GL_KHR_no_error").holds;
}

void check_gles(const ContextInfo& info) {
    CHECK(info.version_string.starts_with("OpenGL ES " + std::to_string(info.version.major)));
    CHECK(info.profile == Profile::any);
}

} // namespace

SCENARIO_ON(on_each_kind, "contexts: compatibility profile") {
    with_context(stage, Capability::opengl, {.profile = Profile::compatibility}, [](auto& info) {
        CHECK(info.profile == Profile::compatibility);
        CHECK(!(info.debug || info.forward_compatible || info.no_error || info.robust));
        CHECK(info.release_behavior == glport::ReleaseBehavior::flush);
        if (info.version >= Version{3, 2}) {
            CHECK(gl::integer(gl::profile_mask) == compatibility_bit);
            CHECK(gl::integer(gl::context_flags) == 0);
        }
    });
}

SCENARIO_ON(on_each_kind, "contexts: core profile") {
    with_context(stage, Capability::core_profile, {.profile = Profile::core}, [](auto& info) {
        CHECK(info.profile == Profile::core);
        CHECK(info.version >= Version{3, 2});
        CHECK(gl::integer(gl::profile_mask) == core_bit);
    });
}

SCENARIO_ON(on_each_kind, "contexts: GLES 1") {
    with_context(stage, Capability::gles1, {.api = Api::gles, .version = {1, 1}}, [](auto& info) {
        CHECK(info.version == Version{1, 1});
        CHECK(info.version_string.starts_with("OpenGL ES"));
        constexpr gl::Enum matrix_mode = 0x0BA0, modelview = 0x1700;
        CHECK(gl::integer(matrix_mode) == modelview);
    });
}

SCENARIO_ON(on_offscreen, "contexts: a priority is granted or refused by name") {
    for (const auto priority : {glport::Priority::low, glport::Priority::high}) {
        const auto context = create_context(stage.device, stage.format, {.priority = priority});
        if (!context) {
            CHECK(fails(context, Errc::unsupported, "context_priority"));
            continue;
        }
        CHECK(stage.device.supports(Capability::context_priority));
        CHECK(must(context->info()).priority == priority);
        CHECK(native_api().priority_of(must(stage.device.info()).egl_display,
                                       context->native_handle()) == priority);
    }
}

SCENARIO_ON(on_offscreen, "contexts: a device without desktop GL says so") {
    static_cast<void>(stage.granted(Capability::opengl, stage.device.create_context(stage.format)));
}

SCENARIO_ON(on_each_kind, "contexts: GLES 2") {
    with_context(stage, Capability::gles2, {.api = Api::gles, .version = {2, 0}}, check_gles);
}

SCENARIO_ON(on_each_kind, "contexts: GLES 3") {
    with_context(stage, Capability::gles3, {.api = Api::gles, .version = {3, 0}}, check_gles);
}

SCENARIO_ON(on_each_kind, "contexts: debug") {
    with_context(stage, Capability::debug_context, {.debug = true}, [](auto& info) {
        CHECK(info.debug);
        CHECK(has_flag(info, debug_flag));
    });
}

SCENARIO_ON(on_each_kind, "contexts: forward-compatible") {
    with_context(stage, Capability::forward_compatible, {.forward_compatible = true},
                 [](auto& info) {
                     CHECK(info.forward_compatible);
                     CHECK(has_flag(info, forward_compatible_flag));
                 });
}

SCENARIO_ON(on_each_kind, "contexts: no-error") {
    with_context(stage, Capability::no_error, {.no_error = true}, [](auto& info) {
        CHECK(info.no_error);
        CHECK(has_flag(info, no_error_flag));
    });
}

SCENARIO_ON(on_each_kind, "contexts: robust") {
    with_context(stage, Capability::robustness, {.robust = true}, [](auto& info) {
        CHECK(info.robust);
        CHECK(has_flag(info, robust_access_flag));
        CHECK(gl::integer(gl::reset_strategy) == lose_context_on_reset);
    });
}

SCENARIO_ON(on_each_kind, "contexts: release behaviour none") {
    with_context(stage, Capability::flush_control,
                 {.release_behavior = glport::ReleaseBehavior::none}, [](auto& info) {
                     CHECK(info.release_behavior == glport::ReleaseBehavior::none);
                     CHECK(gl::integer(gl::release_behavior) == 0);
                 });
}

SCENARIO_ON(on_offscreen, "contexts: options that contradict each other are refused") {
    const Context plain = stage.context();
    for (int n = 0; const ContextOptions& options : {
                        ContextOptions{.debug = true, .no_error = true},
                        {.no_error = true, .robust = true},
                        {.profile = Profile::compatibility, .forward_compatible = true},
                        {.api = Api::gles, .profile = Profile::core},
                        {.api = Api::gles, .forward_compatible = true},
                    }) {
        INFO("options ", n);
        CHECK(fails(create_context(stage.device, stage.format, options), Errc::unsupported));
        ++n;
    }
    if (stage.device.supports(Capability::opengl))
        CHECK(!stage.device.create_context(stage.format, {.api = Api::gles, .share = &plain}));
    CHECK(!create_context(stage.device, stage.format, {.robust = true, .share = &plain}));
    const glport::Device other = open_device();
    CHECK(fails(create_context(other, must(other.choose_format()), {.share = &plain}),
                Errc::device_mismatch));
}

SCENARIO_ON(on_each_kind, "contexts: a surfaceless worker draws for a context with a surface") {
    const Canvas& canvas = stage.canvas();
    const Context renderer = stage.context();
    bind(renderer, canvas.surface);
    const Texture textures[] = {Texture(black), Texture(black), Texture(black)};
    together(3, [&](int index, const Rendezvous& meet) {
        const Context worker = stage.context_sharing(renderer);
        bind(worker, surfaceless);
        must(Finding{!stage.device.supports(Capability::native_surfaceless) ||
                         native_api().current().draw == 0,
                     "a hidden buffer, though native_surfaceless is declared"});
        meet();
        textures[index].paint_unflushed(nth_color(index));
        gl::finish();
    });
    for (int index = 0; index < 3; ++index)
        CHECK(textures[index].holds(nth_color(index)));
    CHECK(canvas.presents(cyan));
}
