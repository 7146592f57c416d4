#pragma once

#include "core/heuristics/heuristic.h"
#include "core/system/strings.h"

#include <cmath>

namespace slidestar {

/// How far a tile is from its goal cell.
struct Displacement {
    int rows;
    int cols;
    /// `cost` is the price of all those steps, and `cheapestMove` that of the tile's cheapest single move.
    int cost;
    int cheapestMove;
};

/// A heuristic that adds up a cost for each tile, which depends only on that tile's displacement.
class TileSum : public Heuristic {
public:
    using Sketch = HeuristicPart::Sketch;

    /// `reason` explains one tile's share. Its %1 and %2 are the rows and the columns to the tile's goal
    /// cell.
    TileSum(const Board& goal, const Costs& costs, Sketch sketch, const char* reason,
            double (*costOf)(Displacement away));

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
        : TileSum(context.goal, {}, Sketch::None, "", [](Displacement /*away*/) { return 0.0; }) {}

    [[nodiscard]] std::vector<HeuristicPart> parts(Cells /*cells*/) const override {
        return {{{}, 0, Sketch::None, translatable("the same for every board")}};
    }
};

struct Misplaced final : TileSum {
    explicit Misplaced(const HeuristicContext& context)
        : TileSum(context.goal, context.costs, Sketch::Mark,
                  context.costs.given()
                      ? translatable("not in its goal cell, so it costs at least its cheapest move")
                      : translatable("not in its goal cell"),
                  [](Displacement away) -> double {
                      return away.rows + away.cols > 0 ? away.cheapestMove : 0;
                  }) {}
};

struct Euclidean final : TileSum {
    explicit Euclidean(const HeuristicContext& context)
        : TileSum(context.goal, {}, Sketch::Line,
                  translatable("the straight line home: %1 up or down, %2 sideways"), [](Displacement away) {
                      return std::sqrt(away.rows * away.rows + away.cols * away.cols);
                  }) {}
};

struct Manhattan final : TileSum {
    explicit Manhattan(const Board& goal, const Costs& costs = {})
        : TileSum(goal, costs, Sketch::Route,
                  costs.given()
                      ? translatable("the steps home, each at its price: %1 up or down, %2 sideways")
                      : translatable("the steps home: %1 up or down, %2 sideways"),
                  [](Displacement away) -> double { return away.cost; }) {}
    explicit Manhattan(const HeuristicContext& context) : Manhattan(context.goal, context.costs) {}
};

struct ManhattanMisplaced final : TileSum {
    explicit ManhattanMisplaced(const HeuristicContext& context)
        : TileSum(context.goal, {}, Sketch::Route,
                  translatable("1 for being misplaced, and the steps home: %1 up or down, %2 sideways"),
                  [](Displacement away) { return away.cost > 0 ? away.cost + 1.0 : 0.0; }) {}
};

} // namespace slidestar
