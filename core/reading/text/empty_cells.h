#pragma once

#include "core/reading/text/rows.h"

// A blank may be written as nothing at all: "4,,6" or "4   6". Its row is then one cell short.
namespace slidestar {

/// The places at which a row of `text` has more room than the other rows of its grid have. Place 0 is before
/// its first cell, so "4,,6" has a gap at 1. With no `grid`, the row is a list, and a gap is an extra
/// divider.
[[nodiscard]] std::vector<std::size_t> gapsIn(std::string_view text, const Row& row,
                                              std::span<const Row> grid);

/// The cells of a row, with the blank at that place.
[[nodiscard]] std::vector<Cell> withBlankAt(const Row& row, std::size_t place);

} // namespace slidestar
