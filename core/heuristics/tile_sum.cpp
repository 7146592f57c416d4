#include "core/heuristics/tile_sum.h"

namespace slidestar {

TileSum::TileSum(const Board& goal, const Costs& costs, Sketch sketch, const char* reason,
                 double (*costOf)(Displacement))
    : shape_(goal.shape()), homes_(goal), sketch_(sketch), reason_(reason), cells_(goal.shape().cells()),
      costs_(static_cast<std::size_t>(cells_) * cells_) {
    // Costs keep 42 binary places, so that every sum of them is exact in a double. Then updating by
    // difference cannot drift, and a board has one value whichever path led to it.
    constexpr double places = 0x1p42;
    const int cheapest =
        costs.ofDirection(std::ranges::min(allMoves, {}, [&](Move move) { return costs.ofDirection(move); }));
    for (int home = 0; home < cells_; ++home) {
        const Tile tile = goal.at(home);
        for (int cell = 0; cell < cells_ && home != goal.blank(); ++cell) {
            const auto [rows, cols] = apart(cell, home);
            const int cost =
                rows * costs.of(tile, cell > home ? Move::Up : Move::Down) +
                cols * costs.of(tile, shape_.colOf(cell) > shape_.colOf(home) ? Move::Left : Move::Right);
            costs_[tile * cells_ + cell] =
                std::floor(costOf({rows, cols, cost, costs.ofTile(tile) * cheapest}) * places) / places;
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
