#pragma once

#include "core/game/storage/best_games.h"

namespace slidestar {

/// history.json: every game that was timed for the records, the oldest first.
struct GameLog {
    struct Entry {
        /// When it ended, as in "2026-01-31T17:05:00Z".
        std::string date;
        BestGames::Category category;
        double seconds;
        int moves;
        /// Otherwise it was given up. Version 1 has neither this, nor what follows.
        bool finished = true;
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

    /// It takes the place of an entry for the same board that was given up, which is the same game.
    void add(const Attempt& attempt, const std::string& date);

    /// For each entry, the mean time of the last `count` games of its category up to it, without the best and
    /// the worst, as speed solvers reckon. So it is infinite if two were given up. Nothing while there are
    /// fewer.
    [[nodiscard]] std::vector<std::optional<double>> averages(std::size_t count) const;
    /// The least of those that are finite, by category.
    [[nodiscard]] std::map<BestGames::Category, double> bestAverages(std::size_t count) const;
    /// Those that end with the last entry, which must exist.
    [[nodiscard]] std::vector<Achievement::Average> latestAverages() const;
};

[[nodiscard]] std::string toJson(const GameLog& log);

/// Throws InputError if the text is damaged or comes from a newer version.
[[nodiscard]] GameLog readGameLog(std::string_view json);

} // namespace slidestar
