#pragma once

// Finds glport's objects by their native handles, for living beside other GL code.

#include <glport/current.hpp>

#include <memory>
#include <vector>

namespace glport::detail {

void enrol(const std::shared_ptr<DeviceState>& device);
void enrol(const std::shared_ptr<SurfaceState>& surface);
void enrol(const std::shared_ptr<ContextState>& context);
void strike_off(const DeviceState& device) noexcept;
void strike_off(const SurfaceState& surface) noexcept;
void strike_off(const ContextState& context) noexcept;

std::shared_ptr<ContextState> find_context(void* handle) noexcept;
std::vector<std::shared_ptr<DeviceState>> live_devices();
std::vector<std::shared_ptr<SurfaceState>> live_surfaces();

/// A number that no object has had.
std::uint64_t next_serial() noexcept;

} // namespace glport::detail
