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
#ifndef _WIN32 // GCC does not align the stack for AVX there (its bug 54412)
#define SLIDESTAR_AVX2_DISPATCH
#endif
#endif

namespace slidestar {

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
