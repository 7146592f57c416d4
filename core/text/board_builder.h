#pragma once

#include "core/text/row.h"

namespace slidestar {

// From rows of values to a Board. Whatever is wrong throws Refusal.

/// Whether the values are each tile once, with the blank as 0 or as the number of cells.
[[nodiscard]] bool isArrangement(std::span<const int> values);

/// One row for each row of the board. A row that is one short has the blank where it shows an empty cell or a
/// gap. `declared` is what a size line said; it only helps to name a fault.
[[nodiscard]] Board buildGrid(std::vector<Row> grid, std::optional<Shape> declared);

/// A flat list, which must be square unless `shape` is given.
[[nodiscard]] Board buildFlat(const Row& row, std::optional<Shape> shape);

/// Makes an empty cell at one end of a flat list its blank, if it lacks one.
void fillFlatBlank(Row& row, std::optional<Shape> shape);

/// The largest square that is at most `count`.
[[nodiscard]] int squareBelow(std::size_t count);

} // namespace slidestar
