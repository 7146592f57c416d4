#pragma once

#include "core/heuristics/heuristic.h"
#include "core/system/strings.h"

#include <cmath>

namespace slidestar {

/// A tile's way home, along rows and columns.
struct WayHome {
    int rows;
    int cols;
    /// What those steps cost, and what the tile's cheapest move in any direction does.
    int cost;
    int cheapestMove;
};

/// A heuristic that adds up a cost for each tile, which depends only on that tile's way home.
class TileSum : public Heuristic {
public:
    using Sketch = HeuristicPart::Sketch;

    /// `reason` has places for the rows and the columns of the way.
    TileSum(const Board& goal, const Costs& costs, Sketch sketch, const char* reason,
            double (*costOf)(WayHome way));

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
        : TileSum(context.goal, {}, Sketch::None, "", [](WayHome /*way*/) { return 0.0; }) {}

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
                  [](WayHome way) -> double { return way.rows + way.cols > 0 ? way.cheapestMove : 0; }) {}
};

struct Euclidean final : TileSum {
    explicit Euclidean(const HeuristicContext& context)
        : TileSum(context.goal, {}, Sketch::Line,
                  translatable("the straight line home: %1 up or down, %2 sideways"),
                  [](WayHome way) { return std::sqrt(way.rows * way.rows + way.cols * way.cols); }) {}
};

struct Manhattan final : TileSum {
    explicit Manhattan(const Board& goal, const Costs& costs = {})
        : TileSum(goal, costs, Sketch::Route,
                  costs.given()
                      ? translatable("the steps home, each at its price: %1 up or down, %2 sideways")
                      : translatable("the steps home: %1 up or down, %2 sideways"),
                  [](WayHome way) -> double { return way.cost; }) {}
    explicit Manhattan(const HeuristicContext& context) : Manhattan(context.goal, context.costs) {}
};

struct ManhattanMisplaced final : TileSum {
    explicit ManhattanMisplaced(const HeuristicContext& context)
        : TileSum(context.goal, {}, Sketch::Route,
                  translatable("1 for being misplaced, and the steps home: %1 up or down, %2 sideways"),
                  [](WayHome way) { return way.cost > 0 ? way.cost + 1.0 : 0.0; }) {}
};

} // namespace slidestar
