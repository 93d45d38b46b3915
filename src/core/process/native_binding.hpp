#pragma once

// The driver's side of a thread's binding. Call these inside a DriverCall.

#include "driver/driver.hpp"

#include <functional>

namespace glport::detail {

/// What is current in any API that this build has.
NativeBinding query_driver() noexcept;

/// Releases `actual`, which must be current, whoever made it.
Result<void> release_native(const NativeBinding& actual) noexcept;

/// Releases the device's context. After a failure it tries once more, on whatever is current.
Result<void> release_native(NativeDevice& device) noexcept;
/// Its second half, for when NativeDevice::release has just failed. Returns the cause.
Error recover_release(NativeDevice& device) noexcept;

/// Binds in the driver alone. The record is the caller's business.
Result<void> bind_native(NativeDevice& device, void* context, std::uintptr_t draw,
                         std::uintptr_t read) noexcept;

/// The rest of bind_native, once NativeDevice::bind has failed.
Result<void> recover_bind(NativeDevice& device, void* context, std::uintptr_t draw,
                          std::uintptr_t read) noexcept;

/// Makes `wanted` current again in place of `actual`. If that fails, nothing is current.
Result<void> restore_native(const NativeBinding& actual, const NativeBinding& wanted) noexcept;

/// Runs `work` with another context current, then puts the driver's binding back. If that fails,
/// the driver has nothing current, so a caller that gets an error must see to the record.
Result<void> with_context_current(NativeDevice& device, void* context, std::uintptr_t drawable,
                                  const std::function<Result<void>()>& work) noexcept;

} // namespace glport::detail
