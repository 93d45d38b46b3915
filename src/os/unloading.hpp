#pragma once

#include <atomic>

namespace glport::detail {

/// Tells the exit handlers of a plug-in that holds this code that it alone is going, while the
/// process and its drivers go on. Never set on Windows, where no driver may be called then.
inline std::atomic<bool> module_is_unloading{false};

} // namespace glport::detail
