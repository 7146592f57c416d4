#pragma once

namespace slidestar {

#ifdef __x86_64__
template <class Work>
[[gnu::target("popcnt,bmi,bmi2,avx2"), gnu::flatten]] auto compiledWithFastBits(Work work) {
    return work();
}
#endif

/// Returns `work()`. It is compiled twice, with everything that it calls: once for any processor, and once
/// with the instructions that count and shift bits in one step, which is used if this processor has them.
template <class Work>
auto withFastBits(Work work) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("bmi2") && __builtin_cpu_supports("avx2")) {
        return compiledWithFastBits(work);
    }
#endif
    return work();
}

} // namespace slidestar
