#include "core/text/board_reader.h"

#include "core/text/board_builder.h"
#include "core/text/decoding.h"
#include "core/text/goal_text.h"
#include "core/text/line_splitter.h"
#include "core/text/row_scanner.h"

#include <bitset>

namespace slidestar {

namespace {

using TileSet = std::bitset<maxCells + 1>;

void addTiles(TileSet& tiles, const Row& row) {
    for (const int value : row.values) {
        tiles[std::clamp(value, 0, maxCells)] = true;
    }
}

/// Whether a row brings mostly new tiles, as a grid's next row does and another board's first row does not.
bool continues(const TileSet& seen, const Row& row) {
    const auto known =
        std::ranges::count_if(row.values, [&](int value) { return seen[std::clamp(value, 0, maxCells)]; });
    return !row.opens && 2 * known < std::ssize(row.values);
}

bool holdsEveryTile(const TileSet& seen, const std::vector<Row>& grid) {
    const std::size_t cells = grid.size() * grid.front().values.size();
    return seen.count() == cells && (seen >> cells).none();
}

class BoardReader {
public:
    BoardReader(std::string_view text, std::optional<Shape> shape) : rows_(text), wanted_(shape) {}

    BoardList read() && {
        while (rows_.peek() != nullptr) {
            const bool isGoal = goalIsNext();
            BoardList::Entry entry = readEntry();
            // A goal that stands alone is the board that was asked for.
            if (isGoal && (boards_.size() > 0 || rows_.peek() != nullptr)) {
                refuseLine(entry.line, "a goal must follow its board, and a board can have only one");
            }
            if (goalIsNext() && !entry.goal) {
                entry.goal = readGoalOf(entry.board);
            }
            boards_.add(entry);
        }
        if (boards_.size() == 0) {
            refuseLine(rows_.line(), "the text ends with no board in it");
        }
        return std::move(boards_);
    }

private:
    bool goalIsNext() { return rows_.peek() != nullptr && rows_.peek()->beginsGoal; }

    BoardList::Entry readEntry() {
        const std::size_t line = rows_.peek()->line;
        const std::optional<Shape> declared = takeSizeLine();
        if (valuesAt(0) == nullptr) {
            refuseLine(line, "a size is given, but no board follows");
        }
        return isFlat(declared) ? readFlat(declared) : readGrid(declared);
    }

    Board readGoalOf(const Board& board) {
        const BoardList::Entry goal = readEntry();
        if (goal.goal) {
            refuseLine(goal.line, "a board can have only one goal");
        }
        if (goal.board.shape() != board.shape()) {
            refuseLine(goal.line, "the goal is ", toText(goal.board.shape()), " but the board is ",
                       toText(board.shape()));
        }
        if (boards_.size() > 0 && !boards_[boards_.size() - 1].goal) {
            refuseLine(goal.line,
                       "this goal could be meant for one board or for several; give each board its own");
        }
        return goal.board;
    }

    /// A row ahead, with its values: a lone word is read one character a tile.
    Row* valuesAt(std::size_t ahead) {
        Row* const row = rows_.peek(ahead);
        if (row != nullptr && row->values.empty()) {
            const std::optional<int> tile = tileValue(row->word);
            std::optional<std::vector<int>> values =
                tile && (row->emptyBefore + row->emptyAfter > 0 && *tile < 2 * maxSide)
                    ? std::vector{*tile}
                    : compactValues(row->word);
            if (!values) {
                refuseLine(row->line, excerpt(row->word), " is not a row of tiles");
            }
            row->values = std::move(*values);
        }
        return row;
    }

    std::optional<Shape> takeSizeLine() {
        const Row& row = *rows_.peek();
        const Row* const next = rows_.peek(1);
        const std::optional<std::string> size = row.opens || row.closes ? std::nullopt : sizeIn(row, next);
        if (!size) {
            return std::nullopt;
        }
        try {
            const Shape shape = readShape(*size);
            rows_.take();
            return shape;
        } catch (const InputError& error) {
            refuseLine(row.line, error.what());
        }
    }

    /// "3", "3x4" or "3 4" is a size unless it could be the first row of what follows.
    [[nodiscard]] static std::optional<std::string> sizeIn(const Row& row, const Row* next) {
        const bool beforeWords = next != nullptr && !next->word.empty();
        if (row.word.empty()) {
            const bool twoSides = row.values.size() == 2 && row.emptyBefore + row.emptyAfter == 0 &&
                                  next != nullptr && next->values.size() > 2;
            return twoSides ? std::optional(concat(row.values[0], 'x', row.values[1])) : std::nullopt;
        }
        if (row.word.find_first_not_of("0123456789xX") != std::string_view::npos ||
            !isDigit(row.word.front())) {
            return std::nullopt;
        }
        const bool besideBlank = row.emptyBefore + row.emptyAfter > 0 && next != nullptr &&
                                 std::ssize(next->values) + next->emptyBefore + next->emptyAfter == 2;
        std::string sorted(row.word);
        std::ranges::sort(sorted);
        const bool distinct = std::ranges::adjacent_find(sorted) == sorted.end();
        const std::size_t length = row.word.size();
        const bool wholeBoard = length > 3 && (distinct || length == 9 || length == 16 ||
                                               (length == 4 && next == nullptr && sorted[2] != '0'));
        const bool compactRow =
            length > 1 && beforeWords && next->word.size() + 1 >= length && next->word.size() <= length + 1;
        return besideBlank || wholeBoard || compactRow ? std::nullopt : std::optional(std::string(row.word));
    }

