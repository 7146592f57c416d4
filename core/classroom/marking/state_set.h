#pragma once

#include "core/puzzle/geometry.h"
#include "core/search/hash_table.h"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace slidestar {

/// A board's number in a StateSet.
using StateId = std::uint32_t;
inline constexpr StateId noState = UINT32_MAX;

/// Numbers the boards of one shape from 0, in the order in which they are first met.
class StateSet {
public:
    explicit StateSet(Shape shape) : shape_(shape), moves_(shape) {}
    StateSet(const StateSet& other);
    StateSet(StateSet&&) = default;
    StateSet& operator=(const StateSet&) = delete;
    StateSet& operator=(StateSet&&) = default;
    ~StateSet() = default;

    /// The number of the board, which may be known already.
    StateId add(Cells board);
    /// By Move, and noState where there is no such move. They are added if they are new.
    std::array<StateId, 4> children(StateId state);
    /// Calls `visit(child, cost)` for each of them.
    template <class Visit>
    void forEachChild(StateId state, const Costs& costs, Visit visit) {
        const std::array<StateId, 4> all = children(state);
        for (const Move move : allMoves) {
            if (const StateId child = all[static_cast<std::size_t>(move)]; child != noState) {
                visit(child, costs.given() ? costs.of(cells(child)[blankIn(cells(state))], move) : 1);
            }
        }
    }

    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] std::size_t size() const { return children_.size(); }
    [[nodiscard]] std::size_t bytes() const;
    /// Valid until a board is added.
    [[nodiscard]] Cells cells(StateId state) const {
        const auto count = static_cast<std::size_t>(shape_.cells());
        return std::span(tiles_).subspan(state * count, count);
    }
    [[nodiscard]] Board board(StateId state) const { return {shape_, cells(state)}; }
    [[nodiscard]] std::optional<Move> moveBetween(StateId from, StateId to) const;

private:
    Shape shape_;
    MoveTable moves_;
    std::vector<Tile> tiles_;
    /// Filled in as they are asked for. A move is looked up once, for both of its ends.
    std::vector<std::array<StateId, 4>> children_;
    HashTable numbers_;
};

} // namespace slidestar
