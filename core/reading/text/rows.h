#pragma once

#include "core/reading/text/parse_error.h"
#include "core/reading/text/tokens.h"

#include <deque>
#include <optional>

namespace slidestar {

/// More than any board with its padding has. It keeps a refusal quick, however long the line.
inline constexpr std::size_t longestRow = 1200;

/// The tokens between two line ends, slashes or brackets that could be tiles: a row of a grid, a size, or a
/// whole board as a flat list. A line of words is a Row with no cells.
struct Row {
    std::size_t line = 0;
    std::vector<Token> cells = {};
    /// The words before and after it on its line, and the comment on that line or above it.
    std::string_view before = {};
    std::string_view after = {};
    std::string_view comment = {};
    /// One of those words that stands where a tile could, with no bracket or colon to set it apart.
    std::string_view stray = {};
    /// An empty line or a comment came before it.
    bool afterGap = false;
    /// Slashes or brackets show that it is no part of a board above it.
    bool opens = false;
    bool bracketed = false;
};

/// The rows of a text. It holds only those that were asked for, however long the text.
class Rows {
public:
    explicit Rows(Tokenizer source) : tokenizer(source) {}

    /// The row that many places ahead, or null past the end. It stays valid until it is skipped.
    [[nodiscard]] const Row* peek(std::size_t ahead = 0);
    void skip(std::size_t rows) {
        rows_.erase(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(rows));
    }
    /// The last line that was scanned.
    [[nodiscard]] std::size_t line() const { return tokens_.empty() ? 1 : tokens_.back().line; }

    Tokenizer tokenizer;
    /// The first bracket out of place, or spreadsheet's error, so far. The rows go on past it.
    std::optional<ParseError> fault;

private:
    void scanLine();
    void takeComment(std::string_view comment);
    void addCell(const Token& cell, const Token* words);
    void passPunctuation(const Token& token, bool afterCells);

    std::vector<Token> tokens_;
    std::deque<Row> rows_;
    /// What is known of the next row already.
    Row next_{.afterGap = true};
    int depth_ = 0;
    bool lastBracketOpens_ = false;
    /// The last row takes the next cell too. In an innermost bracket it does so across lines.
    bool rowGoesOn_ = false;
};

} // namespace slidestar
