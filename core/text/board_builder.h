#pragma once

#include "core/text/row.h"

namespace slidestar {

// From rows of values to a Board. Whatever is wrong throws InputError with its line.

/// One row for each row of the board. A row that is one short takes the blank from an empty cell beside it.
[[nodiscard]] Board buildGrid(std::vector<Row>& grid);

/// A flat list, which must be square unless `shape` is given.
[[nodiscard]] Board buildFlat(const Row& row, std::optional<Shape> shape);

/// Makes an empty cell at one end of a flat list its blank, if it lacks one.
void fillFlatBlank(Row& row, std::optional<Shape> shape);

/// How many numbers a flat list has beyond a board's, if that is 1 or 2 and it is no board as it stands.
[[nodiscard]] int extraNumbers(const Row& row, std::optional<Shape> shape);

/// For a list with one extra number: whether that is the first or the last. Nothing if either would do.
[[nodiscard]] std::optional<bool> hasLeadingNumber(const Row& row);

} // namespace slidestar
