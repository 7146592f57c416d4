#pragma once

#include "core/game/attempt.h"

#include <map>
#include <optional>
#include <string>

namespace slidestar {

/// records.json: the best time and the fewest moves for each size and difficulty.
struct BestGames {
    /// A size such as "4x4", and a difficulty as PlayedGame names it.
    using Category = std::pair<std::string, std::string>;

    struct Best {
        /// Nothing if every game was on a rehearsed board. Version 1 always has a time.
        std::optional<double> seconds;
        int moves;
        int games;

        bool operator==(const Best&) const = default;
    };
    struct Improvement {
        bool time;
        bool moves;
    };

    std::map<Category, Best> best;

    /// Counts a finished game, and says which records it set.
    Improvement add(const Category& category, std::optional<double> seconds, int moves);
    /// The same, in the attempt's own category.
    Improvement add(const Attempt& attempt);

    [[nodiscard]] static Category categoryOf(const Attempt& attempt);
};

[[nodiscard]] std::string toJson(const BestGames& games);

/// Throws InputError if the text is damaged or comes from a newer version.
[[nodiscard]] BestGames readBestGames(std::string_view json);

} // namespace slidestar
