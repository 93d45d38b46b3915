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

// glibc has a small reserve of static TLS, which one instruction reaches. The shared library is
// loaded once, and takes from it. The static one may be in any number of plug-ins, and must not
// (G14); where it is in a program, the linker removes its calls to find the object.
#if defined(__GLIBC__) && defined(GLPORT_SHARED)
#define GLPORT_TLS_ATTRIBUTE [[gnu::tls_model("initial-exec")]]
#elif defined(__GLIBC__)
#define GLPORT_TLS_ATTRIBUTE [[gnu::used]] // By name, below.
#else
#define GLPORT_TLS_ATTRIBUTE
#endif

struct ThreadBlock {
    alignas(8) unsigned char bytes[64];
};
extern "C" {
GLPORT_TLS_ATTRIBUTE inline constinit thread_local ThreadBlock glport_thread_block{};
}

/// This thread's T, all zeros at first. Only one T may be used in the library.
template <class T>
GLPORT_INLINE T& thread_object() noexcept {
    static_assert(sizeof(T) <= sizeof(ThreadBlock));
    static_assert(alignof(T) <= alignof(ThreadBlock));
    return *reinterpret_cast<T*>(glport_thread_block.bytes);
}

inline void free_thread_block() noexcept {}

#endif

/// The same for the bind, whose instructions are counted. The caller must make calls of its own.
template <class T>
GLPORT_INLINE T& thread_object_for_bind() noexcept {
#if defined(__GLIBC__) && defined(__x86_64__) && defined(__LP64__) && !defined(GLPORT_SHARED) &&   \
    !defined(__clang__)
    // The compiler saves its registers around the usual call, also where the linker then removes
    // it. A TLS descriptor keeps them, except that glibc before 2.40 spoils the vector registers,
    // which -mtls-dialect=gnu2 does not allow for. Naming rsp puts this after the prologue, in
    // a way that Clang does not have.
    T* object = nullptr;
    register void* stack asm("rsp");
    asm("lea glport_thread_block@tlsdesc(%%rip), %0\n\t"
        "call *glport_thread_block@tlscall(%0)\n\t"
        "add %%fs:0, %0"
        : "=a"(object), "+r"(stack)
        :
        : "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", "xmm9",
          "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15");
    return *object;
#else
    return thread_object<T>();
#endif
}

} // namespace glport::detail
