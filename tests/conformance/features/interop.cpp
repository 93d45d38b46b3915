#include "../foreign.hpp"

#include <glport/interop.hpp>

using namespace test;

SCENARIO_ON(on_each_kind, "interop: the native handles bind the pair without glport") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    const glport::DeviceInfo info = must(stage.device.info());
    void* display = native_api().current().display;
    CHECK((!display || display == info.native_display || display == info.egl_display));
    release();

    const std::uintptr_t drawable = canvas.surface.native_handle();
    native_api().bind({display, context.native_handle(), drawable, drawable});
    CHECK(driver_has(context.id()));
    CHECK(succeeds(glport::sync_current()));
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(red));
    Worker().run([&] { CHECK(fails(context.make_current_surfaceless(), Errc::context_busy)); });
}

SCENARIO_ON(on_each_kind, "interop: sync_current learns that other code released the context") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(succeeds(glport::sync_current()));
    CHECK(is_bound(context, canvas.surface));

    native_api().release();
    CHECK(succeeds(glport::sync_current()));
    CHECK(is_unbound());
    CHECK(is_free(context, canvas.surface));
    bind(context, canvas.surface);
    CHECK(canvas.presents(green));
}

SCENARIO_ON(on_each_kind,
            "interop: sync_current records an unknown context as none and leaves it bound") {
    Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    bind(context, surface);
    const Foreign foreign;
    CHECK(succeeds(glport::sync_current()));
    CHECK(!glport::current_context());
    CHECK(!glport::current_surface());
    CHECK(foreign.is_current());
    CHECK(is_free(context, surface));
    CHECK(succeeds(surface.destroy()));
}

SCENARIO_ON(on_offscreen, "interop: sync_current gives up a context that another thread holds") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    const NativeBinding binding = native_api().current();
    native_api().release();
    Worker().run([&] {
        native_api().bind(binding);
        CHECK(fails(glport::sync_current(), Errc::context_busy));
        CHECK(is_unbound());
    });
    native_api().bind(binding);
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(green));
}

SCENARIO_ON(on_offscreen, "interop: a release or a failed bind frees a foreign context too") {
    const Foreign foreign;
    CHECK(succeeds(glport::release_current()));
    CHECK(is_unbound());
    foreign.bind();
    CHECK(fails(Context().make_current_surfaceless(), Errc::invalid_handle));
    CHECK(is_unbound());
}

SCENARIO_ON(on_offscreen,
            "interop: creating and asking about a context leave a foreign one bound") {
    const Foreign foreign;
    Context context = stage.context();
    must(context.info());
    must(context.destroy());
    CHECK(foreign.is_current());
}

SCENARIO_ON(on_offscreen, "interop: an adopted context obeys the rules and stays its owner's") {
    const Foreign foreign;
    {
        glport::Adopted adopted = must(glport::adopt_current());
        CHECK(adopted.context.native_handle() == foreign.binding().context);
        CHECK(adopted.surface.native_handle() == foreign.binding().draw);
        CHECK(adopted.device.backend() == stage.device.backend());
        CHECK(is_bound(adopted.context, adopted.surface));
        CHECK(must(adopted.surface.size()) == Foreign::size);
        CHECK(must(adopted.context.info()).version_string == gl::get_string(gl::version));
        CHECK(fails(glport::adopt_current(), Errc::invalid_argument));
        Worker().run([&] {
            CHECK(fails(adopted.context.make_current(adopted.surface), Errc::context_busy));
            CHECK(fails(adopted.surface.destroy(), Errc::surface_busy));
        });
        release();
        CHECK(is_free(adopted.context, adopted.surface));
        bind(adopted.context, adopted.surface);
    }
    CHECK(!glport::current_context());
    CHECK(foreign.is_current());
    native_api().release();
    foreign.bind();
    CHECK(foreign.is_current());
}

SCENARIO_ON(on_offscreen, "interop: an adopted device makes surfaces and sharing contexts") {
    const Foreign foreign;
    const Texture texture(magenta);
    const glport::Adopted adopted = must(glport::adopt_current());
    const glport::PixelFormat format = adopted.context.format();
    const Context sharing =
        must(create_context(adopted.device, format, {.share = &adopted.context}));
    Worker().run([&] {
        bind(sharing, surfaceless);
        CHECK(texture.holds(magenta));
        if (!format.offscreen) {
            CHECK(fails(adopted.device.create_offscreen(format, default_size),
                        Errc::unsupported_format));
            return;
        }
        const Canvas canvas(adopted.device, format, Kind::offscreen);
        bind(sharing, canvas.surface);
        CHECK(canvas.presents(red));
    });
    CHECK(foreign.is_current());
}

SCENARIO_ON(on_offscreen, "interop: only a current context that glport does not know is adopted") {
    CHECK(fails(glport::adopt_current(), Errc::not_current));
    const Context context = stage.context();
    bind(context, surfaceless);
    CHECK(fails(glport::adopt_current(), Errc::invalid_argument));
    CHECK(is_bound(context, surfaceless));
}
