#pragma once

#include "core/reading/text/labels.h"
#include "core/reading/text/words.h"

#include <span>
#include <vector>

namespace slidestar {

/// A shorter word, such as 1203, is more likely a number or a row than a whole packed board.
inline constexpr std::size_t shortestPackedBoard = 9;

struct Cell {
    std::string_view text;
    /// As valueOf() gives it.
    int value;
};

/// Cells that follow each other, with no word, slash, bracket or line end between them: a row of a grid, a
/// whole board as a list, or only some numbers.
struct Row {
    std::vector<Cell> cells = {};
    std::size_t line = 0;
    /// The last word between it and the row before it, if there is one.
    std::string_view wordBefore = {};
    bool afterEmptyLine = false;
    /// A line with nothing but words stands between it and the row before it.
    bool afterHeading = false;
    /// Its line has words too.
    bool amongWords = false;
    bool aloneOnLine = false;
    /// It is one word with a character for each cell, such as "867".
    bool packed = false;

    [[nodiscard]] std::string_view text() const { return spanning(cells.front().text, cells.back().text); }
    [[nodiscard]] std::size_t size() const { return cells.size(); }
};

/// Whether a line holds nothing but the lines of a drawn grid, or empty cells.
[[nodiscard]] bool isRule(std::string_view line);

/// Cuts a text, which must outlive it, into rows. It holds only a few of them, however long the text.
class Rows {
public:
    Rows(std::string_view text, Spelling spelling, std::size_t firstLine = 1)
        : rest_(text), spelling_(spelling), line_(firstLine) {}

    /// The next rows: more than any board has, or all that are left. They are valid until the next call.
    [[nodiscard]] std::span<Row> ahead();
    void skip(std::size_t rows) { first_ += rows; }

private:
    void readLine();
    [[nodiscard]] std::string_view withoutComment(std::string_view line) const;
    void readWords(std::string_view line);
    void addRun(bool slashed);
    void addRow(std::span<const Word> words);
    void addWord(std::string_view word);
    Row& beginRow();
    void drop(std::size_t first, std::size_t count);
    void finishLine(std::string_view line, std::size_t firstRow);

    std::string_view rest_;
    Spelling spelling_;
    std::size_t line_;
    std::vector<Row> rows_;
    std::size_t first_ = 0;
    /// The emptied cells of dropped rows, whose memory serves the next ones.
    std::vector<std::vector<Cell>> spareCells_;
    /// The latest words that could be cells, with no mark between them. addRun() cuts them into rows.
    std::vector<Word> run_;
    /// What is known of the next row already.
    Row next_;
    bool lineHasWords_ = false;
    /// A row that begins right after an opening bracket goes on over line ends.
    bool bracketOpened_ = false;
    /// The next cells join the last row, whose bracket is still open.
    bool rowGoesOn_ = false;
};

} // namespace slidestar
