#include "../stage.hpp"

using namespace test;

namespace {

void check_recovery(Stage& stage, const Context& context, Canvas& lost) {
    const Canvas& next = stage.canvas();
    bind(context, next.surface);
    CHECK(next.presents(green));
    CHECK(succeeds(lost.surface.destroy()));
}

void lose_window_while_bound(Stage& stage) {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));
    Worker().run([&] { canvas.window.reset(); });
    paint(blue);
    CHECK(fails(canvas.surface.swap(), Errc::surface_lost));
    paint(blue);
    CHECK(fails(canvas.surface.swap(), Errc::surface_lost));
    CHECK(fails(canvas.surface.size(), Errc::surface_lost));
    check_recovery(stage, context, canvas);
}

void lose_window_before_bind(Stage& stage, bool drawn_to) {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    if (drawn_to) {
        bind(context, canvas.surface);
        CHECK(canvas.presents(red));
        release();
    }
    canvas.window.reset();
    if (const auto bound = context.make_current(canvas.surface)) {
        paint(blue);
        CHECK(fails(canvas.surface.swap(), Errc::surface_lost));
    } else {
        CHECK(fails(bound, Errc::surface_lost));
        CHECK(is_unbound());
    }
    check_recovery(stage, context, canvas);
}

/// Requests that only the driver or the display server can refuse.
void provoke_driver(Stage& stage) {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    for (const glport::Version version : {glport::Version{9, 0}, glport::Version{4, 6}})
        for (const glport::Profile profile : {glport::Profile::any, glport::Profile::core}) {
            if (profile == glport::Profile::core &&
                !stage.device.supports(Capability::core_profile))
                continue;
            const auto made = create_context(stage.device, stage.format,
                                             {.version = version, .profile = profile});
            if (version.major == 9 || !made)
                CHECK(fails(made, Errc::unsupported_version));
        }
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(yellow));
    if (canvas.window) {
        lose_window_while_bound(stage);
        lose_window_before_bind(stage, false);
    }
}

} // namespace

SCENARIO_ON(on_window, "G4: the next swap reports a window that was destroyed while bound") {
    lose_window_while_bound(stage);
}

SCENARIO_ON(on_window, "G4: the bind or the next swap reports a window that is already gone") {
    lose_window_before_bind(stage, false);
    lose_window_before_bind(stage, true);
}

SCENARIO_ON(on_window, "G4: each thread that is bound to a lost window learns of it and lets go") {
    Canvas& canvas = stage.canvas();
    Renderer renderers[] = {{stage, canvas, red}, {stage, canvas, green}};
    canvas.window.reset();
    for (Renderer& renderer : renderers)
        renderer.thread.run([&] {
            paint(white);
            CHECK(fails(canvas.surface.swap(), Errc::surface_lost));
        });
    renderers[0].thread.run([] {
        CHECK(succeeds(glport::release_current()));
        CHECK(is_unbound());
    });
    renderers[1].thread.exit();
    check_recovery(stage, renderers[1].context, canvas);
}

SCENARIO_ON(on_window, "G4: a toolkit can report a window's end through is_alive") {
    Canvas& canvas = stage.canvas(Kind::offscreen);
    const std::unique_ptr<Window> window = window_system().create_window(default_size);
    bool alive = true;
    glport::NativeWindow native = window->native();
    native.is_alive = [&] { return alive; };
    canvas.surface = must(stage.device.create_window_surface(stage.format, native));
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(succeeds(canvas.surface.swap()));
    alive = false;
    CHECK(fails(canvas.surface.swap(), Errc::surface_lost));
    release();
    CHECK(fails(context.make_current(canvas.surface), Errc::surface_lost));
    check_recovery(stage, context, canvas);
}

SCENARIO_ON(on_all, "G5: the driver's errors do not end the process") {
    provoke_driver(stage);
}

SCENARIO_ON(on_all, "G5: the application's own error handling is left alone") {
    CHECK(window_system().undisturbed_by([&] {
        const glport::Device opened_meanwhile = open_device();
        provoke_driver(stage);
    }));
}

// A child, because only the last device to close could take the application's display with it.
static void use_own_context_around_device(bool application_first) {
    std::unique_ptr<ForeignContext> own;
    if (application_first)
        own = native_api().create_foreign();
    {
        const glport::Device device = open_device();
        const Canvas canvas(device, must(device.choose_format()), Kind::offscreen);
        const Context context = must(create_context(device, canvas.surface));
        if (!application_first)
            own = native_api().create_foreign();
        bind(context, canvas.surface);
        CHECK(canvas.presents(red));
        release();
        native_api().bind(own->binding);
    }
    CHECK(native_api().current() == own->binding);
    native_api().release();
    native_api().bind(own->binding);
    paint(green);
    CHECK(reads({ForeignContext::side, ForeignContext::side}, green));
    native_api().release();
}

CHILD_PROGRAM("application first") {
    use_own_context_around_device(true);
}

CHILD_PROGRAM("glport first") {
    use_own_context_around_device(false);
}

SCENARIO_ON(on_offscreen,
            "G8: closing the last device leaves the application's own display alone") {
    CHECK(run_child("application first"));
    CHECK(run_child("glport first"));
}

SCENARIO_ON(on_all, "G8: closing one device never disturbs another") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    const Texture texture(cyan);
    {
        const glport::Device device = open_device();
        CHECK(device.id() != stage.device.id());
        CHECK(is_bound(context, canvas.surface));
        const Canvas other(device, must(device.choose_format()), stage.kind, {16, 16}, stage.shape);
        const Context other_context = must(create_context(device, other.surface));
        bind(other_context, other.surface);
        CHECK(other.presents(red));
        bind(context, canvas.surface);
    }
    CHECK(is_bound(context, canvas.surface));
    CHECK(texture.holds(cyan));
    CHECK(canvas.presents(green));
    CHECK(is_free(stage.context(), stage.canvas().surface));
}
