#include "core/classroom/marking/board_scanner.h"

#include "core/reading/text/grid.h"
#include "core/system/strings.h"

#include <algorithm>
#include <bitset>
#include <utility>

namespace slidestar {

namespace {

constexpr int fullDivision = 4;

/// How strongly a token is divided from the one before it.
int divisionBefore(std::span<const Token> line, std::size_t place) {
    const std::string_view gap = line[place].before;
    if (place == 0 || !line[place].isCell() || !line[place - 1].isCell() ||
        (gap != " " && holdsAny(gap, "[](){}:=>"))) {
        return fullDivision;
    }
    return gap == " " ? 0 : holdsAny(gap, "\t|;") ? 3 : holdsAny(gap, "/,") ? 2 : 1;
}

std::string_view markBefore(const Token& token) {
    return trimmed(token.before, " \"'").substr(0, 1);
}

bool isOneLetter(const Token& token) {
    return token.text.size() == 1 && isLetter(token.text[0]);
}

} // namespace

void BoardScanner::scan(std::span<const Token> line) {
    if (line.size() == 1) { // empty, or the lines of a box
        return;
    }
    std::vector<Token> row = findFlatBoards(line) ? std::vector<Token>() : rowIn(line);
    if (row.empty()) {
        rows_.clear();
        return;
    }
    if (std::ssize(rows_) == shape_.rows()) {
        rows_.pop_front();
    }
    rows_.push_back(std::move(row));
    if (std::ssize(rows_) == shape_.rows() && findGrids()) {
        rows_.clear();
    }
}

bool BoardScanner::report(const Token& first, const Token& last) {
    if (values_.size() != cells_ || !isArrangement(values_)) {
        return false;
    }
    CellArray tiles; // NOLINT(*-member-init): it is filled before it is read
    std::ranges::transform(withBlankAsZero(values_), tiles.begin(),
                           [](int tile) { return static_cast<Tile>(tile); });
    found_(std::span(tiles).first(cells_), first, last);
    return true;
}

bool BoardScanner::findFlatBoards(std::span<const Token> line) {
    bool any = false;
    for (std::size_t first = 0; first + 1 < line.size(); ++first) {
        const Token& token = line[first];
        if (token.isCell() && token.text.size() + 1 >= cells_ && cells_ > 4) {
            values_ = tokenizer_.unpack(token.text);
            any = report(token, token) || any;
            continue;
        }
        if (!beginsBoard(line, first)) {
            continue;
        }
        // The numbers before a board may equal its last tiles, and those after it its first.
        for (std::size_t later = first + 1; beginsBoard(line, later) || later < first + 3; ++later) {
            first = beginsBoard(line, later) && merit(line, later) > merit(line, first) ? later : first;
        }
        any = (beginsBoard(line, first) && report(line[first], line[first + cells_ - 1])) || any;
        following_ = line.size() - first - cells_;
        first += cells_ - 1;
    }
    return any;
}

bool BoardScanner::beginsBoard(std::span<const Token> line, std::size_t first) {
    if (first + cells_ >= line.size()) {
        return false;
    }
    values_.clear();
    std::bitset<maxCells + 1> seen;
    for (const Token& cell : line.subspan(first, cells_)) {
        if (!cell.isCell() || std::cmp_greater(cell.value, cells_) || (cell.value >= 0 && seen[cell.value])) {
            return false;
        }
        if (cell.value >= 0) {
            seen.set(cell.value);
        }
        values_.push_back(cell.value);
    }
    // Without a 0, the numbers must stand alone: else they may be part of a list of moves.
    return (seen.count() == cells_ && !seen[cells_]) ||
           (divisionBefore(line, first) == fullDivision &&
            divisionBefore(line, first + cells_) == fullDivision && isArrangement(values_));
}

std::tuple<bool, bool, int, bool> BoardScanner::merit(std::span<const Token> line, std::size_t first) const {
    const std::size_t last = first + cells_ - 1;
    return {markBefore(line[first + 1]) == markBefore(line[last]),
            !isOneLetter(line[first]) && !isOneLetter(line[last]),
            std::min(divisionBefore(line, first), divisionBefore(line, last + 1)),
            line.size() - first - cells_ == following_};
}

std::vector<Token> BoardScanner::rowIn(std::span<const Token> line) {
    const auto cols = static_cast<std::size_t>(shape_.cols());
    std::span<const Token> longest;
    for (std::size_t first = 0, end = 1; end < line.size(); ++end) {
        // An arrow after a whole row leads to a row of the next board.
        const bool leadsOn = line[end].isCell() && line[first].isCell() && (end - first) % cols == 0 &&
                             line[end].before.find('>') != std::string_view::npos;
        if (divisionBefore(line, end) == fullDivision && !leadsOn) {
            longest = line[first].isCell() && end - first > longest.size() ? line.subspan(first, end - first)
                                                                           : longest;
            first = end;
        }
    }
    if (longest.size() == cols + 1 &&
        (isOneLetter(longest.front()) || isOneLetter(longest.back()))) { // a move
        longest = longest.subspan(isOneLetter(longest.back()) ? 0 : 1, cols);
    }
    if (longest.size() == cols + 1 &&
        (longest[0].value == 0 || std::cmp_equal(longest[0].value, rows_.size()))) {
        rows_.resize(longest[0].value); // a table that numbers its rows, below the numbers of its columns
        longest = longest.subspan(1);
    }
    if (longest.size() == 1 && longest[0].text.size() == cols) {
        std::vector<Token> row;
        for (const int value : tokenizer_.unpack(longest[0].text)) {
            row.emplace_back(longest[0]).value = value;
        }
        return row;
    }
    // A row that is one short has a gap for the blank, so it must have its line to itself.
    const bool fits = longest.size() % cols == 0 || (longest.size() + 1 == cols && line.size() == cols);
    return fits ? std::vector(longest.begin(), longest.end()) : std::vector<Token>();
}

bool BoardScanner::findGrids() {
    const auto cols = static_cast<std::size_t>(shape_.cols());
    const std::vector<Token>& top = rows_.front();
    // Rows of one grid are evenly spaced, and are divided alike.
    for (std::size_t index = 1; index < rows_.size(); ++index) {
        const std::vector<Token>& row = rows_[index];
        const auto division = [](const std::vector<Token>& cells) {
            return cells[0].column == cells[1].column ? "packed" : markBefore(cells[1]);
        };
        const bool alike = row.size() < cols || top.size() < cols || division(row) == division(top);
        if (!alike || row[0].line - rows_[index - 1][0].line != rows_[1][0].line - top[0].line) {
            return false;
        }
    }
    if (std::ranges::any_of(rows_, [&](const std::vector<Token>& row) { return row.size() != top.size(); })) {
        return findGridWithGap();
    }
    bool any = false;
    for (std::size_t first = 0; first + cols <= top.size(); first += cols) {
        values_.clear();
        for (const std::vector<Token>& row : rows_) {
            std::ranges::transform(std::span(row).subspan(first, cols), std::back_inserter(values_),
                                   &Token::value);
        }
        any = report(top[first], rows_.back()[first + cols - 1]) || any;
    }
    return any;
}

bool BoardScanner::findGridWithGap() {
    std::vector<Token> cells;
    for (const std::vector<Token>& row : rows_) {
        cells.insert(cells.end(), row.begin(), row.end())->beginsRow = true;
    }
    // Only the gap can be the blank.
    if (cells.size() + 1 != cells_ ||
        std::ranges::any_of(cells, [](const Token& cell) { return cell.value <= 0; })) {
        return false;
    }
    values_ = Grid(cells, shape_).values();
    return report(cells.front(), cells.back());
}

} // namespace slidestar
