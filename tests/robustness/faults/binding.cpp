#include "trial.hpp"

#include <glport/glport.hpp>

using namespace test;
using namespace test::faults;

namespace {

/// Two contexts that last, and for each trial a new surface of one kind.
void sweep_each_kind(void (*scenario)(Trial&, const Context&, const Context&, Canvas&)) {
    const Context first = new_context(), second = new_context();
    for (const Kind kind : kinds_of(shared_device())) {
        INFO(name_of(kind));
        sweep([&](Trial& trial) {
            Canvas canvas = new_canvas(kind);
            // Before the canvas goes, even if the scenario has thrown.
            const std::shared_ptr<void> release(
                nullptr, [](void*) { static_cast<void>(glport::release_current()); });
            scenario(trial, first, second, canvas);
        });
    }
}

/// The record and the driver agree that the pair is bound, or that nothing is.
void check_bound_or_unbound(const Context& context, const Surface& surface) {
    must(glport::current_context() ? is_bound(context, surface) : is_unbound());
    bind(context, surface);
}

const Surface& lasting_surface() {
    static const Canvas canvas = new_canvas(Kind::offscreen);
    return canvas.surface;
}

} // namespace

TEST_CASE("faults: a context's first bind") {
    sweep_each_kind([](Trial& trial, const Context& former, const Context&, Canvas& canvas) {
        const Context context = new_context();
        if (canvas.memory)
            canvas.memory->write(Image::filled(tiny, cyan));
        bind(former, lasting_surface());
        trial.attempt_bind([&] { return context.make_current(canvas.surface); },
                           [&] { must(is_free(former, lasting_surface())); });
        CHECK(is_bound(context, canvas.surface));
        int viewport[4] = {};
        gl::get_integers(gl::viewport_box, viewport);
        CHECK(Size{viewport[2], viewport[3]} == tiny);
        CHECK((canvas.memory ? reads(tiny, cyan) : draws(red)));
    });
}

TEST_CASE("faults: a switch") {
    sweep_each_kind([](Trial& trial, const Context& former, const Context& next, Canvas& canvas) {
        bind(former, canvas.surface);
        trial.attempt_bind([&] { return next.make_current(lasting_surface()); },
                           [&] {
                               must(is_free(former, canvas.surface));
                               must(is_free(next, lasting_surface()));
                           });
        CHECK(is_bound(next, lasting_surface()));
        CHECK(succeeds(canvas.surface.destroy()));
    });
}

TEST_CASE("faults: a bind beside another thread") {
    sweep_each_kind([](Trial& trial, const Context& theirs, const Context& ours, Canvas& canvas) {
        Worker other;
        other.run([&] { bind(theirs, canvas.surface); });
        trial.attempt_bind([&] { return ours.make_current(canvas.surface); });
        CHECK(draws(green));
        other.run([&] { must(is_bound(theirs, canvas.surface)); });
    });
}

TEST_CASE("faults: a bind with no surface or with two") {
    sweep([](Trial& trial) {
        const Context context = new_context();
        trial.attempt_bind([&] { return context.make_current_surfaceless(); });
        CHECK(is_bound(context, {}));
    });
    if (!shared_device().supports(Capability::separate_read))
        return;
    const Context context = new_context();
    sweep([&](Trial& trial) {
        Canvas read = new_canvas(Kind::offscreen);
        trial.attempt_bind([&] { return context.make_current(lasting_surface(), read.surface); });
        CHECK(is_bound(context, lasting_surface(), read.surface));
        must(glport::release_current());
        CHECK(succeeds(read.surface.destroy()));
    });
}

TEST_CASE("faults: a release") {
    sweep_each_kind([](Trial& trial, const Context& context, const Context&, Canvas& canvas) {
        bind(context, canvas.surface);
        paint(yellow);
        trial.attempt_bind(glport::release_current, [&] {
            must(is_free(context, canvas.surface));
            bind(context, canvas.surface);
            paint(yellow);
        });
        CHECK(is_unbound());
        if (canvas.memory)
            CHECK(canvas.shows(yellow));
        CHECK(succeeds(canvas.surface.destroy()));
    });
}

TEST_CASE("faults: the end of a scope") {
    const Context outer = new_context(), inner = new_context();
    const auto foreign = native_api().create_foreign();
    for (const bool ours : {true, false})
        sweep([&](Trial& trial) {
            std::optional<glport::ScopedCurrent> scope;
            const auto enter = [&] {
                ours ? bind(outer, lasting_surface()) : native_api().bind(foreign->binding);
                must(Finding{!!scope.emplace(inner, lasting_surface()), "the scope did not bind"});
            };
            enter();
            trial.attempt([&] { return scope->restore(); },
                          [&] {
                              must(Finding{!glport::current_context(), "the record has a context"});
                              must(is_free(inner, lasting_surface()));
                              enter();
                          });
            CHECK(native_api().current().context ==
                  (ours ? outer.native_handle() : foreign->binding.context));
            must(glport::release_current());
        });
}

