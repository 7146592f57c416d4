#pragma once

#include "core/storage/best_games.h"

namespace slidestar {

/// history.json: every game that was timed for the records, the oldest first.
struct GameLog {
    struct Entry {
        /// When it was finished, as in "2026-01-31T17:05:00Z".
        std::string date;
        BestGames::Category category;
        double seconds;
        int moves;

        [[nodiscard]] std::optional<double> movesPerSecond() const {
            return seconds > 0 ? std::optional(moves / seconds) : std::nullopt;
        }
        bool operator==(const Entry&) const = default;
    };

    std::vector<Entry> entries;

    /// For each entry, the mean time of the last `count` games of its category up to it, without the best and
    /// the worst, as speed solvers reckon. Nothing while there are fewer.
    [[nodiscard]] std::vector<std::optional<double>> averages(std::size_t count) const;
};

[[nodiscard]] std::string toJson(const GameLog& log);

/// Throws InputError if the text is damaged or comes from a newer version.
[[nodiscard]] GameLog readGameLog(std::string_view json);

} // namespace slidestar
