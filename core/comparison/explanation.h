#pragma once

#include "core/heuristics/part.h"
#include "core/search/solve.h"

namespace slidestar {

/// A heuristic's value for a board, and the parts that add up to it.
struct Explanation {
    Puzzle puzzle;
    /// Never "auto".
    std::string heuristic;
    double h;
    std::vector<HeuristicPart> parts;
};

/// False if the heuristic is the table of true distances and the board is unsolvable.
[[nodiscard]] bool canExplain(const Puzzle& puzzle, const HeuristicChoice& heuristic);

/// Of `method.heuristic`, with the small pattern tables unless the method asks for the large. Throws
/// InputError or Interrupted.
[[nodiscard]] Explanation explain(const Puzzle& puzzle, const Method& method,
                                  const std::stop_token& stop = {});

} // namespace slidestar
