#pragma once

#include "core/game/game.h"

#include <algorithm>
#include <memory>

namespace slidestar {

struct SearchOutcome;

/// A path to the goal from a board that a game has reached. It is kept with the game, which may leave it and
/// come back.
struct Solution {
    /// From the game's first board: the moves that had been made when the path was found, and then the path.
    Path moves;
    /// How many moves come before the path.
    std::size_t begins = 0;
    /// The path is proven to be a shortest one, or with costs a cheapest.
    bool shortest = false;
    /// The search that found it. This is not saved.
    std::shared_ptr<const SearchOutcome> outcome = {};

    /// `path` leads on from the game's current board.
    [[nodiscard]] static Solution onwardFrom(const Game& game, std::span<const Move> path,
                                             bool shortest = false) {
        Solution solution{{game.played().begin(), game.played().end()}, game.position(), shortest};
        solution.moves.insert(solution.moves.end(), path.begin(), path.end());
        return solution;
    }

    [[nodiscard]] std::span<const Move> path() const { return std::span(moves).subspan(begins); }
    /// The board from which the path leads.
    [[nodiscard]] Board startIn(const Game& game) const {
        return game.puzzle().start().after(std::span(moves).first(begins));
    }

    /// How many moves this and the game's played moves have in common, from the first until they differ.
    [[nodiscard]] std::size_t sharedWith(const Game& game) const {
        return static_cast<std::size_t>(std::ranges::mismatch(moves, game.played()).in1 - moves.begin());
    }

    /// How far along the path the game stands; nothing if it is not on it.
    [[nodiscard]] std::optional<std::size_t> stepOf(const Game& game) const {
        return game.position() >= begins && sharedWith(game) == game.position()
                   ? std::optional(game.position() - begins)
                   : std::nullopt;
    }

    bool operator==(const Solution& other) const {
        return moves == other.moves && begins == other.begins && shortest == other.shortest;
    }
};

} // namespace slidestar
