#include "world.hpp"

#include <glport/interop.hpp>

#include <algorithm>

namespace model {
namespace {

using test::Finding;
using test::must;

constexpr glport::Size surface_size{5, 3};

void expect(bool holds, const char* otherwise, int line = __builtin_LINE()) {
    if (!holds)
        must(Finding{false, otherwise}, __FILE__, line);
}

void compare(const glport::Result<void>& result, const Errors& allowed) {
    if (result ? allowed.empty() : std::count(allowed.begin(), allowed.end(), result.error().code))
        return;
    std::string predicted = allowed.empty() ? " success" : "";
    for (const glport::Errc error : allowed)
        predicted += std::string(" ") + to_string(error);
    throw std::runtime_error("glport gave " + test::succeeds(result).seen + "; the model predicts" +
                             predicted);
}

glport::Result<void> guard(const glport::Context& context, const glport::Surface& surface) {
    glport::ScopedCurrent scope(context, surface);
    must(scope ? test::is_bound(context, surface) : test::is_unbound());
    must(scope.restore());
    return scope ? glport::Result<void>() : scope.error();
}

} // namespace

World::World() {
    for (auto& foreign : foreign_)
        foreign = test::native_api().create_foreign();
}

World::~World() {
    for (int thread = 1; thread < thread_slots; ++thread)
        end_thread(thread);
    static_cast<void>(glport::release_current());
}

bool World::possible(const Step& step) const {
    return model_.possible(step) && (step.action != Action::create_window ||
                                     test::target().platform != glport::Platform::headless);
}

const char* World::take(const Step& step) {
    const Errors allowed = model_.apply(step);
    const char* outcome = "ok";
    if (step.action == Action::start_thread)
        workers_[step.thread] = std::make_unique<test::Worker>();
    if (step.action == Action::exit_thread)
        end_thread(step.thread);
    else
        on_thread(step.thread, [&] {
            const glport::Result<void> result = perform(step);
            compare(result, allowed);
            if (!result)
                outcome = to_string(result.error().code);
            check_binding(step.thread);
            check_pixels(step.thread);
        });
    for (int other = 0; other < thread_slots; ++other)
        if (other != step.thread &&
            (model_.threads[other].context || model_.threads[other].foreign))
            on_thread(other, [&] { check_binding(other); });
    check_handles_and_bitmaps();

    const auto gone = [](const auto& facts) { return facts.second.modelled.expired(); };
    std::erase_if(context_facts_, gone);
    std::erase_if(surface_facts_, gone);
    return outcome;
}

// Other code releases its own context, again without a word.
void World::end_thread(int thread) {
    if (workers_[thread])
        workers_[thread]->run([&] {
            if (test::native_api().current().context == foreign_[thread]->binding.context)
                test::native_api().release();
        });
    workers_[thread] = nullptr;
}

void World::on_thread(int thread, const std::function<void()>& work) {
    thread == 0 ? work() : workers_[thread]->run(work);
}

glport::Result<void> World::perform(const Step& step) {
    glport::Context& context = contexts_[step.context];
    glport::Surface& surface = surfaces_[step.surface];
    switch (step.action) {
    case Action::open_device: open_device(step.device); break;
    case Action::drop_device: devices_[step.device] = {}; break;
    case Action::create_window: return create_surface(step, test::Kind::window);
    case Action::create_offscreen: return create_surface(step, test::Kind::offscreen);
    case Action::create_bitmap: return create_surface(step, test::Kind::bitmap);
    case Action::create_context: return create_context(step);
    case Action::bind: return context.make_current(surface);
    case Action::bind_surfaceless: return context.make_current_surfaceless();
    case Action::release: return glport::release_current();
    case Action::foreign_bind: test::native_api().bind(foreign_[step.thread]->binding); break;
    case Action::guard: return guard(context, surface);
    case Action::sync: return glport::sync_current();
    case Action::draw: test::paint(test::nth_color(step.color)); break;
    case Action::swap: return surface.swap();
    case Action::lose_window: surface.window_link().destroyed(); break;
    case Action::destroy_context: return context.destroy();
    case Action::destroy_surface: return surface.destroy();
    case Action::drop_context: context = {}; break;
    case Action::drop_surface: surface = {}; break;
    case Action::start_thread:
    case Action::exit_thread: break;
    }
    return {};
}

void World::open_device(int slot) {
    devices_[slot] = test::open_device();
    formats_[slot][0] = must(devices_[slot].choose_format());
    formats_[slot][1] = must(devices_[slot].choose_format({.depth_bits = 0, .stencil_bits = 0}));
}

glport::Result<void> World::create_surface(const Step& step, test::Kind kind) {
    const glport::Device& device = devices_[step.device];
    const glport::PixelFormat& format = formats_[step.device][step.format];
    if (!device) {
        const auto refused = device.create_offscreen(format, surface_size);
        return refused ? glport::Result<void>() : refused.error();
    }
    auto canvas = std::make_unique<test::Canvas>(device, format, kind, surface_size);
    if (canvas->window && device.supports(glport::Capability::swap_interval))
        must(canvas->surface.set_swap_interval(0));
    surfaces_[step.surface] = std::move(canvas->surface);
    const std::shared_ptr<Surface>& modelled = model_.surfaces[step.surface];
    surface_facts_[modelled->serial] = {modelled, surfaces_[step.surface].id(), std::move(canvas)};
    return {};
}

glport::Result<void> World::create_context(const Step& step) {
    auto made = devices_[step.device].create_context(
        formats_[step.device][step.format],
        {.share = step.share == none ? nullptr : &contexts_[step.share]});
    if (!made)
        return made.error();
    if (const std::shared_ptr<Object>& modelled = model_.contexts[step.context])
        context_facts_[modelled->serial] = {modelled, made->id(), made->native_handle()};
    contexts_[step.context] = std::move(*made);
    return {};
}

void World::check_binding(int thread) {
    const auto& [running, context, surface, own_color, foreign] = model_.threads[thread];
    const test::NativeBinding native = test::native_api().current();
    expect(foreign == (native == foreign_[thread]->binding),
           "whether other code keeps its context");
    if (!context && foreign)
        return expect(!glport::current_context(), "glport records a context");
    if (!context)
        return must(test::is_unbound());
    const ContextFacts& facts = context_facts_.at(context->serial);
    const glport::SurfaceId surface_id =
        surface ? surface_facts_.at(surface->serial).id : glport::SurfaceId{};
    expect(glport::current_context() == facts.id, "glport records another context");
    expect(glport::current_surface() == surface_id, "glport records another surface");
    if (foreign)
        return;

    expect(native.context == facts.native, "the driver has another context");
    for (const glport::Surface& handle : surfaces_)
        if (surface && handle.id() == surface_id)
            expect(native.draw == handle.native_handle(), "the driver has another surface");
    test::mark(facts.id);
    must(test::driver_has(facts.id));
}

void World::check_pixels(int thread) {
    if (const int color = model_.color_seen_by(thread); color != none)
        must(test::reads(surface_size, test::nth_color(color)));
}

void World::check_handles_and_bitmaps() {
    for (int slot = 0; slot < context_slots; ++slot)
        expect(bool(contexts_[slot]) == bool(model_.contexts[slot]), "a context's validity");
    for (int slot = 0; slot < surface_slots; ++slot) {
        const Surface* surface = model_.surfaces[slot].get();
        expect(bool(surfaces_[slot]) == bool(surface), "a surface's validity");
        if (surface && surface->made_by == Action::create_bitmap && surface->color != none &&
            model_.binders_of(*surface) == 0)
            must(surface_facts_.at(surface->serial).canvas->shows(test::nth_color(surface->color)));
    }
}

} // namespace model
