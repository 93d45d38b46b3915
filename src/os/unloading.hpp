#pragma once

#include <atomic>
#include <cstdlib>

#ifndef _WIN32
#include <cxxabi.h>

extern "C" void* __dso_handle;
#endif

namespace glport::detail {

/// Tells the exit handlers of a plug-in that holds this code that it alone is going, while the
/// process and its drivers go on. Never set on Windows, where no driver may be called then.
inline std::atomic<bool> module_is_unloading{false};

/// Where another library supplies atexit, as ThreadSanitizer does, that forgets whose handler it
/// is, and calls it after a plug-in has gone.
template <void (*handler)()>
void call_at_exit_or_unload() noexcept {
#ifdef _WIN32
    std::atexit(handler);
#else
    abi::__cxa_atexit([](void*) { handler(); }, nullptr, &__dso_handle);
#endif
}

} // namespace glport::detail
