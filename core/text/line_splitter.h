#pragma once

#include "core/text/row.h"

#include <deque>

namespace slidestar {

/// Whether a line is words for people, such as a heading, rather than tiles with a typing error among them.
[[nodiscard]] bool isTitle(std::string_view line);

/// Whether a line holds nothing but the lines of a drawn grid, or empty cells.
[[nodiscard]] bool isRule(std::string_view line);

/// Cuts one line into rows of values, whatever separates them, and appends those. Throws InputError.
void splitLine(std::string_view text, std::size_t line, std::deque<Row>& rows);

/// A number, or 0 for any way of writing the blank.
[[nodiscard]] std::optional<int> tileValue(std::string_view word);

/// One value for each character of "867254301" or "fe169b4c0a73d852"; nothing if one is no tile.
[[nodiscard]] std::optional<std::vector<int>> compactValues(std::string_view word);

} // namespace slidestar
