#pragma once

#include <algorithm>
#include <cmath>

namespace slidestar {

// Estimates and priorities that are equal in exact arithmetic can differ in their last digits: 7 + 1.4 is
// not quite 1.4 * 6, and a sum of square roots depends on its order. So they are compared here, and never
// with < or ==. Whole numbers always compare exactly.

/// More than the rounding errors of a value of this size add up to.
[[nodiscard]] inline double roundingErrorOf(double value) {
    constexpr double largestCost = 1e9;
    return 1e-9 + 1e-12 * std::min(value, largestCost);
}

[[nodiscard]] inline bool isTie(double one, double other) {
    return std::abs(one - other) <= roundingErrorOf(other);
}

[[nodiscard]] inline bool isBelow(double one, double other) {
    return one < other - roundingErrorOf(other);
}

} // namespace slidestar
