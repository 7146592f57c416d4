#pragma once

#include "core/heuristics/heuristic.h"
#include "core/system/strings.h"

#include <cmath>

namespace slidestar {

/// A heuristic that adds up a cost for each tile, which depends only on how far that tile is from home.
class TileSum : public Heuristic {
public:
    using Sketch = HeuristicPart::Sketch;

    /// `costAt` is given the rows and the columns that lie between a tile and its goal cell, and `reason` has
    /// places for the same two.
    TileSum(const Board& goal, Sketch sketch, const char* reason, double (*costAt)(int rows, int cols));

    [[nodiscard]] double cost(Tile tile, int cell) const { return costs_[tile * cells_ + cell]; }
    [[nodiscard]] double change(Slide slide) const {
        return cost(slide.tile, slide.to) - cost(slide.tile, slide.from);
    }

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells /*after*/, Slide slide, Estimate before) const override {
        return {before.value + change(slide)};
    }
    /// One for each tile that is not home.
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override;

private:
    [[nodiscard]] std::array<int, 2> apart(int cell, int other) const;

    Shape shape_;
    Homes homes_;
    Sketch sketch_;
    const char* reason_;
    int cells_;
    std::vector<double> costs_;
};

struct Zero final : TileSum {
    explicit Zero(const HeuristicContext& context)
        : TileSum(context.goal, Sketch::None, "", [](int, int) { return 0.0; }) {}

    [[nodiscard]] std::vector<HeuristicPart> parts(Cells /*cells*/) const override {
        return {{{}, 0, Sketch::None, translatable("core", "the same for every board")}};
    }
};

struct Misplaced final : TileSum {
    explicit Misplaced(const HeuristicContext& context)
        : TileSum(context.goal, Sketch::Mark, translatable("core", "not in its goal cell"),
                  [](int rows, int cols) { return rows + cols > 0 ? 1.0 : 0.0; }) {}
};

struct Euclidean final : TileSum {
    explicit Euclidean(const HeuristicContext& context)
        : TileSum(context.goal, Sketch::Line,
                  translatable("core", "the straight line home: %1 up or down, %2 sideways"),
                  [](int rows, int cols) { return std::sqrt(rows * rows + cols * cols); }) {}
};

struct Manhattan final : TileSum {
    explicit Manhattan(const Board& goal)
        : TileSum(goal, Sketch::Route, translatable("core", "the steps home: %1 up or down, %2 sideways"),
                  [](int rows, int cols) -> double { return rows + cols; }) {}
    explicit Manhattan(const HeuristicContext& context) : Manhattan(context.goal) {}
};

struct ManhattanMisplaced final : TileSum {
    explicit ManhattanMisplaced(const HeuristicContext& context)
        : TileSum(
              context.goal, Sketch::Route,
              translatable("core", "1 for being misplaced, and the steps home: %1 up or down, %2 sideways"),
              [](int rows, int cols) { return rows + cols > 0 ? rows + cols + 1.0 : 0.0; }) {}
};

} // namespace slidestar
