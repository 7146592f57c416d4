#include "core/marking/line_boards.h"

#include "core/text/grid.h"

#include <algorithm>
#include <bitset>

namespace slidestar {

namespace {

/// How strongly the punctuation before a token divides it from the one before.
int divisionBefore(std::span<const Token> line, std::size_t place) {
    const std::string_view gap = line[place].before;
    if (place == 0 || !line[place].isCell() || !line[place - 1].isCell() || holdsAny(gap, "[](){}\"':=>")) {
        return 4;
    }
    return holdsAny(gap, "\t|;") ? 3 : holdsAny(gap, "/,") ? 2 : gap.size() > 1 ? 1 : 0;
}

} // namespace

bool LineBoards::beginsBoard(std::span<const Token> line, std::size_t first) {
    if (first + cells_ >= line.size()) {
        return false;
    }
    values_.clear();
    std::bitset<maxCells + 1> seen;
    for (const Token& cell : line.subspan(first, cells_)) {
        if (!cell.isCell() || std::cmp_greater(cell.value, cells_) || (cell.value >= 0 && seen[cell.value])) {
            return false;
        }
        seen.set(std::max(cell.value, 0), cell.value >= 0 || seen[0]);
        values_.push_back(cell.value);
    }
    // The numbers from 1 up are a board only if they are all that the line has: else they may be moves.
    const bool alone = divisionBefore(line, first) == 4 && divisionBefore(line, first + cells_) == 4;
    return (seen.count() == cells_ && !seen[cells_]) || (alone && isArrangement(values_));
}

std::tuple<bool, int, bool> LineBoards::merit(std::span<const Token> line, std::size_t first) const {
    return {line[first].kind == Token::Kind::Number && line[first + cells_ - 1].kind == Token::Kind::Number,
            std::min(divisionBefore(line, first), divisionBefore(line, first + cells_)),
            line.size() - first - cells_ == following_};
}

void LineBoards::add(const Token& first, const Token& last) {
    Found& board = found_.emplace_back(Found{{}, {first.text.data(), last.text.data() + last.text.size()}});
    std::ranges::transform(withBlankAsZero(values_), board.tiles.begin(),
                           [](int tile) { return static_cast<Tile>(tile); });
}

std::span<const LineBoards::Found> LineBoards::find(std::span<const Token> line) {
    found_.clear();
    for (std::size_t first = 0; first + 1 < line.size(); ++first) {
        const Token& token = line[first];
        if (token.isCell() && token.text.size() + 1 >= cells_ && cells_ > 4) {
            values_ = tokenizer_.unpack(token.text);
            if (values_.size() == cells_ && isArrangement(values_)) {
                add(token, token);
            }
        } else if (beginsBoard(line, first)) {
            // A number before a board may equal its last tile, and a number after it its first.
            if (beginsBoard(line, first + 1) && merit(line, first + 1) >= merit(line, first)) {
                continue;
            }
            std::ignore = beginsBoard(line, first);
            add(token, line[first + cells_ - 1]);
            following_ = line.size() - first - cells_;
            first += cells_ - 1;
        }
    }
    return found_;
}

} // namespace slidestar
