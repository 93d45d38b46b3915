#include "core/process/native_binding.hpp"

#include "core/process/backends.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {
namespace {

// libglvnd refuses to bind while the other API has a context, and a switch between displays is not
// specified to work. Both are safe by way of a release.
bool must_release_between(const NativeBinding& from, Backend backend,
                          const void* display) noexcept {
    return from.context && (from.backend != backend || from.display != display);
}

} // namespace

NativeBinding query_driver() noexcept {
    for (const Driver* driver : built_drivers())
        if (const NativeBinding binding = driver->current(); binding.context)
            return binding;
    return {};
}

Result<void> release_native(const NativeBinding& actual) noexcept {
    if (!actual.context ||
        find_driver(actual.backend)->make_current({actual.backend, actual.display}))
        return {};
    return refusal(Errc::driver_error, "the driver would not release {} context {}",
                   to_string(actual.backend), actual.context);
}

Result<void> release_native(NativeDevice& device) noexcept {
    if (device.release())
        return {};
    return recover_release(device);
}

Error recover_release(NativeDevice& device) noexcept {
    Error error = device.binding_error();
    static_cast<void>(release_native(query_driver()));
    return error;
}

Result<void> bind_native(NativeDevice& device, void* context, std::uintptr_t draw,
                         std::uintptr_t read) noexcept {
    if (device.bind(draw, read, context))
        return {};
    return recover_bind(device, context, draw, read);
}

Result<void> recover_bind(NativeDevice& device, void* context, std::uintptr_t draw,
                          std::uintptr_t read) noexcept {
    Error error = device.binding_error();
    // Asking before every bind whether other code holds a context would double the cost of a bind.
    const NativeBinding actual = query_driver();
    if (!must_release_between(actual, device.backend, device.binding_display) ||
        !release_native(actual))
        return error;
    if (device.bind(draw, read, context))
        return {};
    return device.binding_error();
}

Result<void> restore_native(const NativeBinding& actual, const NativeBinding& wanted) noexcept {
    if (must_release_between(actual, wanted.backend, wanted.display)) {
        if (auto released = release_native(actual); !released) {
            static_cast<void>(release_native(actual));
            return released;
        }
    }
    if (!wanted.context || find_driver(wanted.backend)->make_current(wanted))
        return {};
    static_cast<void>(release_native(query_driver()));
    return refusal(Errc::driver_error,
                   "the driver would not bind the former {} context again, so none is current",
                   to_string(wanted.backend));
}

Result<void> with_context_current(NativeDevice& device, void* context, std::uintptr_t drawable,
                                  const std::function<Result<void>()>& work) noexcept {
    const NativeBinding before = query_driver();
    Result<void> result;
    if (must_release_between(before, device.backend, device.binding_display))
        result = release_native(before);
    if (result)
        result = bind_native(device, context, drawable, drawable);
    if (result)
        result = without_exceptions(work);
    auto restored = restore_native(query_driver(), before);
    return result ? std::move(restored) : std::move(result);
}

} // namespace glport::detail
