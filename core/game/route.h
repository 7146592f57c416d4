#pragma once

#include "core/game/game.h"

#include <algorithm>
#include <memory>

namespace slidestar {

struct Solution;

/// A path that is shown in a game: a solution, or a replay. The game may leave it and come back.
struct Route {
    /// From the game's first board: the moves that had been made when the path was shown, and then the path.
    Path moves;
    /// How many had been made.
    std::size_t begins = 0;
    /// The path is proven to be a shortest one, or with costs a cheapest.
    bool shortest = false;
    /// The metrics and steps of the search that found it. They are not saved.
    std::shared_ptr<const Solution> solution = {};

    [[nodiscard]] static Route onwardFrom(const Game& game, std::span<const Move> path,
                                          bool shortest = false) {
        Route route{{game.played().begin(), game.played().end()}, game.position(), shortest};
        route.moves.insert(route.moves.end(), path.begin(), path.end());
        return route;
    }

    [[nodiscard]] std::span<const Move> path() const { return std::span(moves).subspan(begins); }
    [[nodiscard]] Board startIn(const Game& game) const {
        return game.puzzle().start().after(std::span(moves).first(begins));
    }

    /// How many of the game's moves so far are this route's.
    [[nodiscard]] std::size_t sharedWith(const Game& game) const {
        return static_cast<std::size_t>(std::ranges::mismatch(moves, game.played()).in1 - moves.begin());
    }

    /// How far along the path the game stands; nothing if it is not on it.
    [[nodiscard]] std::optional<std::size_t> stepOf(const Game& game) const {
        return game.position() >= begins && sharedWith(game) == game.position()
                   ? std::optional(game.position() - begins)
                   : std::nullopt;
    }

    bool operator==(const Route& other) const {
        return moves == other.moves && begins == other.begins && shortest == other.shortest;
    }
};

} // namespace slidestar
