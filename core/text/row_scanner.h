#pragma once

#include "core/text/refusal.h"
#include "core/text/row.h"
#include "core/text/spelling.h"

#include <deque>
#include <set>

namespace slidestar {

/// Turns a text into a stream of rows. It passes over comments, titles and drawn lines, notes what labels
/// say, and unpacks brackets. It holds only the rows that were asked for, however long the text.
class RowScanner {
public:
    /// `text` must outlive the scanner. It begins on line `firstLine`.
    RowScanner(std::string_view text, Spelling spelling, std::size_t firstLine)
        : rest_(text), spelling_(spelling), line_(firstLine - 1) {}

    /// The row that many places ahead, or null past the end. Throws Refusal.
    [[nodiscard]] const Row* peek(std::size_t ahead = 0);
    void skip(std::size_t rows) {
        rows_.erase(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(rows));
    }

    [[nodiscard]] Spelling spelling() const { return spelling_; }
    /// The spellings in which some line so far would mean something else.
    [[nodiscard]] const std::set<Spelling>& otherSpellings() const { return otherSpellings_; }
    /// The line that scanning has reached.
    [[nodiscard]] std::size_t line() const { return std::max<std::size_t>(line_, 1); }

private:
    /// Words that no row has followed yet.
    struct Heading {
        std::string_view text;
        std::size_t line;
        /// It stands right below a row, where it is more likely a damaged row than a title.
        bool suspect;
    };

    void scanLine();
    [[nodiscard]] std::string_view withoutComment(std::string_view line);
    [[nodiscard]] std::string_view withoutLabels(std::string_view text);
    [[nodiscard]] bool takesForBlank();
    void noteLabel(std::string_view label, bool declaration);
    void passTitle(std::string_view text);
    [[noreturn]] void refuseHeading() const;
    [[nodiscard]] bool isCompactRow(std::string_view word) const;
    void scanTiles(std::string_view text);
    void addRows(std::string_view text);

    void scanInBrackets();
    void scanGroup(std::size_t length);
    void scanAfterBrackets();

    std::string_view rest_;
    Spelling spelling_;
    std::size_t line_;
    std::set<Spelling> otherSpellings_;
    std::deque<Row> rows_;
    /// A line that cannot be scanned ends the scan, however the rows before it are read.
    std::optional<Refusal> fault_;

    /// What the next row will be told.
    bool gap_ = true;
    Role role_ = Role::None;
    std::optional<Heading> heading_;
    /// A size among the words of a label or a title, which tells how to cut a flat list.
    std::optional<Shape> namedShape_;

    bool anyRow_ = false;
    std::size_t lastWordLength_ = 0;
    bool titled_ = false;
    /// "End" may head a goal or close the text, but not both.
    bool endComesNext_ = false;
    bool endWasLabel_ = false;
    /// The scan is at a bracket or between two, rather than at the start of a line.
    bool inBrackets_ = false;
    /// For each open bracket, the rows that it holds so far.
    std::vector<int> brackets_;
};

} // namespace slidestar
