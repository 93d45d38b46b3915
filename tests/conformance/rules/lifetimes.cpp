#include "../stage.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

using namespace test;

namespace {

template <class... Results>
void check_all_invalid(const Results&... results) {
    int call = 0;
    for (const Finding& finding : {fails(results, Errc::invalid_handle)...}) {
        INFO("call ", call);
        CHECK(finding);
        ++call;
    }
}

void check_invalid(const Stage& stage, Context& context, const Surface& valid) {
    CHECK(!context);
    CHECK(!context.format().device);
    CHECK(!context.native_handle());
    check_all_invalid(context.info(), context.make_current(valid),
                      context.make_current(valid, valid), context.make_current_surfaceless(),
                      context.destroy(), create_context(stage.device, valid, {.share = &context}));
    CHECK(is_unbound());
}

void check_invalid(const Stage& stage, Surface& surface, const Context& valid) {
    CHECK(!surface);
    CHECK(!surface.format().device);
    CHECK(!surface.native_handle());
    check_all_invalid(surface.size(), surface.resize({4, 4}), surface.swap(),
                      surface.swap_with_damage(nullptr, 0), surface.flush(),
                      surface.set_swap_interval(1), surface.swap_interval(), surface.buffer_age(),
                      surface.destroy(), valid.make_current(surface),
                      create_context(stage.device, surface));
    CHECK(is_unbound());
}

} // namespace

SCENARIO_ON(on_all, "G2: an empty or moved-from or destroyed handle gives an error") {
    Canvas& canvas = stage.canvas();
    Context no_context;
    Surface no_surface;
    Context first_context = stage.context();
    Context context = std::exchange(first_context, {});
    Surface surface = std::move(canvas.surface);
    check_invalid(stage, no_context, surface);
    check_invalid(stage, no_surface, context);
    check_invalid(stage, first_context, surface);
    check_invalid(stage, canvas.surface, context);

    bind(context, surface);
    must(context.destroy());
    check_invalid(stage, context, surface);
    must(surface.destroy());
    check_invalid(stage, surface, stage.context());
}

SCENARIO_ON(on_offscreen, "G2: an empty device gives an error") {
    const glport::Device device;
    BitmapMemory memory(default_size, {});
    CHECK(!device.id());
    CHECK(!device.supports(Capability::opengl));
    check_all_invalid(device.info(), device.formats(), device.choose_format(),
                      device.create_offscreen(stage.format, default_size),
                      device.create_bitmap_surface(stage.format, memory.bitmap()),
                      device.create_window_surface(stage.format, {}),
                      device.create_context(stage.format),
                      create_context(device, stage.canvas().surface));
}

SCENARIO_ON(on_all, "G2: a new object at an old address has a new id and a binding of its own") {
    std::set<std::uint64_t> context_ids;
    std::set<std::uint64_t> surface_ids;
    const Surface& lasting = stage.canvas().surface;
    // Allocators hand back what was just freed, in glport and in the driver.
    for (int round = 0; round < 6; ++round) {
        const Canvas canvas(stage.device, stage.format, stage.kind, default_size, stage.shape);
        Context context = stage.context();
        CHECK(context_ids.insert(context.id().value).second);
        CHECK(surface_ids.insert(canvas.surface.id().value).second);
        bind(context, lasting);
        CHECK(!gl::is_enabled(gl::scissor_test));
        bind(context, canvas.surface);
        paint(nth_color(round));
        CHECK(reads(canvas.size, nth_color(round)));
        bind(context, lasting);
        gl::enable(gl::scissor_test);
        if (round % 2)
            must(context.destroy());
    }
}

SCENARIO_ON(on_both_binds,
            "G3: objects that are dropped while current work until the thread lets go") {
    Canvas& canvas = stage.canvas();
    Context context = stage.context();
    const glport::ContextId context_id = context.id();
    const glport::SurfaceId surface_id = canvas.surface.id();
    const glport::WindowLink link = canvas.surface.window_link();
    Worker owner;
    owner.run([&] { bind(context, canvas.surface); });
    drop(context);
    drop(canvas.surface);
    owner.run([&] {
        CHECK(glport::current_context() == context_id);
        CHECK(glport::current_surface() == surface_id);
        CHECK(driver_has(context_id));
        paint(magenta);
        CHECK(reads(canvas.size, magenta));
        release();
        CHECK(is_unbound());
    });
    CHECK(link.expired());
    if (canvas.memory)
        CHECK(canvas.shows(magenta));
}

SCENARIO_ON(on_both_binds, "G3: a surface that its own thread drops stays current") {
    Canvas& canvas = stage.canvas();
    const Context context = stage.context();
    const glport::WindowLink link = canvas.surface.window_link();
    bind(context, canvas.surface);
    drop(canvas.surface);
    CHECK(driver_has(context.id()));
    paint(cyan);
    CHECK(reads(canvas.size, cyan));
    bind(context, surfaceless);
    CHECK(link.expired());
}

SCENARIO_ON(on_all, "G3: device and surface and context are dropped in any order on any thread") {
    std::string order = "cds";
    int round = 0;
    do {
        INFO("order ", order);
        glport::Device device = open_device();
        Canvas canvas(device, must(device.choose_format()), stage.kind, default_size, stage.shape);
        Context context = must(create_context(device, canvas.surface));
        const glport::ContextId id = context.id();
        Worker owner;
        owner.run([&] { bind(context, canvas.surface); });
        for (const char object : order)
            Worker().run([&] {
                object == 'c' ? drop(context) : object == 'd' ? drop(device) : drop(canvas.surface);
            });
        owner.run([&] {
            CHECK(driver_has(id));
            paint(green);
            CHECK(reads(canvas.size, green));
            if (++round % 2)
                release();
        });
    } while (std::next_permutation(order.begin(), order.end()));
}

CHILD_PROGRAM("exit") {
    // Constructed before glport's first call, so destroyed after anything that glport registers.
    static struct {
        glport::Device device;
        std::vector<Surface> surfaces;
        std::vector<Context> contexts;
    } early;
    early.device = open_device();
    const Stage stage(Kind::offscreen, {});
    const glport::PixelFormat format = must(early.device.choose_format());
    for (const Kind kind : stage.kinds()) {
        static std::vector<void*>& kept = *new std::vector<void*>;
        auto* canvas = new Canvas(early.device, format, kind);
        auto* thread = new Worker;
        kept.insert(kept.end(), {canvas, thread});
        Context context = must(create_context(early.device, format));
        thread->run([&] {
            bind(context, canvas->surface);
            paint(red);
        });
        early.contexts.push_back(std::move(context));
        early.surfaces.push_back(std::move(canvas->surface));
    }
    static const Surface late_surface = must(early.device.create_offscreen(format, default_size));
    static const Context late_context = must(create_context(early.device, format));
    bind(late_context, late_surface);
    paint(blue);
    std::exit(0);
}

SCENARIO_ON(on_offscreen, "G3: objects are dropped during exit while threads have them current") {
    CHECK(run_child("exit"));
}
