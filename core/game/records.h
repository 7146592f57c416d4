#pragma once

#include "core/puzzle/puzzle.h"

#include <array>
#include <map>
#include <optional>
#include <string>

namespace slidestar {

/// A dealt game that was played without help, as the records take it.
struct Attempt {
    Puzzle puzzle;
    /// As in PlayedGame.
    std::string difficulty;
    Path moves;
    double seconds = 0;
    /// If not, it was given up.
    bool finished = true;
    /// Only the first try at a board is timed.
    bool timed = true;

    bool operator==(const Attempt&) const = default;
};

/// What a finished attempt did to the records.
struct Achievement {
    struct Average {
        std::size_t games;
        /// Infinite if more than one of the games was given up.
        double seconds;
        /// It beats every earlier average of so many games.
        bool best;
    };

    bool bestTime = false;
    bool fewestMoves = false;
    std::vector<Average> averages = {};
};

struct DatedAttempt {
    /// When it ended, as in "2026-01-31T17:05:00Z".
    std::string date;
    Attempt attempt;

    bool operator==(const DatedAttempt&) const = default;
};

/// By their names, which are unique and sort in the order of time. So two windows' attempts are joined by
/// merge(), and none counts twice.
using Attempts = std::map<std::string, DatedAttempt>;

/// A size such as "4x4", and a difficulty as PlayedGame names it. Each has its own records.
using Category = std::pair<std::string, std::string>;

/// The best time and the fewest moves of a category.
struct Best {
    /// Nothing if every game was on a board that had been tried before.
    std::optional<double> seconds;
    int moves;
    int games;

    bool operator==(const Best&) const = default;
};
using BestGames = std::map<Category, Best>;

/// Every game that was timed for the records, the oldest first.
struct GameLog {
    struct Entry {
        /// When it ended, as in "2026-01-31T17:05:00Z".
        std::string date;
        Category category;
        double seconds;
        int moves;
        /// If not, it was given up.
        bool finished = true;
        /// The first releases kept neither the board nor the moves.
        std::optional<Puzzle> puzzle = {};
        Path path = {};

        /// Infinite if it was given up.
        [[nodiscard]] double time() const;
        [[nodiscard]] std::optional<double> movesPerSecond() const {
            return seconds > 0 ? std::optional(moves / seconds) : std::nullopt;
        }
        bool operator==(const Entry&) const = default;
    };

    /// The numbers of games that speed solvers take averages of.
    static constexpr std::array<std::size_t, 2> averaged{5, 12};

    std::vector<Entry> entries;

    /// For each entry, the mean time of the last `count` games of its category up to it, without the best and
    /// the worst, as speed solvers reckon. So it is infinite if two were given up. Nothing while there are
    /// fewer.
    [[nodiscard]] std::vector<std::optional<double>> averages(std::size_t count) const;
    /// The least of those that are finite, by category.
    [[nodiscard]] std::map<Category, double> bestAverages(std::size_t count) const;
    /// Those that end with the last entry, which must exist.
    [[nodiscard]] std::vector<Achievement::Average> latestAverages() const;
};

struct Records {
    BestGames best = {};
    GameLog history = {};

    /// Counts the attempts, and says what the last one achieved. In the history, an attempt takes the place
    /// of one on the same board that was given up, which is the same game.
    Achievement add(const Attempts& attempts);
};

} // namespace slidestar
