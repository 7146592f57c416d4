#pragma once

#include "core/heuristics/tile_sum.h"
#include "core/search/search_context.h"

namespace slidestar {

// A tracker follows a heuristic's value while depth-first search slides tiles in place. The first is general:
// it serves any heuristic, any order of moves and a tracer. The second makes the usual case as fast as it can
// be.

class AnyTracker {
public:
    using Value = Estimate;
    static constexpr bool general = true;

    AnyTracker(const Heuristic& heuristic, Cells start)
        : heuristic_(&heuristic), cellCount_(start.size()), start_(heuristic.estimate(start)) {}

    [[nodiscard]] Value start() const { return start_; }
    [[nodiscard]] static int moves(Value value) { return movesAtLeast(value.value); }
    [[nodiscard]] static bool couldBeGoal(Value /*value*/) { return true; }

    [[nodiscard]] Value evaluate(Slide slide, Value before, CellArray& cells) const {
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

/// For a TileSum whose costs are whole numbers.
class TileSumTracker {
public:
    using Value = int;
    static constexpr bool general = false;

    TileSumTracker(const TileSum& heuristic, Cells start)
        : start_(static_cast<int>(heuristic.estimate(start).value)) {
        for (const Tile tile : start) {
            for (int cell = 0; cell < std::ssize(start); ++cell) {
                costs_[tile][cell] = static_cast<std::uint8_t>(heuristic.cost(tile, cell));
            }
        }
    }

    [[nodiscard]] Value start() const { return start_; }
    [[nodiscard]] static int moves(Value value) { return value; }
    [[nodiscard]] static bool couldBeGoal(Value value) { return value == 0; }

    [[nodiscard]] Value evaluate(Slide slide, Value before, CellArray& /*cells*/) const {
        return before + costs_[slide.tile][slide.to] - costs_[slide.tile][slide.from];
    }

private:
    std::array<std::array<std::uint8_t, 128>, maxCells> costs_{};
    Value start_;
};

} // namespace slidestar
