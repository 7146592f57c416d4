#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace slidestar {

/// Counts of states by a whole x and a rounded y. Whatever lies beyond `edge` is counted at the edge.
class HeatMap {
public:
    static constexpr int edge = 999;

    void add(int x, double y, std::uint64_t count = 1) {
        const int column = std::min(x, edge);
        const auto row = static_cast<int>(std::lround(std::min<double>(y, edge)));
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
    int height_ = 0;
    std::uint64_t peak_ = 0;
};

} // namespace slidestar
