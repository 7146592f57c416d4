#pragma once

#include "core/system/strings.h"

#include <functional>
#include <vector>

namespace slidestar {

struct RecordField {
    std::string name;
    std::string value;
    std::size_t line;
};

/// The fields of a row of a table, or of an object of JSON. The first is its board.
using Record = std::vector<RecordField>;

/// If the text is JSON objects, or a table with a column of boards, calls `visit` for each that has a board
/// and returns true. Tables may be CSV with any separator, or Markdown. Throws ParseError.
bool forEachRecord(std::string_view text, const std::function<void(const Record&)>& visit);

[[nodiscard]] inline bool isNull(std::string_view value) {
    return isAmong(trimmed(value), {"", "null", "None"});
}

/// An identifier or a count has fewer digits.
[[nodiscard]] bool couldBeBoard(std::string_view value);

} // namespace slidestar
