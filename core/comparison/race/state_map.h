#pragma once

#include "core/heuristics/patterns/table_store.h"
#include "core/puzzle/puzzle.h"

namespace slidestar {

/// A place for every state of a puzzle of up to maxEnumerableCells, in an oval.
///
/// The states of the best solutions lie on the straight line from the start to the goal. Any other lies on an
/// arc round that line: the further out, the dearer the best solution through it, and the further left, the
/// nearer it is to the start than to the goal. Both go by rank, so the states spread evenly, and the area
/// that a search covers tells roughly how many it expanded.
class StateMap {
public:
    /// Both from -1 to 1.
    struct Place {
        float x;
        float y;
    };
    /// The goal's x. The start is at -goalX.
    static constexpr float goalX = 0.72F;

    /// The puzzle must be solvable. Throws Interrupted.
    StateMap(const Puzzle& puzzle, TableStore& tables, const std::stop_token& stop = {});

    [[nodiscard]] static bool fits(Shape shape) { return shape.cells() <= maxEnumerableCells; }
    [[nodiscard]] static std::uint32_t numberOf(Cells cells) {
        return perfectHash(PackedBoard(cells), static_cast<int>(cells.size()));
    }

    /// By the states' numbers.
    [[nodiscard]] std::span<const Place> places() const { return places_; }
    [[nodiscard]] Place placeOf(const Board& board) const { return places_[numberOf(board.cells())]; }
    /// How much room a state has there, beside the average: more near the line, where states are few.
    [[nodiscard]] static float roomAt(Place place);

private:
    std::vector<Place> places_;
};

} // namespace slidestar
