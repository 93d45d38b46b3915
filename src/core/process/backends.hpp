#pragma once

#include "driver/driver.hpp"

#include <span>

namespace glport::detail {

std::span<const Driver* const> built_drivers() noexcept;

/// Null if the backend is not in this build.
const Driver* find_driver(Backend backend) noexcept;

} // namespace glport::detail
