#pragma once

#include "core/heuristics/linear_conflict.h"
#include "core/puzzle/geometry.h"
#include "core/search/anytime/guide/layer.h"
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

/// Tells a beam which boards are nearest to the goal: a quarter of the linear-conflict heuristic, plus
/// learned costs for each tile, plus the network of weights.h. It may guess too high, so it proves nothing.
class Guide {
public:
    /// What one move is worth in the guide's values.
    static constexpr int move = costUnit;

    /// It reads `weights` for as long as it lives.
    explicit Guide(const Board& goal, const Weights& weights = builtInWeights(), Layer layer = fastestLayer())
        : weights_(weights), layer_(layer), inputs_(goal), conflicts_(goal) {}

    [[nodiscard]] const Weights& weights() const { return weights_; }
    [[nodiscard]] const GuideInputs& inputs() const { return inputs_; }

    /// The linear-conflict heuristic, which is admissible.
    [[nodiscard]] int bound(Cells cells) const { return static_cast<int>(conflicts_.estimate(cells).value); }

    /// Stands on one board at a time, and values it and its children. For one thread.
    class alignas(64) Reader {
    public:
        Reader(const Guide& guide, const Board& board);

        /// Goes to another board, in a time that grows with the number of tiles that differ.
        void moveTo(Cells cells);

        [[nodiscard]] int boundAfter(Slide slide, int boundHere);
        [[nodiscard]] int valueAfter(Slide slide, int boundThere) const;
        [[nodiscard]] int value(int boundHere) const;
        [[nodiscard]] std::span<const CellSums> sums() const { return sums_; }

    private:
        const Guide* guide_;
        CellArray cells_;
        /// The cell of each tile.
        std::array<std::uint8_t, maxCells> places_{};
        /// Of all tiles, and not of the blank.
        int costs_ = 0;
        std::vector<CellSums> sums_;
    };

private:
    [[nodiscard]] int cost(Tile tile, int cell) const {
        const auto [first, second] = inputs_.costsOf(tile, cell);
        return weights_[first] + weights_[second];
    }
    [[nodiscard]] int costOf(Slide slide) const {
        return cost(slide.tile, slide.to) - cost(slide.tile, slide.from);
    }
    [[nodiscard]] TileChange changeOf(Slide slide) const {
        return {inputs_.sectorsOfHome(slide.tile), inputs_.sectorsOf(slide.from),
                inputs_.sectorsOf(slide.to)};
    }

    const Weights& weights_;
    Layer layer_;
    GuideInputs inputs_;
    LinearConflict conflicts_;
};

} // namespace slidestar
