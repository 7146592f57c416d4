#pragma once

#include "core/comparison/explanation.h"
#include "core/comparison/report/table_format.h"
#include "core/system/language.h"

namespace slidestar {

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
