#pragma once

#include "support/compiler.hpp"

#include <cstddef>

namespace glport::detail {

#if defined(__MINGW32__)

// MinGW's emulated thread_local is freed before the thread-exit hook runs, so there the object is
// a zeroed block behind a Windows TLS slot.
void* thread_block(std::size_t size) noexcept;
void free_thread_block() noexcept;

template <class T>
GLPORT_INLINE T& thread_object() noexcept {
    return *static_cast<T*>(thread_block(sizeof(T)));
}

#else

// One instruction to reach, also in a shared library. glibc keeps room for dlopen to add a little.
#if defined(__GLIBC__)
#define GLPORT_TLS_MODEL [[gnu::tls_model("initial-exec")]]
#else
#define GLPORT_TLS_MODEL
#endif

/// This thread's T, all zeros at first. Only one T may be used in the library.
template <class T>
GLPORT_INLINE T& thread_object() noexcept {
    GLPORT_TLS_MODEL static constinit thread_local T object{};
    return object;
}

inline void free_thread_block() noexcept {}

#endif

} // namespace glport::detail
