// G1: a thread's cache of GL objects deletes them in its destructor.

#include "plugin.hpp"

using namespace test;

namespace {

// Not members of the thread_local, which MinGW frees before it runs the destructor.
glport::ContextId wanted_context;
Finding had_context;

void draw_last_frame() {
    had_context = driver_has(wanted_context);
    had_context.holds = had_context && glport::current_context() == wanted_context;
    paint(yellow);
}

void make_cache() {
    struct Cache {
        ~Cache() { draw_last_frame(); }
    };
    thread_local const Cache cache;
}

void check_destructor_draws(Stage& stage, const std::function<void()>& make_thread_local) {
    for (const bool made_first : {true, false}) {
        INFO("made before the first bind: ", made_first);
        const Canvas& canvas = stage.canvas();
        const Context context = stage.context();
        wanted_context = context.id();
        had_context = {false, "the destructor did not run"};
        Worker().run([&] {
            if (made_first)
                make_thread_local();
            bind(context, canvas.surface);
            paint(blue);
            make_thread_local();
        });
        CHECK(had_context);
        CHECK(is_free(context, canvas.surface));
        if (!canvas.window)
            CHECK(canvas.shows(yellow));
    }
}

} // namespace

SCENARIO_ON(on_each_kind, "G1: a thread_local's destructor still has the thread's context") {
    check_destructor_draws(stage, make_cache);
}

// Windows destroys those of a DLL under its loader lock, which is too late for a release.
#ifndef _WIN32
SCENARIO_ON(on_each_kind, "G1: a plug-in's thread_local still has the host's context") {
    const Plugin plugin;
    check_destructor_draws(stage, [&] { plugin->at_thread_exit(draw_last_frame); });
}
#endif

SCENARIO_ON(on_offscreen, "G1: the host's thread_local still has a plug-in's context") {
    static void* seen = nullptr;
    struct Cache {
        ~Cache() { seen = native_api().current().context; }
    };
    const Plugin plugin;
    plugin.open();
    Worker().run([&] {
        thread_local const Cache cache;
        CHECK(plugin->bind());
    });
    CHECK(seen == plugin->native_context());
    plugin.scoped([&] { CHECK(plugin.is_current()); });
}
