#include "model.hpp"

namespace model {

using glport::Errc;

bool Model::possible(const Step& step) const {
    const Thread& thread = threads[step.thread];
    if (thread.running == (step.action == Action::start_thread))
        return false;
    const Surface* surface = surfaces[step.surface].get();
    switch (step.action) {
    case Action::open_device: return !devices[step.device];
    case Action::create_window:
    case Action::create_offscreen:
    case Action::create_bitmap: return !surface;
    case Action::create_context: return !contexts[step.context];
    case Action::guard: return thread.foreign || !thread.context;
    case Action::draw:
        return !thread.foreign && (!thread.context || (thread.surface && !thread.surface->lost));
    case Action::swap: return !thread.foreign || !surface || surface != thread.surface.get();
    case Action::lose_window: return surface && surface->made_by == Action::create_window;
    case Action::exit_thread: return step.thread != 0;
    default: return true;
    }
}

Errors Model::apply(const Step& step) {
    Thread& thread = threads[step.thread];
    switch (step.action) {
    case Action::open_device: devices[step.device] = ++last_serial_; break;
    case Action::drop_device: devices[step.device] = 0; break; // G3
    case Action::create_window:
    case Action::create_offscreen:
    case Action::create_bitmap: return create_surface(step);
    case Action::create_context: return create_context(step);
    case Action::bind:
    case Action::bind_surfaceless: return bind(step);
    case Action::release: release(thread); break; // W10
    case Action::foreign_bind: thread.foreign = true; break;
    case Action::guard: return guard(step);
    case Action::sync: follow_driver(thread); break;
    case Action::draw: // W4, W12
        if (thread.surface)
            (thread.surface->split ? thread.own_color : thread.surface->color) = step.color;
        break;
    case Action::swap: return swap(step);
    case Action::lose_window: // G4
        surfaces[step.surface]->lost = true;
        break;
    case Action::destroy_context: return destroy_context(step);
    case Action::destroy_surface: return destroy_surface(step);
    case Action::drop_context: // G3
        destroy_context(step);
        contexts[step.context] = nullptr;
        break;
    case Action::drop_surface: // G3
        destroy_surface(step);
        surfaces[step.surface] = nullptr;
        break;
    case Action::start_thread: thread.running = true; break;
    case Action::exit_thread: // G1
        release(thread);
        thread.running = false;
        break;
    }
    return {};
}

Errors Model::create_surface(const Step& step) {
    if (!devices[step.device])
        return {Errc::invalid_handle}; // G2
    surfaces[step.surface] = std::make_shared<Surface>(
        Surface{{++last_serial_, devices[step.device], step.format}, step.action});
    return {};
}

Errors Model::create_context(const Step& step) {
    const int device = devices[step.device];
    if (!device || (step.share != none && !contexts[step.share]))
        return {Errc::invalid_handle}; // G2
    if (step.share != none && contexts[step.share]->device != device)
        return {Errc::device_mismatch};
    contexts[step.context] = std::make_shared<Object>(Object{++last_serial_, device, step.format});
    return {}; // W1, G9
}

Errors Model::bind(const Step& step) {
    Thread& thread = threads[step.thread];
    const bool surfaceless = step.action == Action::bind_surfaceless;
    const std::shared_ptr<Object> context = contexts[step.context];
    const std::shared_ptr<Surface> surface = surfaceless ? nullptr : surfaces[step.surface];

    Errors errors;
    if (!context || (!surfaceless && !surface))
        errors.push_back(Errc::invalid_handle); // G2
    else if (context == thread.context && surface == thread.surface)
        return {}; // G6
    if (held_elsewhere(step))
        errors.push_back(Errc::context_busy); // W8
    if (surface && surface->lost)
        errors.push_back(Errc::surface_lost); // G4
    if (context && surface && context->device != surface->device)
        errors.push_back(Errc::device_mismatch); // W6
    else if (context && surface && context->format != surface->format)
        errors.push_back(Errc::format_mismatch); // W6

    if (!errors.empty() || surface != thread.surface)
        release(thread); // W7, W11
    if (!errors.empty())
        return errors;
    thread.context = context; // W5, W15
    thread.surface = surface;
    thread.foreign = false;
    if (surface && binders_of(*surface) > 1 &&
        (!shared_back_buffer_ || surface->made_by == Action::create_bitmap)) {
        surface->split = true;
        surface->color = none;
    }
    return {};
}

// G13.
Errors Model::guard(const Step& step) {
    Thread& thread = threads[step.thread];
    follow_driver(thread);
    const bool foreign = thread.foreign;
    Errors errors = bind(step);
    release(thread);
    thread.foreign = foreign;
    return errors;
}

Errors Model::swap(const Step& step) {
    Surface* surface = surfaces[step.surface].get();
    if (!surface)
        return {Errc::invalid_handle}; // G2
    Errors errors;
    if (surface->lost)
        errors.push_back(Errc::surface_lost); // G4
    if (threads[step.thread].surface.get() != surface && binders_of(*surface) > 0)
        errors.push_back(Errc::surface_busy);
    if (errors.empty() && surface->made_by == Action::create_window) {
        surface->color = none;
        if (threads[step.thread].surface.get() == surface)
            threads[step.thread].own_color = none;
    }
    return errors;
}

Errors Model::destroy_context(const Step& step) {
    if (!contexts[step.context])
        return {Errc::invalid_handle}; // G2
    if (held_elsewhere(step))
        return {Errc::context_busy}; // W18
    if (Thread& thread = threads[step.thread]; thread.context == contexts[step.context])
        thread.foreign ? follow_driver(thread) : release(thread); // G13, W17
    contexts[step.context] = nullptr;
    return {};
}

Errors Model::destroy_surface(const Step& step) {
    if (!surfaces[step.surface])
        return {Errc::invalid_handle}; // G2
    if (threads[step.thread].surface == surfaces[step.surface])
        follow_driver(threads[step.thread]); // G13
    if (binders_of(*surfaces[step.surface]) > 0)
        return {Errc::surface_busy};  // W16
    surfaces[step.surface] = nullptr; // W2
    return {};
}

void Model::release(Thread& thread) {
    Surface* surface = thread.surface.get();
    if (surface && surface->made_by == Action::create_bitmap && binders_of(*surface) == 1)
        surface->split = false;
    thread = {thread.running};
}

void Model::follow_driver(Thread& thread) {
    if (!thread.foreign)
        return;
    release(thread);
    thread.foreign = true;
}

bool Model::held_elsewhere(const Step& step) const {
    for (int other = 0; other < thread_slots; ++other)
        if (other != step.thread && contexts[step.context] &&
            threads[other].context == contexts[step.context])
            return true;
    return false;
}

int Model::color_seen_by(int thread) const {
    const Surface* surface = threads[thread].surface.get();
    if (!surface || surface->lost || threads[thread].foreign)
        return none;
    if (!surface->split)
        return surface->color;
    // Any bind or swap may bring in what another thread has written to a bitmap's memory.
    return surface->made_by == Action::create_bitmap ? none : threads[thread].own_color;
}

int Model::binders_of(const Surface& surface) const {
    int count = 0;
    for (const Thread& thread : threads)
        count += thread.surface.get() == &surface;
    return count;
}

} // namespace model
