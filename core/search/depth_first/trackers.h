#pragma once

#include "core/heuristics/tile_sum.h"
#include "core/search/search_context.h"

namespace slidestar {

// A tracker follows g and h while depth-first search slides tiles in place. The first two are general: they
// serve any heuristic, any order of moves and a tracer. The third makes the usual case as fast as it can be.

/// Where every move costs 1, so that g is the depth.
class AnyTracker {
public:
    using Value = Estimate;
    static constexpr bool general = true;

    AnyTracker(const Heuristic& heuristic, const Puzzle& puzzle)
        : heuristic_(&heuristic), cellCount_(puzzle.start().cells().size()),
          start_(heuristic.estimate(puzzle.start().cells())) {}

    [[nodiscard]] Value start() const { return start_; }
    [[nodiscard]] static int g(int depth, Value /*value*/) { return depth; }
    [[nodiscard]] static double h(Value value) { return value.value; }
    /// With h rounded up, as no path costs a fraction.
    [[nodiscard]] static int f(int depth, Value value) { return depth + costAtLeast(value.value); }
    [[nodiscard]] static bool couldBeGoal(Value /*value*/) { return true; }

    [[nodiscard]] Value evaluate(Slide slide, Move /*move*/, Value before, CellArray& cells) const {
        slide.applyTo(cells);
        const Value after = heuristic_->afterSlide({cells.data(), cellCount_}, slide, before);
        slide.reversed().applyTo(cells);
        return after;
    }

private:
    const Heuristic* heuristic_;
    std::size_t cellCount_;
    Value start_;
};

/// Where moves have costs.
class PricedTracker {
public:
    struct Value {
        Estimate h;
        int g;
    };
    static constexpr bool general = true;

    PricedTracker(const Heuristic& heuristic, const Puzzle& puzzle)
        : estimates_(heuristic, puzzle), costs_(puzzle.costs()) {}

    [[nodiscard]] Value start() const { return {estimates_.start(), 0}; }
    [[nodiscard]] static int g(int /*depth*/, const Value& value) { return value.g; }
    [[nodiscard]] static double h(const Value& value) { return value.h.value; }
    [[nodiscard]] static int f(int /*depth*/, const Value& value) { return AnyTracker::f(value.g, value.h); }
    [[nodiscard]] static bool couldBeGoal(const Value& /*value*/) { return true; }

    [[nodiscard]] Value evaluate(Slide slide, Move move, const Value& before, CellArray& cells) const {
        return {estimates_.evaluate(slide, move, before.h, cells),
                plusMove(before.g, costs_.of(slide.tile, move))};
    }

private:
    AnyTracker estimates_;
    Costs costs_;
};

/// For a TileSum of small whole numbers, where every move costs 1.
class TileSumTracker {
public:
    using Value = int;
    static constexpr bool general = false;

    /// It knows only the usual order of moves, and cannot be traced.
    [[nodiscard]] static bool suits(const SearchTask& task, const Heuristic& heuristic) {
        return dynamic_cast<const TileSum*>(&heuristic) != nullptr && task.kind.wholeNumbers &&
               !task.puzzle.costs().given() && task.moveOrder == allMoves && task.tracer == nullptr;
    }

    TileSumTracker(const Heuristic& heuristic, const Puzzle& puzzle)
        : start_(static_cast<int>(heuristic.estimate(puzzle.start().cells()).value)) {
        const auto& sum = dynamic_cast<const TileSum&>(heuristic);
        for (const Tile tile : puzzle.start().cells()) {
            for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
                costs_[tile][cell] = static_cast<std::uint8_t>(sum.cost(tile, cell));
            }
        }
    }

    [[nodiscard]] Value start() const { return start_; }
    [[nodiscard]] static int f(int depth, Value value) { return depth + value; }
    [[nodiscard]] static bool couldBeGoal(Value value) { return value == 0; }

    [[nodiscard]] Value evaluate(Slide slide, Move /*move*/, Value before, CellArray& /*cells*/) const {
        return before + costs_[slide.tile][slide.to] - costs_[slide.tile][slide.from];
    }

private:
    std::array<std::array<std::uint8_t, 128>, maxCells> costs_{};
    Value start_;
};

} // namespace slidestar
