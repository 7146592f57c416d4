#pragma once

#include "core/puzzle/board.h"

#include <functional>
#include <string>

namespace slidestar {

/// What a row of a table or an object of JSON says of a board. Its other fields are passed over.
struct BoardFields {
    std::size_t line = 0;
    std::string board = {};
    std::string goal = {};
    std::string rows = {};
    std::string cols = {};

    /// The member for a field of that name, or null.
    [[nodiscard]] std::string* named(std::string_view name);
    [[nodiscard]] std::optional<Shape> shape() const;
};

/// If the text is JSON objects, or a table with a column of boards, calls `visit` for each and returns true.
/// Tables may be CSV with any separator, or Markdown. Throws Refusal.
bool forEachRecord(std::string_view text, const std::function<void(const BoardFields&)>& visit);

} // namespace slidestar
