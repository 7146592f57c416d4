#pragma once

#include "core/comparison/setup/setup.h"

#include <functional>

namespace slidestar {

/// A search's result as the Play page shows it, with what is listed for each step of its path.
struct SearchOutcome {
    Result result;
    /// Nothing for a solution from a saved game, which has its moves and no metrics.
    std::optional<Method> method = {};
    /// The tile that each move slides.
    std::vector<Tile> tiles = {};
    /// At the start and after each move; empty if the algorithm uses no heuristic.
    std::vector<double> h = {};
    /// A path that was known before is better than the search's own, and has taken its place.
    bool shortened = false;
    /// The strongest search ran for its full time, so another would add little.
    bool thorough = false;
};

struct SearchRequest {
    Puzzle puzzle;
    /// Its method and limits.
    Setup setup = {};
    /// The best path that is known so far, if any.
    Path known = {};
};

/// Whether no choice of algorithm and heuristic does better under these rules.
[[nodiscard]] bool isStrongest(const Method& method, const Rules& rules);

/// The set-up must have its tables. Throws as solve() does.
[[nodiscard]] SearchOutcome runSearch(const SearchRequest& request, const std::stop_token& stop = {},
                                      const std::function<void(const Progress&)>& progressed = {});

[[nodiscard]] std::vector<Tile> tilesSlid(Board board, std::span<const Move> moves);

} // namespace slidestar
