#include "x11/handler_chain.hpp"

#include "os/copies.hpp"
#include "os/unloading.hpp"

#include <utility>

namespace glport::detail::x11 {
namespace {

/// Takes `ours` out of a chain. `set` is Xlib's setter, and `links` has under `key` an array of
/// former handlers for each copy. False if other code's handler is the one above ours.
template <class Handler, class Set>
bool take_out(const SharedList& links, const void* key, int index, Handler ours, Handler former,
              Set set) noexcept {
    const auto skip_ours = [&](void* formers) {
        Handler expected = ours;
        return static_cast<std::atomic<Handler>*>(formers)[index].compare_exchange_strong(expected,
                                                                                          former);
    };
    if (links.any_of(key, skip_ours))
        return true;
    // Xlib tells which handler it has only in return for another.
    const Handler latest = set(former);
    if (latest != ours)
        set(latest);
    return latest == ours;
}

} // namespace

void IoHandlerLink::join(XIOErrorHandler ours) {
    SharedList& links = shared_by_copies().x_io_handlers;
    const std::lock_guard lock(links);
    if (ours_)
        return;
    links.add(nullptr, &former_);
    former_ = api().XSetIOErrorHandler(ours_ = ours);
}

bool IoHandlerLink::leave() noexcept {
    SharedList& links = shared_by_copies().x_io_handlers;
    const std::lock_guard lock(links);
    if (!ours_)
        return true;
    const bool left = take_out(links, nullptr, 0, ours_, former(), api().XSetIOErrorHandler);
    if (left || module_is_unloading()) {
        links.remove(nullptr, &former_);
        ours_ = nullptr;
    }
    return left;
}

ErrorHookLinks::ErrorHookLinks(Display* display, ErrorHook ours) : display_(display), ours_(ours) {
    SharedList& links = shared_by_copies().x_error_hooks;
    const std::lock_guard lock(links);
    links.add(display, former_);
    for (int code = 1; code < codes; ++code)
        former_[code] = api().XESetWireToError(display, code, ours);
}

// A hook that other code has set over ours stays. Extensions set theirs for good and call no other.
void ErrorHookLinks::leave() noexcept {
    Display* const display = std::exchange(display_, nullptr);
    if (!display)
        return;
    SharedList& links = shared_by_copies().x_error_hooks;
    const std::lock_guard lock(links);
    for (int code = 1; code < codes; ++code)
        take_out(links, display, code, ours_, former(code),
                 [&](ErrorHook hook) { return api().XESetWireToError(display, code, hook); });
    links.remove(display, former_);
}

} // namespace glport::detail::x11
