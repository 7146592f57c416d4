#pragma once

#include "core/system/checksum.h"

#include <cstdint>
#include <random>
#include <span>
#include <utility>

namespace slidestar {

/// SplitMix64. The standard library's distributions differ between vendors; a seed must not.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    [[nodiscard]] std::uint64_t next() { return scrambled(state_ += 0x9e3779b97f4a7c15); }

    /// Each of 0 to `count` - 1 is equally likely.
    [[nodiscard]] std::size_t below(std::uint64_t count) {
        // This is 2^64 modulo count. Keeping the draws below it would favour the small results.
        const std::uint64_t unfair = (0 - count) % count;
        std::uint64_t value = next();
        while (value < unfair) {
            value = next();
        }
        return value % count;
    }

    template <class Item>
    void shuffle(std::span<Item> items) {
        for (std::size_t left = items.size(); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    std::uint64_t state_;
};

/// A fresh seed, short enough to copy from a screen.
[[nodiscard]] inline std::uint64_t drawSeed() {
    return std::random_device()() % 1'000'000'000;
}

} // namespace slidestar
