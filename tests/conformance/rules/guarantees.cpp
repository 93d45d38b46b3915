#include "../stage.hpp"

#include <array>

using namespace test;

namespace {

using Box = std::array<int, 4>;

Finding box_is(gl::Enum name, const Box& expected) {
    Box box{};
    gl::get_integers(name, box.data());
    std::string seen;
    for (const int value : box)
        seen += std::to_string(value) + ' ';
    return {box == expected, seen};
}

void check_boxes_fit(const Canvas& canvas) {
    const Box whole{0, 0, canvas.size.width, canvas.size.height};
    CHECK(box_is(gl::viewport_box, whole));
    CHECK(box_is(gl::scissor_box, whole));
}

} // namespace

SCENARIO_ON(on_both_binds, "G6: binding the current pair again makes no driver call") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    for (const Surface* surface : {&canvas.surface, &surfaceless}) {
        bind(context, *surface);
        // A call to the driver would undo this release, which glport knows nothing of.
        const NativeBinding binding = native_api().current();
        native_api().release();
        CHECK(succeeds(*surface ? context.make_current(*surface)
                                : context.make_current_surfaceless()));
        CHECK(driver_has({}));
        native_api().bind(binding);
        CHECK(is_bound(context, *surface));
    }
}

SCENARIO_ON(on_both_binds, "G6: binding the current pair again keeps the frame and counts once") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    paint(magenta);
    bind(context, canvas.surface);
    CHECK(succeeds(canvas.surface.swap()));
    CHECK(canvas.shows(magenta));
    release();
    CHECK(is_free(context, canvas.surface));
    CHECK(succeeds(canvas.surface.destroy()));
}

SCENARIO_ON(on_all, "G7: the first bind sets viewport and scissor and later binds leave them") {
    const Canvas& first = stage.canvas();
    const Canvas& larger = stage.canvas({60, 70});
    const Context context = stage.context();
    must(context.info());
    bind(context, first.surface);
    check_boxes_fit(first);
    bind(context, larger.surface);
    check_boxes_fit(first);

    gl::viewport(1, 2, 3, 4);
    gl::scissor(5, 6, 7, 8);
    for (const Surface* surface : {&first.surface, &surfaceless, &larger.surface}) {
        release();
        bind(context, *surface);
        CHECK(box_is(gl::viewport_box, {1, 2, 3, 4}));
        CHECK(box_is(gl::scissor_box, {5, 6, 7, 8}));
    }
}

SCENARIO_ON(on_both_binds, "G7: later binds leave the draw buffer") {
    const Surface& first = stage.canvas().surface;
    const Surface& second = stage.canvas().surface;
    const Context context = stage.context();
    bind(context, first);
    const gl::Enum none = 0;
    gl::draw_buffers(1, &none);
    for (const Surface* surface : {&first, &surfaceless, &second}) {
        release();
        bind(context, *surface);
    }
    CHECK(gl::integer(gl::first_draw_buffer) == 0);
}

SCENARIO_ON(on_all, "G7: a surfaceless bind does not count as the first") {
    const Canvas& canvas = stage.canvas();
    for (int n = 0; const auto& [options, capability] :
                    {std::pair{glport::ContextOptions{}, Capability::opengl},
                     {{.profile = glport::Profile::core}, Capability::core_profile},
                     {{.api = glport::Api::gles}, Capability::gles2}}) {
        if (!stage.device.supports(capability))
            continue;
        const std::string name = to_string(capability);
        INFO(name);
        const Context context = stage.context(options);
        bind(context, surfaceless);
        gl::viewport(0, 0, 2, 2);
        gl::scissor(0, 0, 2, 2);
        bind(context, canvas.surface);
        check_boxes_fit(canvas);
        paint(white);
        CHECK(reads(canvas.size, white));
        CHECK(canvas.presents(nth_color(n++)));
        CHECK(gl::get_error() == 0);
    }
}

SCENARIO_ON(on_all, "G7: the first bind sets the buffers while a framebuffer object stays bound") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, surfaceless);
    const Texture texture(red);
    texture.paint_unflushed(green);
    bind(context, canvas.surface);
    paint(blue);
    CHECK(texture.holds(blue));
    paint(white);
    CHECK(reads(canvas.size, white));
    CHECK(canvas.presents(yellow));
    CHECK(gl::get_error() == 0);
}

SCENARIO_ON(on_window | on_offscreen,
            "G7: the first bind takes the size that the surface has then") {
    Canvas& canvas = stage.canvas();
    const Context earlier = stage.context();
    const Context context = stage.context();
    bind(earlier, canvas.surface);
    release();
    must(canvas.resize({50, 61}));
    bind(context, canvas.surface);
    check_boxes_fit(canvas);
}

SCENARIO_ON(on_all, "G9: shared objects outlive the context that made them") {
    const Surface& surface = stage.canvas().surface;
    Context maker = stage.context();
    Context heir = stage.context_sharing(maker);
    const Context stranger = stage.context();
    bind(maker, surface);
    const Texture texture(magenta);
    must(maker.destroy());

    const Context last = stage.context_sharing(heir);
    must(heir.destroy());
    bind(last, surface);
    CHECK(texture.holds(magenta));
    bind(stranger, surface);
    CHECK(!texture.exists());
}

SCENARIO_ON(on_all, "G9: a sharing context is made while the other is current on any thread") {
    const Canvas& canvas = stage.canvas();
    const Context owner = stage.context();
    bind(owner, canvas.surface);
    const Texture texture(yellow);
    const Context made_here = stage.context_sharing(owner);
    Worker().run([&] {
        const Context made_there = stage.context_sharing(owner);
        CHECK(is_unbound());
        for (const Context* context : {&made_here, &made_there}) {
            bind(*context, surfaceless);
            CHECK(texture.holds(yellow));
        }
    });
    CHECK(is_bound(owner, canvas.surface));
    CHECK(canvas.presents(blue));
}
