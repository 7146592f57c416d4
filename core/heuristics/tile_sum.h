#pragma once

#include "core/heuristics/heuristic.h"

#include <cmath>

namespace slidestar {

/// A heuristic that adds up a cost for each tile, which depends only on how far that tile is from home.
class TileSum : public Heuristic {
public:
    /// `costAt` is given the rows and the columns that lie between a tile and its goal cell.
    TileSum(const Board& goal, double (*costAt)(int rows, int cols));

    [[nodiscard]] double cost(Tile tile, int cell) const { return costs_[tile * cells_ + cell]; }
    [[nodiscard]] double change(Slide slide) const {
        return cost(slide.tile, slide.to) - cost(slide.tile, slide.from);
    }

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells /*after*/, Slide slide, Estimate before) const override {
        return {before.value + change(slide)};
    }

private:
    int cells_;
    std::vector<double> costs_;
};

struct Zero final : TileSum {
    explicit Zero(const HeuristicContext& context) : TileSum(context.goal, [](int, int) { return 0.0; }) {}
};

struct Misplaced final : TileSum {
    explicit Misplaced(const HeuristicContext& context)
        : TileSum(context.goal, [](int rows, int cols) { return rows + cols > 0 ? 1.0 : 0.0; }) {}
};

struct Euclidean final : TileSum {
    explicit Euclidean(const HeuristicContext& context)
        : TileSum(context.goal, [](int rows, int cols) { return std::sqrt(rows * rows + cols * cols); }) {}
};

struct Manhattan final : TileSum {
    explicit Manhattan(const Board& goal)
        : TileSum(goal, [](int rows, int cols) -> double { return rows + cols; }) {}
    explicit Manhattan(const HeuristicContext& context) : Manhattan(context.goal) {}
};

struct ManhattanMisplaced final : TileSum {
    explicit ManhattanMisplaced(const HeuristicContext& context)
        : TileSum(context.goal,
                  [](int rows, int cols) { return rows + cols > 0 ? rows + cols + 1.0 : 0.0; }) {}
};

} // namespace slidestar
