#pragma once

#include "core/heuristics/linear_conflict.h"
#include "core/search/anytime/guide/inputs.h"
#include "core/search/anytime/guide/layer.h"

namespace slidestar {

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
