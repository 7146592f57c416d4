#pragma once

#include "core/puzzle/board.h"

#include <functional>
#include <string>
#include <string_view>

// Tables and JSON, in which a name says which field is the board.
namespace slidestar {

struct RecordField {
    std::string name;
    std::string value;
    std::size_t line;
};

/// The fields of a row of a table, or of an object of JSON. The first is its board.
using Record = std::vector<RecordField>;
using RecordVisitor = std::function<void(const Record&)>;

// Both return false, and visit nothing, if the text is not of their kind. Both throw ParseError.

/// Visits each object that has a board, in one document or in one a line.
bool forEachJsonRecord(std::string_view text, const RecordVisitor& visit);

/// Visits each row of a table that has a column of boards: CSV with any separator, or Markdown.
bool forEachTableRecord(std::string_view text, const RecordVisitor& visit);

/// Whether a field's value is a board, rather than an identifier or a measurement that looks like one.
[[nodiscard]] bool holdsBoard(std::string_view value, std::optional<Shape> shape);

inline constexpr const char* sharedGoal =
    "this goal could be meant for one board or for several; give each board its own";

} // namespace slidestar
