// The calls on a thread's binding.

#include "arguments.hpp"
#include "objects.hpp"

#include <optional>
#include <thread>

using namespace glport;
using namespace glport::detail::c_api;

namespace {

/// A bad handle becomes an empty C++ one, so that the bind fails as the rules say: it releases the
/// former context.
template <class T>
class OrEmpty {
public:
    using Value = decltype(T::value);

    explicit OrEmpty(const typename T::Handle* handle) noexcept : pin_(handle, T::its_kind) {}

    const Value& operator*() noexcept {
        return pin_.object() ? static_cast<T*>(pin_.object())->value : empty_.emplace();
    }

private:
    Pin pin_;
    std::optional<Value> empty_;
};

template <class... Surfaces>
Result<void> bind_objects(const Context& context, const Surfaces&... surfaces) noexcept {
    if constexpr (sizeof...(surfaces) == 0)
        return context.make_current_surfaceless();
    else
        return context.make_current(surfaces...);
}

template <class... Surfaces>
glport_status bind_handles(glport_context* context, Surfaces*... surfaces) noexcept {
    const auto bound =
        bind_objects(*OrEmpty<ContextObject>(context), *OrEmpty<SurfaceObject>(surfaces)...);
    // If this call's pin was the last, the context has gone with it.
    if (bound && !current_context())
        return fail(Errc::invalid_handle, "another thread dropped the context during the bind");
    return status_of(bound);
}

struct ScopeObject : Object {
    using Handle = glport_scope;
    static constexpr HandleKind its_kind = HandleKind::scope;

    template <class... Surfaces>
    explicit ScopeObject(const Context& context, const Surfaces&... surfaces)
        : Object(its_kind), value(context, surfaces...) {
        if (!value)
            throw Error(value.error());
    }

    ScopedCurrent value;
    std::thread::id thread = std::this_thread::get_id();
};

template <class... Surfaces>
glport_status begin_scope(glport_scope** scope, glport_context* context,
                          Surfaces*... surfaces) noexcept {
    return call([&] {
        auto& made = new_handle(scope, "scope");
        made = make_handle<ScopeObject>(Use<ContextObject>(context)->value,
                                        Use<SurfaceObject>(surfaces)->value...);
    });
}

} // namespace

glport_status glport_context_make_current(glport_context* context, glport_surface* surface) {
    return bind_handles(context, surface);
}

glport_status glport_context_make_current_read(glport_context* context, glport_surface* draw,
                                               glport_surface* read) {
    return bind_handles(context, draw, read);
}

glport_status glport_context_make_current_surfaceless(glport_context* context) {
    return bind_handles(context);
}

glport_status glport_release_current() {
    return status_of(release_current());
}

uint64_t glport_current_context_id() {
    return current_context().value;
}

uint64_t glport_current_surface_id() {
    return current_surface().value;
}

uint64_t glport_current_read_surface_id() {
    return current_read_surface().value;
}

glport_status glport_scope_begin(glport_context* context, glport_surface* surface,
                                 glport_scope** scope) {
    return begin_scope(scope, context, surface);
}

glport_status glport_scope_begin_read(glport_context* context, glport_surface* draw,
                                      glport_surface* read, glport_scope** scope) {
    return begin_scope(scope, context, draw, read);
}

glport_status glport_scope_begin_surfaceless(glport_context* context, glport_scope** scope) {
    return begin_scope(scope, context);
}

glport_status glport_scope_end(glport_scope* scope) {
    return call([&] {
        const Use<ScopeObject> used(scope);
        if (used->thread != std::this_thread::get_id())
            refuse(Errc::invalid_argument, "a scope must end on the thread that began it");
        used.close();
        take(used->value.restore());
    });
}

glport_status glport_adopt_current(glport_device** device, glport_context** context,
                                   glport_surface** surface) {
    glport_device* its_device = nullptr;
    glport_context* its_context = nullptr;
    glport_surface* its_surface = nullptr;
    const glport_status status = call([&] {
        required(device, "device");
        required(context, "context");
        required(surface, "surface");
        Adopted adopted = take(adopt_current());
        its_device = make_handle<DeviceObject>(std::move(adopted.device));
        its_context = make_handle<ContextObject>(std::move(adopted.context));
        if (adopted.surface)
            its_surface = make_handle<SurfaceObject>(std::move(adopted.surface));
    });
    if (status != GLPORT_OK && its_context)
        glport_context_drop(std::exchange(its_context, nullptr));
    if (status != GLPORT_OK && its_device)
        glport_device_close(std::exchange(its_device, nullptr));
    if (device)
        *device = its_device;
    if (context)
        *context = its_context;
    if (surface)
        *surface = its_surface;
    return status;
}

glport_status glport_sync_current() {
    return status_of(sync_current());
}
