#pragma once

#include <cstdint>
#include <string_view>

namespace slidestar {

/// XXH3: finds accidental damage at the speed of memory.
[[nodiscard]] std::uint64_t checksum(std::string_view bytes, std::uint64_t seed = 0);

/// Scrambles a number so that every bit of the result depends on every bit of it (SplitMix64's last step).
[[nodiscard]] constexpr std::uint64_t scrambled(std::uint64_t value) {
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
    value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
    return value ^ (value >> 31);
}

} // namespace slidestar
