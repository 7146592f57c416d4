#pragma once

#include "core/text/row_scanner.h"

namespace slidestar {

// Where a board ends. Each looks from the row `first` places ahead, and leaves all rows in the scanner.

/// The rows of a board, each with its values; one row if it is a flat list. A board goes on for as long as
/// its rows bring new tiles. Throws Refusal.
[[nodiscard]] std::vector<Row> gatherRows(RowScanner& rows, std::size_t first);

/// A board with one number a line, as a flat list; nothing if the rows are not that.
[[nodiscard]] std::optional<Row> gatherColumn(RowScanner& rows, std::size_t first,
                                              std::optional<Shape> shape);

} // namespace slidestar