TEST_CASE("faults: a swap") {
    sweep_each_kind([](Trial& trial, const Context& context, const Context&, Canvas& canvas) {
        bind(context, canvas.surface);
        must(canvas.surface.swap());
        paint(magenta);
        trial.attempt([&] { return canvas.surface.swap(); },
                      [&] {
                          if (canvas.surface.size())
                              check_bound_or_unbound(context, canvas.surface);
                          paint(magenta);
                      });
        CHECK(is_bound(context, canvas.surface));
        // A screenshot of Weston takes too long for each trial.
        if (!canvas.window || target().platform == glport::Platform::x11)
            CHECK(canvas.shows(magenta));
    });
}

TEST_CASE("faults: a resize") {
    sweep_each_kind([](Trial& trial, const Context& context, const Context&, Canvas& canvas) {
        if (canvas.memory)
            return;
        constexpr Size larger{20, 11};
        bind(context, canvas.surface);
        CHECK(draws(red));
        if (canvas.window)
            canvas.window->resize(larger);
        trial.attempt([&] { return canvas.surface.resize(larger); },
                      [&] {
                          if (canvas.surface.size())
                              check_bound_or_unbound(context, canvas.surface);
                      });
        CHECK(is_bound(context, canvas.surface));
        CHECK(must(canvas.surface.size()) == larger);
        CHECK(draws(blue, larger));
    });
}

TEST_CASE("faults: the other calls on a window") {
    if (!has_windows())
        return;
    const Device& device = shared_device();
    const Context context = new_context();
    const auto window = window_system().create_window(tiny);
    const auto new_surface = [&] {
        return must(device.create_window_surface(shared_format(), window->native()));
    };
    // With these two, X11 has a child window to resize and to show in place of another.
    const Surface first = new_surface(), second = new_surface();
    int width = tiny.width;
    const auto sweep_call = [&](Capability needed, bool bound, auto call) {
        if (device.supports(needed))
            sweep([&](Trial& trial) {
                const Surface surface = new_surface();
                bind(context, second);
                must(second.swap());
                bind(context, bound ? surface : lasting_surface());
                window->resize({width = width % 20 + 1, tiny.height});
                trial.attempt([&] { return call(surface); },
                              [&] {
                                  if (surface.size())
                                      check_bound_or_unbound(context,
                                                             bound ? surface : lasting_surface());
                              });
                CHECK(is_bound(context, bound ? surface : lasting_surface()));
            });
    };
    static constexpr glport::Rect damage{0, 0, 1, 1};
    sweep_call(Capability::windows, false, [](const Surface& surface) { return surface.swap(); });
    sweep_call(Capability::buffer_age, true, [](auto& surface) { return surface.buffer_age(); });
    sweep_call(Capability::swap_interval, true,
               [](auto& surface) { return surface.set_swap_interval(0); });
    sweep_call(Capability::swap_with_damage, true, [](const Surface& surface) {
        auto whole = surface.swap();
        return whole ? surface.swap_with_damage(&damage, 1) : std::move(whole);
    });
}

TEST_CASE("faults: a lost context stays lost, and a new one works") {
    if (!shared_device().supports(Capability::robustness) ||
        target().backend != glport::Backend::egl) {
        MESSAGE("not applicable: the device lacks the capability 'robustness', or is not EGL");
        return;
    }
    for (const Kind kind : kinds_of(shared_device()))
        for (const std::string_view call : {gl_reset, {"eglMakeCurrent"}, {"eglSwapBuffers"}}) {
            if (call == "eglSwapBuffers" && kind != Kind::window)
                continue;
            INFO(name_of(kind), ", reported by ", std::string(call));
            const Canvas canvas = new_canvas(kind);
            Context context = new_context({.robust = true});
            bind(context, canvas.surface);
            const bool by_bind = call == "eglMakeCurrent";
            if (by_bind)
                must(glport::release_current());
            CHECK(fails(with_fault(call, Cause::gpu_reset,
                                   [&] {
                                       return by_bind ? context.make_current(canvas.surface)
                                                      : canvas.surface.swap();
                                   }),
                        Errc::context_lost));
            if (!by_bind)
                CHECK(fails(canvas.surface.swap(), Errc::context_lost));
            CHECK(fails(context.make_current(canvas.surface), Errc::context_lost));
            CHECK(is_unbound());
            CHECK(succeeds(context.destroy()));
            context = new_context({.robust = true});
            bind(context, canvas.surface);
            CHECK(canvas.presents(green));
        }
}
