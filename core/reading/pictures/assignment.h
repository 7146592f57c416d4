#pragma once

#include <vector>

namespace slidestar::vision {

/// By cell and then by tile: what it costs to say that the cell holds the tile.
using CostMatrix = std::vector<std::vector<double>>;

/// The solution of the assignment problem: each cell gets a tile of its own, at the least total cost.
struct Assignment {
    /// By the Hungarian method.
    explicit Assignment(const CostMatrix& costs);

    /// For each cell: how much more the best assignment costs that gives it another tile.
    [[nodiscard]] std::vector<double> margins(const CostMatrix& costs) const;

    /// The tile that each cell gets.
    std::vector<std::size_t> tiles;
    double cost = 0;
};

} // namespace slidestar::vision
