#pragma once

#include <vector>

namespace slidestar {

/// A step of 1, 2 or 5 times a power of ten that cuts `range` into at most `parts`.
[[nodiscard]] double roundStep(double range, int parts);

/// An axis with round ticks that covers some values.
class Scale {
public:
    /// With `whole`, a linear scale has no ticks between whole numbers.
    Scale(const std::vector<double>& values, bool logarithmic, bool whole);

    /// From 0 at the first tick to 1 at the last. A logarithmic scale puts zero at its first tick.
    [[nodiscard]] double place(double value) const;
    [[nodiscard]] const std::vector<double>& ticks() const { return ticks_; }

private:
    bool logarithmic_;
    std::vector<double> ticks_;
};

} // namespace slidestar
