#include "core/heuristics/tile_sum.h"

namespace slidestar {

TileSum::TileSum(const Board& goal, double (*costAt)(int, int))
    : cells_(goal.shape().cells()), costs_(static_cast<std::size_t>(cells_) * cells_) {
    // Costs keep 42 binary places, so that every sum of them is exact in a double. Then updating by
    // difference cannot drift, and a board has one value whichever path led to it.
    constexpr double places = 0x1p42;
    const Shape shape = goal.shape();
    for (int home = 0; home < cells_; ++home) {
        for (int cell = 0; cell < cells_ && home != goal.blank(); ++cell) {
            const double value = costAt(std::abs(shape.rowOf(cell) - shape.rowOf(home)),
                                        std::abs(shape.colOf(cell) - shape.colOf(home)));
            costs_[goal.at(home) * cells_ + cell] = std::floor(value * places) / places;
        }
    }
}

Estimate TileSum::estimate(Cells cells) const {
    double sum = 0;
    for (int cell = 0; cell < cells_; ++cell) {
        sum += cost(cells[cell], cell);
    }
    return {sum};
}

} // namespace slidestar
