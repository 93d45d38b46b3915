#include <glport/interop.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/binding.hpp"
#include "core/process/backends.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/access.hpp"
#include "core/state/context_state.hpp"
#include "core/state/registry.hpp"
#include "core/state/surface_state.hpp"

namespace glport {
using namespace detail;
namespace {

/// After a failure nothing is current.
Result<void> sync(ThreadState& thread) {
    auto synced = sync_record(thread, query_driver());
    return synced ? synced : fail_bind(thread, {}, std::move(synced).error());
}

struct Wrapped {
    std::shared_ptr<DeviceState> device;
    ForeignObjects objects;
};

/// A device that is already open on the display is used again, so that its objects fit.
Result<Wrapped> wrap(const NativeBinding& actual) {
    const Driver& driver = *find_driver(actual.backend);
    for (auto& device : DeviceRegistry::live())
        if (&device->driver == &driver && device->native->binding_display == actual.display)
            if (auto objects = device->native->wrap(actual))
                return Wrapped{std::move(device), *std::move(objects)};
    auto native = driver.open_foreign(actual);
    if (!native)
        return std::move(native).error();
    auto device = DeviceState::create(driver, *std::move(native));
    auto objects = device->native->wrap(actual);
    if (!objects)
        return std::move(objects).error();
    return Wrapped{std::move(device), *std::move(objects)};
}

bool is_known(const DeviceState& device, std::uintptr_t handle) {
    for (const auto& surface : SurfaceRegistry::live()) {
        if (DrawableState* drawable =
                surface->format->device == device.id ? surface->pin_handle(handle) : nullptr) {
            surface->unpin(*drawable, this_thread(), {});
            return true;
        }
    }
    return false;
}

Result<Adopted> adopt() {
    const NativeBinding actual = query_driver();
    if (!actual.context)
        return refusal(Errc::not_current,
                       "no context is current on this thread; bind the one to adopt first");
    if (ContextRegistry::find(actual.context))
        return refusal(Errc::invalid_argument,
                       "glport already knows the current context; use its handle, or sync_current");
    auto wrapped = wrap(actual);
    if (!wrapped)
        return std::move(wrapped).error();
    auto& [device, objects] = *wrapped;
    const SharedFormat format = device->remember(objects.format);

    Adopted adopted;
    adopted.device = Access::handle<Device>(device);
    if (objects.draw && !is_known(*device, actual.draw)) {
        auto surface = std::make_shared<SurfaceState>(device, format, SurfaceKind::window,
                                                      objects.draw->first_size);
        surface->adopted = true;
        adopted.surface = SurfaceState::publish(std::move(surface), std::move(objects.draw));
    }
    const ContextInfo info = gl::read_info(device->driver, {});
    ContextOptions options;
    options.api = info.api;
    options.robust = info.robust;
    options.no_error = info.no_error;
    auto native = std::make_unique<NativeContext>();
    native->handle = actual.context;
    adopted.context = ContextState::create(device, format, std::move(native), options, true);
    if (auto synced = sync(this_thread()); !synced)
        return std::move(synced).error();
    return adopted;
}

/// As driver_api_call, but drift is expected here.
template <class Work>
auto interop_call(const char* name, Work work) noexcept -> decltype(work()) {
    const DriverCall call;
    decltype(work()) result = call ? without_exceptions(work) : drivers_are_closed();
    if (!result && debug_enabled())
        report_failure(name, result.error());
    return result;
}

} // namespace

Result<Adopted> adopt_current() noexcept {
    read_debug_variable();
    return interop_call("adopt_current", adopt);
}

Result<void> sync_current() noexcept {
    return interop_call("sync_current", [] { return sync(this_thread()); });
}

} // namespace glport
