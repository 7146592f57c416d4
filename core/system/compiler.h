#pragma once

// Every extension of a compiler that the code uses. Each only adds speed, so a compiler without it loses
// nothing else.

#if defined(__GNUC__)
#define SLIDESTAR_ALWAYS_INLINE [[gnu::always_inline]]
#define SLIDESTAR_NEVER_INLINE [[gnu::noinline]]
#define SLIDESTAR_INLINE_ALL_CALLS [[gnu::flatten]]
#define SLIDESTAR_UNROLL _Pragma("GCC unroll 4")
#define SLIDESTAR_VECTOR_TYPES
#elif defined(_MSC_VER)
#include <intrin.h>
#define SLIDESTAR_ALWAYS_INLINE __forceinline
#define SLIDESTAR_NEVER_INLINE __declspec(noinline)
#define SLIDESTAR_INLINE_ALL_CALLS
#define SLIDESTAR_UNROLL
#else
#define SLIDESTAR_ALWAYS_INLINE
#define SLIDESTAR_NEVER_INLINE
#define SLIDESTAR_INLINE_ALL_CALLS
#define SLIDESTAR_UNROLL
#endif

/// Defined where single functions can be compiled for newer x86 processors, and chosen at run time.
#if defined(__GNUC__) && defined(__x86_64__)
#define SLIDESTAR_X86_DISPATCH
// On Windows GCC does not align the stack for AVX (its bug 54412), so there the assembler must make do
// without.
#if !defined(_WIN32) || defined(__clang__) || defined(SLIDESTAR_UNALIGNED_VECTOR_MOVES)
#define SLIDESTAR_AVX2_DISPATCH
#define SLIDESTAR_USES_AVX2 [[gnu::target("avx2")]]
#endif
#elif defined(_M_X64) && !defined(_M_ARM64EC) && !defined(__clang__)
#define SLIDESTAR_AVX2_DISPATCH
#define SLIDESTAR_USES_AVX2
#endif

/// Every 64-bit ARM processor has these vector instructions.
#if (defined(__aarch64__) && defined(__ARM_NEON)) || defined(_M_ARM64)
#define SLIDESTAR_NEON
#endif

namespace slidestar {

#ifdef SLIDESTAR_AVX2_DISPATCH
[[nodiscard]] inline bool processorHasAvx2() {
#if defined(__GNUC__)
    return __builtin_cpu_supports("avx2");
#else
    int features[4];
    __cpuid(features, 1);
    constexpr int avxAndXgetbv = 3 << 27;
    if ((features[2] & avxAndXgetbv) != avxAndXgetbv || (_xgetbv(0) & 6) != 6) {
        return false; // the system must save the wide registers too
    }
    __cpuidex(features, 7, 0);
    return (features[1] & 1 << 5) != 0;
#endif
}
#endif

/// Starts to fetch memory that will be read soon.
inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
    // Without this, GCC finds that a function which only prefetches does nothing, and drops its calls.
    __asm__ volatile("");
#elif defined(_M_X64)
    _mm_prefetch(static_cast<const char*>(address), _MM_HINT_T0);
#endif
}

} // namespace slidestar
