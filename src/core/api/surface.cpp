#include <glport/surface.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/bind.hpp"
#include "core/binding/binding.hpp"
#include "core/binding/present.hpp"
#include "core/process/native_binding.hpp"
#include "core/request/surface_request.hpp"
#include "core/state/access.hpp"
#include "core/state/context_state.hpp"
#include "driver/errors.hpp"

namespace glport {
using namespace detail;
namespace {

template <class Work>
auto surface_call(const char* name, SurfaceState* surface, Work work) noexcept {
    return driver_api_call(name, [&]() -> decltype(work(this_thread())) {
        if (!surface || !surface->alive())
            return dead_handle("surface");
        return work(this_thread());
    });
}

Result<void> require(SurfaceState& surface, Capability capability) {
    return surface.with_device(
        [&](const DeviceState& device) { return device.require(capability); });
}

Result<void> require_current(const ThreadState& thread, const SurfaceState& surface) noexcept {
    if (thread.binding.draw && thread.binding.draw->surface == &surface)
        return {};
    return refusal(Errc::not_current,
                   "surface {} is not this thread's draw surface; bind a context to it first",
                   surface.id.value);
}

/// G13: whether the driver has it current on this thread, which the record then says too.
bool is_bound_here(ThreadState& thread, const SurfaceState& surface) noexcept {
    if (surface.alive())
        follow_driver(thread, drawable_of(thread.binding, &surface) != nullptr);
    return drawable_of(thread.binding, &surface) != nullptr;
}

Result<Size> take_up_size(ThreadState& thread, SurfaceState& surface, std::optional<Size> told) {
    auto size = surface.measure(told);
    const DrawableState* const own = drawable_of(thread.binding, &surface);
    if (size && own && own->is_stale() && is_bound_here(thread, surface))
        if (auto rebound = rebind_if_stale(thread); !rebound)
            return std::move(rebound).error();
    return size;
}

Result<void> resize_offscreen(ThreadState& thread, SurfaceState& surface, Size size) {
    const Binding own = is_bound_here(thread, surface) ? thread.binding : Binding{};
    auto replaced = surface.replace_buffers(size, own, [&] {
        DeviceState& device = *surface.device;
        const NativeBinding wanted = recorded_binding(thread.binding);
        auto bound = bind_native(*device.native, wanted.context, wanted.draw, wanted.read);
        if (!bound)
            static_cast<void>(release_native(*device.native));
        return bound;
    });
    if (!replaced)
        forget_if_unbound(thread);
    return replaced;
}

/// Lets go if only the record has the surface. An adopted one is always forgotten, and the context
/// stays bound to it in the driver.
void prepare_for_end(SurfaceState& surface) noexcept {
    ThreadState& thread = this_thread();
    if (!is_bound_here(thread, surface) || !surface.adopted)
        return;
    record_binding(thread, {thread.binding.context});
    thread.foreign_drawable = true;
}

} // namespace

Surface::~Surface() {
    if (!state_ || drivers_are_inherited())
        return;
    prepare_for_end(*state_);
    state_->drop();
}

SurfaceId Surface::id() const noexcept {
    return state_ && state_->alive() ? state_->id : SurfaceId{};
}

PixelFormat Surface::format() const noexcept {
    return id() ? *state_->format : PixelFormat{};
}

Result<Size> Surface::size() const noexcept {
    return surface_call("Surface::size", state_,
                        [&](ThreadState& thread) { return take_up_size(thread, *state_, {}); });
}

Result<void> Surface::resize(Size size) const noexcept {
    return surface_call("Surface::resize", state_, [&](ThreadState& thread) -> Result<void> {
        if (state_->kind == SurfaceKind::bitmap)
            return refusal(Errc::unsupported,
                           "a bitmap surface cannot be resized; make a new one for the new pixels");
        const bool offscreen = state_->kind == SurfaceKind::offscreen;
        if (auto valid = check_size(size, offscreen ? state_->format->samples : 0); !valid)
            return valid;
        if (offscreen)
            return resize_offscreen(thread, *state_, size);
        auto taken = take_up_size(thread, *state_, size);
        return taken ? Result<void>() : std::move(taken).error();
    });
}

Result<void> Surface::swap() const noexcept {
    return surface_call("Surface::swap", state_,
                        [&](ThreadState& thread) { return detail::swap(thread, *state_, {}); });
}

Result<void> Surface::swap_with_damage(const Rect* damage, std::size_t count) const noexcept {
    return surface_call(
        "Surface::swap_with_damage", state_, [&](ThreadState& thread) -> Result<void> {
            if (auto supported = require(*state_, Capability::swap_with_damage); !supported)
                return supported;
            if ((count > 0 && !damage) || count > INT32_MAX / sizeof(Rect))
                return refusal(Errc::invalid_argument,
                               "the damage list is null, or its count of {} is "
                               "too large",
                               count);
            for (const Rect& rect : std::span(damage, count))
                if (rect.width < 0 || rect.height < 0)
                    return refusal(Errc::invalid_argument,
                                   "a damage rectangle is {} x {}; its sides "
                                   "cannot be negative",
                                   rect.width, rect.height);
            return detail::swap(thread, *state_, {damage, count});
        });
}

Result<void> Surface::flush() const noexcept {
    return surface_call("Surface::flush", state_, [&](ThreadState& thread) {
        auto current = require_current(thread, *state_);
        return current ? detail::flush(thread) : current;
    });
}

Result<void> Surface::set_swap_interval(int interval) const noexcept {
    return surface_call("Surface::set_swap_interval", state_, [&](ThreadState& thread) {
        // EGL sets it for whichever surface is current.
        if (drawable_of(thread.binding, state_))
            follow_driver(thread);
        return detail::set_swap_interval(thread, *state_, interval);
    });
}

Result<int> Surface::swap_interval() const noexcept {
    return surface_call("Surface::swap_interval", state_, [&](ThreadState&) -> Result<int> {
        if (state_->kind != SurfaceKind::window)
            return refusal(Errc::unsupported, "only a window surface has a swap_interval");
        if (auto supported = require(*state_, Capability::swap_interval); !supported)
            return std::move(supported).error();
        return state_->swap_interval.load();
    });
}

Result<int> Surface::buffer_age() const noexcept {
    return surface_call("Surface::buffer_age", state_, [&](ThreadState& thread) -> Result<int> {
        auto valid = require(*state_, Capability::buffer_age);
        if (valid && state_->kind != SurfaceKind::window)
            valid = refusal(Errc::unsupported, "only a window surface has a buffer_age");
        if (valid)
            valid = require_current(thread, *state_);
        if (valid && state_->lost())
            valid = window_gone();
        if (!valid)
            return std::move(valid).error();
        return detail::buffer_age(*thread.binding.draw);
    });
}

WindowLink Surface::window_link() const noexcept {
    if (!id() || state_->kind != SurfaceKind::window)
        return {};
    return Access::link(state_->weak_from_this());
}

std::uintptr_t Surface::native_handle() const noexcept {
    if (!state_ || drivers_are_inherited())
        return 0;
    if (const DrawableState* drawable = drawable_of(this_thread().binding, state_))
        return drawable->handle;
    return *state_->with_first_drawable<std::uintptr_t>(
        [](std::uintptr_t handle) { return handle; });
}

Result<void> Surface::destroy() noexcept {
    return api_call("Surface::destroy", [&]() -> Result<void> {
        if (!state_)
            return dead_handle("surface");
        if (drivers_are_inherited())
            return drivers_are_closed();
        prepare_for_end(*state_);
        return state_->destroy();
    });
}

} // namespace glport
