#pragma once

#include "core/text/row.h"

#include <deque>

namespace slidestar {

/// Turns a text into a stream of rows. It passes over comments, titles, labels and drawn lines, and unpacks
/// the brackets of program literals. It holds only the rows that were asked for, however long the text.
class RowScanner {
public:
    /// `text` must outlive the scanner and its rows.
    explicit RowScanner(std::string_view text) : rest_(text) {}

    /// The row that many places ahead, or null past the end. Throws InputError.
    [[nodiscard]] Row* peek(std::size_t ahead = 0);
    Row take();

    /// The line that scanning has reached.
    [[nodiscard]] std::size_t line() const { return std::max<std::size_t>(line_, 1); }

private:
    void scanLine();
    void scanBoardLine(std::string_view text, std::string_view restAtLine);
    void scanLiteral();
    [[nodiscard]] std::string_view takeGroup();
    void endLiteral();
    void addRows(std::string_view text);
    void passTitle(std::string_view text);

    std::string_view rest_;
    std::size_t line_ = 0;
    std::deque<Row> rows_;
    bool gap_ = true;
    bool anyRow_ = false;
    bool goalNext_ = false;
    bool titled_ = false;
    /// A title that no row has followed yet.
    std::string_view title_;
    std::size_t titleLine_ = 0;
    bool inLiteral_ = false;
    /// For each open bracket of a literal, the rows that it holds so far.
    std::vector<int> brackets_;
    /// Groups that had to be put on one line. Rows point into them.
    std::deque<std::string> joined_;
};

} // namespace slidestar
