// G13. In most of these, other code has bound its context over glport's without a word.

#include "plugin.hpp"

#include <glport/interop.hpp>

using namespace test;
using glport::ScopedCurrent;

SCENARIO_ON(on_each_kind, "G13: a guard binds its pair though the record already has it") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    const Foreign foreign;
    for (int round = 0; round < 2; ++round) {
        {
            const ScopedCurrent scope(context, canvas.surface);
            CHECK(is_bound(context, canvas.surface));
            CHECK(canvas.presents(nth_color(round)));
        }
        CHECK(foreign.is_current());
        CHECK(!glport::current_context());
    }
    CHECK(is_free(context, canvas.surface));
}

SCENARIO_ON(on_each_kind, "G13: a guard restores the driver's binding and not the record's") {
    const Surface& surface = stage.canvas().surface;
    const Context recorded = stage.context();
    const Context inner = stage.context();
    bind(recorded, surface);
    native_api().release();
    {
        const ScopedCurrent scope(inner, surface);
        CHECK(is_bound(inner, surface));
    }
    CHECK(is_unbound());
    CHECK(is_free(recorded, surface));
}

SCENARIO_ON(on_each_kind, "G13: a guard restores its own pair after other code bound inside it") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    const auto foreign = native_api().create_foreign();
    bind(context, canvas.surface);
    {
        const ScopedCurrent scope(context, canvas.surface);
        native_api().bind(foreign->binding);
    }
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(green));
}

SCENARIO_ON(on_each_kind, "G13: a guard restores a context of glport's that other code bound") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    const Context inner = stage.context();
    bind(context, surface);
    const NativeBinding binding = native_api().current();
    release();
    native_api().bind(binding);
    {
        const ScopedCurrent scope(inner);
        CHECK(is_bound(inner, surfaceless));
    }
    CHECK(is_bound(context, surface));
}

SCENARIO_ON(on_each_kind, "G13: destroying or dropping what only the record has leaves the other") {
    for (const bool surface_first : {true, false})
        for (const bool by_dropping : {true, false}) {
            Canvas& canvas = stage.canvas();
            Context context = stage.context();
            bind(context, canvas.surface);
            paint(magenta);
            gl::finish();
            const Foreign foreign;
            const auto end = [&](auto& handle) {
                by_dropping ? drop(handle) : must(handle.destroy());
                CHECK(foreign.is_current());
                CHECK(!glport::current_context());
            };
            surface_first ? end(canvas.surface) : end(context);
            surface_first ? end(context) : end(canvas.surface);
            if (canvas.memory)
                CHECK(canvas.shows(magenta));
        }
}

SCENARIO_ON(on_each_kind, "G13: what other code has bound is protected and released as if by us") {
    Surface& surface = stage.canvas().surface;
    Context context = stage.context();
    bind(context, surface);
    const NativeBinding binding = native_api().current();
    release();
    native_api().bind(binding);
    CHECK(fails(surface.destroy(), Errc::surface_busy));
    release();
    native_api().bind(binding);
    CHECK(succeeds(context.destroy()));
    CHECK(is_unbound());
}

SCENARIO_ON(on_offscreen, "G13: the record outlasts the end of other objects in a toolkit's turn") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    const auto foreign = native_api().create_foreign();
    bind(context, surface);
    const NativeBinding ours = native_api().current();
    native_api().bind(foreign->binding);
    must(stage.context().destroy());
    must(stage.canvas().surface.destroy());
    native_api().bind(ours);
    CHECK(is_bound(context, surface));
}

SCENARIO_ON(on_window | on_offscreen, "G13: a resize does not take the thread back") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    bind(context, canvas.surface);
    CHECK(canvas.presents(red));
    const Foreign foreign;
    must(canvas.resize({50, 30}));
    CHECK(must(canvas.surface.size()) == glport::Size{50, 30});
    CHECK(foreign.is_current());
    bind(context, canvas.surface);
    CHECK(canvas.presents(blue));
}

SCENARIO_ON(on_each_kind, "G13: opening and closing a device leave the other's context") {
    const Foreign foreign;
    {
        const glport::Device device = open_device();
        const Canvas canvas(device, must(device.choose_format()), stage.kind);
        CHECK(foreign.is_current());
    }
    CHECK(foreign.is_current());
    {
        const Plugin plugin;
        plugin.open();
        CHECK(foreign.is_current());
        CHECK(plugin->bind());
        foreign.bind();
    }
    CHECK(foreign.is_current());
}

SCENARIO_ON(on_offscreen, "G13: copies of glport take turns on a thread") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    const Plugin first, second;
    first.open();
    second.open();
    CHECK(first->bind());
    CHECK(second->bind());
    first.scoped([&] {
        CHECK(first.is_current());
        second.scoped([&] { CHECK(second.is_current()); });
        CHECK(first.is_current());
    });
    CHECK(second.is_current());

    bind(context, canvas.surface);
    first.scoped([&] { CHECK(first.is_current()); });
    CHECK(is_bound(context, canvas.surface));
    second->close();
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(green));
}

SCENARIO_ON(on_each_kind, "G13: a thread that ends frees each copy's context") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    const Plugin plugin;
    plugin.open();
    for (const bool ours_last : {true, false}) {
        Worker().run([&] {
            CHECK((!ours_last || plugin->bind()));
            bind(context, canvas.surface);
            paint(ours_last ? red : blue);
            gl::finish();
            CHECK((ours_last || plugin->bind()));
        });
        if (canvas.memory)
            CHECK(canvas.shows(ours_last ? red : blue));
        CHECK(is_free(context, canvas.surface));
        plugin.scoped([&] { CHECK(plugin.is_current()); });
    }
}
