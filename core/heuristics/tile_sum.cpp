#include "core/heuristics/tile_sum.h"

namespace slidestar {

TileSum::TileSum(const Board& goal, Sketch sketch, const char* reason, double (*costAt)(int, int))
    : shape_(goal.shape()), homes_(goal), sketch_(sketch), reason_(reason), cells_(goal.shape().cells()),
      costs_(static_cast<std::size_t>(cells_) * cells_) {
    // Costs keep 42 binary places, so that every sum of them is exact in a double. Then updating by
    // difference cannot drift, and a board has one value whichever path led to it.
    constexpr double places = 0x1p42;
    for (int home = 0; home < cells_; ++home) {
        for (int cell = 0; cell < cells_ && home != goal.blank(); ++cell) {
            const auto [rows, cols] = apart(cell, home);
            costs_[goal.at(home) * cells_ + cell] = std::floor(costAt(rows, cols) * places) / places;
        }
    }
}

std::array<int, 2> TileSum::apart(int cell, int other) const {
    return {std::abs(shape_.rowOf(cell) - shape_.rowOf(other)),
            std::abs(shape_.colOf(cell) - shape_.colOf(other))};
}

std::vector<HeuristicPart> TileSum::parts(Cells cells) const {
    std::vector<HeuristicPart> parts;
    for (int cell = 0; cell < cells_; ++cell) {
        if (const Tile tile = cells[cell]; tile != 0 && homes_[tile] != cell) {
            parts.push_back({{tile}, cost(tile, cell), sketch_, reason_, apart(cell, homes_[tile])});
        }
    }
    std::ranges::sort(parts, {}, &HeuristicPart::tiles);
    return parts;
}

Estimate TileSum::estimate(Cells cells) const {
    double sum = 0;
    for (int cell = 0; cell < cells_; ++cell) {
        sum += cost(cells[cell], cell);
    }
    return {sum};
}

} // namespace slidestar
