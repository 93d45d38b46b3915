#include "../flush_witness.hpp"
#include "../foreign.hpp"

using namespace test;
using glport::Backend;

namespace {

Backend other_backend() {
    gl::look_up_each_call = true;
    return target().backend == Backend::glx ? Backend::egl : Backend::glx;
}

/// A surface and a context on the backend that the target does not use.
struct Other {
    explicit Other(const Stage& stage)
        : canvas(device, must(device.choose_format()), stage.kind, default_size, stage.shape),
          context(must(create_context(device, canvas.surface))) {}

    void bind() const {
        must(context.make_current(canvas.surface));
        mark(context.id());
        CHECK(driver_has(context.id()));
        CHECK(native_api(other_backend()).current().context == context.native_handle());
        CHECK(!native_api().current().context);
    }

    glport::Device device = must(glport::Device::open({other_backend(), glport::Platform::x11}));
    Canvas canvas;
    Context context;
};

} // namespace

SCENARIO_ON(on_each_kind, "G8: one thread switches between GLX and EGL contexts") {
    const Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    {
        const Other other(stage);
        for (int round = 0; round < 3; ++round) {
            other.bind();
            CHECK(other.canvas.presents(nth_color(round)));
            CHECK(is_free(context, canvas.surface));
            bind(context, canvas.surface);
            CHECK(canvas.presents(nth_color(round + 3)));
            CHECK(!native_api(other_backend()).current().context);
        }
        must(other.context.info());
    }
    CHECK(is_bound(context, canvas.surface));
    CHECK(canvas.presents(white));
}

SCENARIO_ON(on_each_kind, "W9: a switch between GLX and EGL flushes the former context") {
    const Other other(stage);
    FlushWitness witness(stage);
    const Context writer = witness.make_writer(stage);
    bind(writer, stage.canvas().surface);
    witness.leave_work_pending();
    other.bind();
    CHECK(witness.saw_flush());
}

SCENARIO_ON(on_each_kind, "W6: a GLX context and an EGL surface never pair") {
    const Other other(stage);
    other.bind();
    CHECK(fails(stage.context().make_current(other.canvas.surface), Errc::device_mismatch));
    CHECK(is_unbound());
}

SCENARIO_ON(on_each_kind, "scopes: a guard restores a foreign context of the other backend") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    const Foreign foreign(native_api(other_backend()));
    {
        const glport::ScopedCurrent scope(context, surface);
        CHECK(is_bound(context, surface));
    }
    CHECK(foreign.is_current());
}

CHILD_PROGRAM("automatic") {
    set_variable("GLPORT_BACKEND", nullptr);
    CHECK(must(glport::Device::open()).backend() == Backend::glx);
    const auto nowhere = glport::Device::open(
        {.platform = glport::Platform::x11, .display_name = "no-display-number"});
    for (const char* tried : {"glx", "egl", "no-display-number"})
        CHECK(fails(nowhere, Errc::backend_unavailable, tried));

    set_variable("DISPLAY", nullptr);
    CHECK(must(glport::Device::open()).platform() == glport::Platform::headless);
    set_variable("GLPORT_BACKEND", "glx");
    CHECK(fails(glport::Device::open(), Errc::backend_unavailable, "DISPLAY"));
}

SCENARIO_ON(on_offscreen, "devices: X11 tries GLX and then EGL but a named backend stands alone") {
    CHECK(run_child("automatic"));
}
