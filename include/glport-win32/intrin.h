#ifndef GLPORT_INTRIN_H
#define GLPORT_INTRIN_H

#include <corecrt/keywords.h>
#include <interlockedapi.h>

#if defined(__i386__) || defined(__x86_64__)
#include <x86intrin.h>

static __inline__ void glport_cpuid(int registers[4], int leaf, int subleaf) {
    __asm__ __volatile__("cpuid"
                         : "=a"(registers[0]), "=b"(registers[1]), "=c"(registers[2]),
                           "=d"(registers[3])
                         : "a"(leaf), "c"(subleaf));
}
#undef __cpuid
#define __cpuid(registers, leaf) glport_cpuid(registers, leaf, 0)
#define __cpuidex glport_cpuid
#endif

#define _ReadWriteBarrier() __atomic_signal_fence(__ATOMIC_SEQ_CST)
#define _ReadBarrier _ReadWriteBarrier
#define _WriteBarrier _ReadWriteBarrier
#define _ReturnAddress() __builtin_return_address(0)
#define __popcnt(bits) ((unsigned)__builtin_popcount(bits))
#define __popcnt64(bits) ((unsigned)__builtin_popcountll(bits))

/* Macros, because `index` may point to a DWORD or to an unsigned long. */
#define GLPORT_BIT_SCAN(index, bits, position)                                                     \
    __extension__({                                                                                \
        const unsigned long long glport_bits = (bits);                                             \
        if (glport_bits)                                                                           \
            *(index) = (position);                                                                 \
        (unsigned char)(glport_bits != 0);                                                         \
    })
#define _BitScanForward64(index, bits) GLPORT_BIT_SCAN(index, bits, __builtin_ctzll(glport_bits))
#define _BitScanReverse64(index, bits)                                                             \
    GLPORT_BIT_SCAN(index, bits, 63 - __builtin_clzll(glport_bits))
#define _BitScanForward(index, bits) _BitScanForward64(index, (unsigned)(bits))
#define _BitScanReverse(index, bits) _BitScanReverse64(index, (unsigned)(bits))

#endif
