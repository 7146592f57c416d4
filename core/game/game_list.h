#pragma once

#include "core/game/route.h"
#include "core/game/shared_list.h"

#include <string>

namespace slidestar {

/// A game as a person plays it.
struct PlayedGame {
    Game game;
    /// What its record is kept under: "easy", "medium", "hard", "full" or a number of moves. Empty for a
    /// board that was chosen rather than dealt, or that has costs.
    std::string difficulty = {};
    double seconds = 0;
    /// A hint, the tutor, the coach, a heuristic or a search was used.
    bool assisted = false;
    /// The player's moves have reached the goal; undoing and redoing them does not finish the game again.
    bool finished = false;
    /// Every solution that has been shown in this game, the latest last.
    std::vector<Route> solutions = {};

    /// Only a board that was dealt, and then played without help, can set a record.
    [[nodiscard]] bool countsForRecords() const { return !assisted && !difficulty.empty(); }

    /// The latest solution whose moves are the game's so far.
    [[nodiscard]] std::optional<Route> solutionAtPosition() const;
    /// That, or else the latest of all.
    [[nodiscard]] std::optional<Route> nearestSolution() const;

    bool operator==(const PlayedGame&) const = default;
};

/// The game in progress, and those on either side of it, to which Undo and Redo lead. Copying it takes no
/// longer with many games than with few.
///
/// A game that was begun and not finished is never forgotten, nor is one with a solution. Of the others, the
/// nearest 20 behind are kept.
struct GameList {
    PlayedGame current;
    /// In both lists the last game is the nearest.
    SharedList<PlayedGame> earlier = {};
    SharedList<PlayedGame> later = {};

    /// From the earliest to the latest.
    [[nodiscard]] std::vector<const PlayedGame*> all() const;

    /// Puts `next` after all the games, with the one that it replaces just behind it.
    void start(PlayedGame next);
    /// There must be a game on that side.
    void goBack();
    void goOn();

    /// Makes a move if it is legal. If that takes the place of moves that finished the game, as when the
    /// player tries a review's advice, they stay behind as a game of their own.
    bool play(Move move);

    /// Goes to a step of the route, and makes the rest of it the future of the current game. If that takes
    /// the place of the player's own moves, they stay behind as a game of their own.
    void follow(const Route& route, std::size_t step);

    /// Help counts for every try at the same board, since those are only an Undo away.
    void markAssisted();
    /// Whether moves were made on the current board in another try, so that its time means little.
    [[nodiscard]] bool rehearsed() const;

    /// Takes in, behind its own games, those of `other` that are neither here nor in `known`.
    void adopt(const GameList& other, const GameList& known);

    bool operator==(const GameList&) const = default;
};

/// What a window is to write in place of `onDisk`, which other windows may have changed since it saved
/// `lastSaved`. The window that was played in last has its game in front.
[[nodiscard]] GameList mergedForSaving(const GameList& own, const GameList& lastSaved,
                                       const GameList& onDisk);

} // namespace slidestar
