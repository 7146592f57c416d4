#pragma once

#include "core/puzzle/geometry.h"
#include "core/search/anytime/guide/weights.h"

namespace slidestar {

/// Which of the guide's weights a board calls on, for one goal. Tiles count by their homes, and the board is
/// seen turned as for the pattern tables, so that goals differ only in the blank's home.
class GuideInputs {
public:
    explicit GuideInputs(const Board& goal);

    [[nodiscard]] int cells() const { return cells_; }

    /// The sector that a cell, or a tile's home, is in as seen from each cell of the board.
    [[nodiscard]] const std::uint8_t* sectorsOf(int cell) const { return &sectors_[cell * cells_]; }
    [[nodiscard]] const std::uint8_t* sectorsOfHome(Tile tile) const { return sectorsOf(homes_[tile]); }
    [[nodiscard]] int placeOf(int cell) const { return places_[cell]; }

    /// Where the costs of a tile, or of the blank, on a cell are among the weights.
    [[nodiscard]] std::array<int, 2> costsOf(Tile tile, int cell) const {
        const Spot home = spots_[homes_[tile]];
        const int rows = std::abs(spots_[cell].row - home.row);
        const int cols = std::abs(spots_[cell].col - home.col);
        return {(tile == 0 ? weights::blankCost : weights::offsetCost).row(rows) + cols,
                weights::remoteCost.row(home.fromBlankHome) + rows + cols};
    }

private:
    struct Spot {
        int row;
        int col;
        int fromBlankHome;
    };

    int cells_;
    Homes homes_;
    std::array<Spot, maxCells> spots_{};
    std::array<std::uint8_t, maxCells> places_{};
    std::vector<std::uint8_t> sectors_;
};

} // namespace slidestar