    /// Whether the next row is a whole board, as opposed to the first row of a grid.
    bool isFlat(std::optional<Shape> declared) {
        const Row& row = *valuesAt(0);
        const auto count = static_cast<int>(row.values.size());
        if (row.closes || count > maxSide || rows_.peek(1) == nullptr) {
            return true;
        }
        if (declared) {
            return count >= declared->cells();
        }
        // "1 2 3 4" could be a 2x2 board. It is a row if the next one goes on with other tiles.
        if (count < 4 || std::ranges::count_if(row.values, [&](int value) { return value > count; }) > 2) {
            return false;
        }
        const Row& next = *rows_.peek(1);
        if (next.word.size() == 1) {
            return true;
        }
        TileSet seen;
        addTiles(seen, row);
        return std::abs(std::ssize(valuesAt(1)->values) - count) > 2 || !continues(seen, next);
    }

    BoardList::Entry readFlat(std::optional<Shape> declared) {
        Row row = rows_.take();
        const std::optional<Shape> shape = row.shape ? row.shape : declared ? declared : wanted_;
        fillFlatBlank(row, shape);
        if (const int extra = extraNumbers(row, shape);
            extra > 0 && !row.shape && !declared && row.word.empty()) {
            dropExtras(row, extra);
        }
        return entryOf(buildFlat(row, shape), row.line, row.goal);
    }

    /// Lists such as Korf's put a number before each board, or its length after it, or both.
    void dropExtras(Row& row, int extra) {
        std::optional<bool> numbered = extra == 2 ? true : hasLeadingNumber(row);
        // Where the first number equals the last, both readings give a board, and the other lines decide.
        constexpr std::size_t linesToConsult = 20;
        for (std::size_t ahead = 0; !numbered && !listIsNumbered_ && ahead < linesToConsult; ++ahead) {
            const Row* const other = rows_.peek(ahead);
            numbered = other != nullptr && other->values.size() == row.values.size()
                           ? hasLeadingNumber(*other)
                           : std::nullopt;
        }
        numbered = listIsNumbered_ && extra == 1 ? listIsNumbered_ : numbered;
        const bool alone = boards_.size() == 0 && rows_.peek() == nullptr;
        const int dropped = numbered.value_or(false) ? row.values.front() : row.values.back();
        const auto cells = static_cast<int>(row.values.size()) - extra;
        if (!numbered || (alone && cells < 16 && dropped <= cells)) {
            refuseLine(row.line, row.values.size(), " numbers are ", extra, " too many for a board of ",
                       cells, " cells");
        }
        if (boards_.size() == 0) {
            boards_.note = concat("line ", row.line, ": took the ",
                                  extra == 2  ? "first and last numbers"
                                  : *numbered ? "first number"
                                              : "last number",
                                  " for ",
                                  extra == 2  ? "the board's number and length"
                                  : *numbered ? "the board's number"
                                              : "the solution's length",
                                  ", not for a tile");
        }
        listIsNumbered_ = extra == 1 ? numbered : listIsNumbered_;
        row.values.erase(row.values.begin(), row.values.begin() + (*numbered ? 1 : 0));
        row.values.resize(cells);
    }

    BoardList::Entry readGrid(std::optional<Shape> declared) {
        std::vector<Row> grid;
        TileSet seen;
        const std::optional<Shape> shape = declared ? declared : wanted_;
        while (true) {
            addTiles(seen, grid.emplace_back(rows_.take()));
            if (grid.size() > maxSide) {
                refuseLine(grid.back().line,
                           "too many rows: the limit is 10x10. Between two boards, leave an empty line");
            }
            const Row* const next = rows_.peek();
            if (grid.back().closes || next == nullptr || next->opens) {
                break;
            }
            const bool sizeLineNext =
                !next->word.empty() && grid.front().word.empty() && grid.front().values.size() > 2;
            const bool complete = shape ? std::ssize(grid) >= shape->rows()
                                        : grid.size() > 1 && (next->afterGap || holdsEveryTile(seen, grid));
            if (complete && (sizeLineNext || !continues(seen, *valuesAt(0)))) {
                break;
            }
            valuesAt(0);
        }
        const Board board = buildGrid(grid);
        if (declared && board.shape() != *declared) {
            refuseLine(grid.front().line, "the size line says ", toText(*declared), ", but the board is ",
                       toText(board.shape()));
        }
        return entryOf(board, grid.front().line, grid.back().goal);
    }

    [[nodiscard]] BoardList::Entry entryOf(const Board& board, std::size_t line,
                                           std::string_view goal) const {
        if (wanted_ && board.shape() != *wanted_) {
            refuseLine(line, "the board is ", toText(board.shape()), ", but the size asked for is ",
                       toText(*wanted_));
        }
        try {
            if (lowered(goal).find("goal") != std::string::npos) {
                throw InputError("a board can have only one goal");
            }
            return {board, goal.empty() ? std::nullopt : std::optional(readGoal(goal, board.shape())), line};
        } catch (const InputError& error) {
            refuseLine(line, error.what());
        }
    }

    RowScanner rows_;
    std::optional<Shape> wanted_;
    std::optional<bool> listIsNumbered_;
    BoardList boards_;
};

} // namespace

BoardList readBoards(std::string_view bytes, std::optional<Shape> shape) {
    boardFileLimit.enforce(bytes.size());
    const std::string text = withPlainPunctuation(decodeText(bytes));
    return BoardReader(text, shape).read();
}

} // namespace slidestar
