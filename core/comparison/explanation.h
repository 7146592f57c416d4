#pragma once

#include "core/comparison/report/table_format.h"
#include "core/heuristics/part.h"
#include "core/search/solve.h"
#include "core/system/language.h"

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

/// "Tile 5", "Tiles 3, 1 and 2".
[[nodiscard]] std::string tilesText(std::span<const Tile> tiles, const Language& language);
[[nodiscard]] std::string reasonText(const HeuristicPart& part, const Language& language);
/// "2 + 1 + 3 = 6", with dots for the middle of more than `mostTerms`; or only the value, if it has one part.
[[nodiscard]] std::string sumText(const Explanation& explanation, std::size_t mostTerms,
                                  const Language& language);

// The fields of docs/cli.md.

/// One line.
[[nodiscard]] std::string explanationJson(const Explanation& explanation, const Language& language);
/// One for each part.
[[nodiscard]] std::vector<ReportRow> explanationRows(const Explanation& explanation,
                                                     const Language& language);

} // namespace slidestar
