#pragma once

#include "core/comparison/scale.h"
#include "core/puzzle/rules.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace slidestar {

/// Counts of states by two costs, x and y, each rounded to the map's unit. Whatever lies beyond `edge` units
/// is counted at the edge.
class HeatMap {
public:
    static constexpr int edge = 999;

    HeatMap() = default;
    /// Its unit is a round number near the cost of a move.
    explicit HeatMap(const Rules& rules) : unit_(static_cast<int>(roundStep(rules.meanCost(), 1))) {}

    [[nodiscard]] int unit() const { return unit_; }
    /// The column or the row of a value.
    [[nodiscard]] int placeOf(double value) const {
        return static_cast<int>(std::lround(std::min<double>(value / unit_, edge)));
    }
    /// With the same unit.
    [[nodiscard]] HeatMap emptied() const {
        HeatMap map;
        map.unit_ = unit_;
        return map;
    }

    void add(int x, double y, std::uint64_t count = 1) {
        const int column = placeOf(x);
        const int row = placeOf(y);
        columns_.resize(std::max(width(), column + 1));
        std::vector<std::uint64_t>& counts = columns_[column];
        counts.resize(std::max<std::size_t>(counts.size(), row + 1));
        peak_ = std::max(peak_, counts[row] += count);
        height_ = std::max(height_, row + 1);
    }

    [[nodiscard]] int width() const { return static_cast<int>(columns_.size()); }
    [[nodiscard]] int height() const { return height_; }
    [[nodiscard]] std::uint64_t peak() const { return peak_; }
    [[nodiscard]] std::uint64_t at(int x, int y) const {
        return x >= 0 && y >= 0 && x < width() && y < std::ssize(columns_[x]) ? columns_[x][y] : 0;
    }

private:
    std::vector<std::vector<std::uint64_t>> columns_;
    int unit_ = 1;
    int height_ = 0;
    std::uint64_t peak_ = 0;
};

} // namespace slidestar
