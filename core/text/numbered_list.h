#pragma once

#include "core/text/row_scanner.h"

namespace slidestar {

/// Lists such as Korf's put a number before each flat board, or its length after it, or both.
class NumberedList {
public:
    /// Takes such numbers off `row`, if it has any. `alone` says that it is the text's only board.
    /// Throws Refusal.
    void dropExtras(Row& row, std::optional<Shape> shape, RowScanner& following, bool alone);

    /// What was dropped from the first such row, for the user to know.
    [[nodiscard]] const std::string& note() const { return note_; }

private:
    /// Whether the one extra number of this list's rows is the first, once a row has shown it.
    std::optional<bool> numberLeads_;
    std::string note_;
};

} // namespace slidestar
