#include "core/reading/text/board_finder.h"

#include "core/reading/text/damaged_board.h"
#include "core/reading/text/empty_cells.h"

#include <array>
#include <bit>
#include <bitset>
#include <iterator>
#include <utility>

namespace slidestar {

namespace {

constexpr std::size_t mostCells = maxCells;
constexpr std::size_t longestSide = maxSide;

bool hasZero(std::span<const Cell> cells) {
    return std::ranges::count(cells, 0, &Cell::value) > 0;
}

/// Bit i is set if the `count` cells from place i on are a board. If any cell is 0, the board must hold a 0.
unsigned placesOfBoard(std::span<const Cell> cells, std::size_t count) {
    unsigned places = 0;
    for (std::size_t place = 0; place + count <= cells.size(); ++place) {
        const std::span part = cells.subspan(place, count);
        places |= hasZero(part) == hasZero(cells) && holdsEachTileOnce(part) ? 1U << place : 0;
    }
    return places;
}

/// Whether the extra cell of a row that is too long is its first, and not its last. It is if it numbers or
/// names the row, as in "2 4 5 6" or "b 4 5 6", and the last cell begins with no letter.
bool hasLabelInFront(const Row& row, std::size_t index) {
    const Cell& front = row.cells.front();
    const bool numbersRow = std::cmp_equal(front.value, index) || std::cmp_equal(front.value, index + 1);
    return (numbersRow || isLetter(front.text[0])) && !isLetter(row.cells.back().text[0]);
}

/// Whether the last row is plainly one of the grid, and not a size or the like that stands below it.
bool mayLeaveOffBlank(std::span<const Row> rows) {
    const Row& last = rows.back();
    const Row& above = rows[rows.size() - 2];
    const bool isApart = last.afterEmptyLine && (rows.size() == 2 || !above.afterEmptyLine);
    return !last.packed && !last.amongWords && last.line > above.line && !isApart;
}

/// Whether rows that hold each tile once are likely to be something else than this grid.
bool isGridByChance(std::string_view text, const Block& block, std::span<const Row> rows) {
    const std::span cells = block.board->cells();
    const auto width = static_cast<std::size_t>(block.board->shape().cols());
    // "1234 5678" is more likely a list with a space for its blank than two rows with none.
    const bool isList = rows[0].packed && block.text.size() == cells.size() + 1 && block.text[width] == ' ' &&
                        block.blank == Blank::SpareTile;
    // Beside two rows with no written blank, a word that is no label is more likely a damaged cell.
    const bool isDamaged = rows.size() == 2 && block.blank != Blank::Written &&
                           (rows[0].amongWords || rows[1].amongWords) &&
                           roleOf(rows[0].wordBefore) == Role::None;
    // In "1,/4,3/2,1", the 4 is a tile, and the true blank is in the first row.
    const bool lacksRow = width == 2 && block.blank == Blank::SpareTile && touchesHalfRow(text, block);
    // In "2 3/154", the first row is a size, and has no gap.
    const bool isSize = block.blank == Blank::Gap && rows[1].packed &&
                        isSizeOf(rows[0], static_cast<int>(rows.size()), static_cast<int>(width));
    return isList || isDamaged || lacksRow || isSize;
}

Blank kindOfBlank(const Cell& blank) {
    if (blank.text.empty()) {
        return Blank::Gap;
    }
    return blank.value == 0 ? Blank::Written : Blank::SpareTile;
}

} // namespace

BoardFinder::BoardFinder(std::string_view text, std::optional<Shape> shape, Noise noise,
                         std::size_t firstLine)
    : text_(text), shape_(shape), noise_(noise), rows_(text, {}) {
    spelling_ = std::ranges::max(spellingsOf(text), {}, [&](Spelling spelling) { return meritOf(spelling); });
    rows_ = Rows(text, spelling_, firstLine);
}

/// Scores a spelling by the written cells that it puts into boards. One that finds no board scores its count
/// of different tiles, which is less than any board scores; it serves to explain the fault.
std::size_t BoardFinder::meritOf(Spelling spelling) const {
    BoardFinder trial = *this;
    trial.spelling_ = spelling;
    trial.rows_ = Rows(text_.substr(0, longestSample), spelling);
    std::bitset<mostCells + 1> tiles;
    for (const Row& row : trial.rows_.ahead()) {
        std::ranges::for_each(row.cells,
                              [&](const Cell& cell) { tiles.set(std::min(std::abs(cell.value), maxCells)); });
    }
    std::size_t cells = 0;
    while (const std::optional<Block> block = trial.nextBoard()) {
        const std::size_t count = block->board->cells().size();
        const std::string_view rest = trimmed(text_.substr(endIn(text_, block->text), longestSide), " \t,;|");
        // With # as the blank, the comment "# 1 2 3" is a 2x2 board. With # as a comment, so is what is left
        // of "1 2 3 4 # 5 6 7 8". Neither counts for its spelling.
        const bool byChance =
            block->isList && count == fewestCells && (block->text.starts_with("# ") || rest.starts_with('#'));
        cells += byChance ? 0 : count - (block->blank == Blank::Written ? 0 : 1);
    }
    return cells > 0 ? cells + tiles.size() : tiles.count();
}

std::optional<Block> BoardFinder::next() {
    constexpr std::size_t mostLeftovers = 16;
    while (found_.empty()) {
        const std::span<Row> rows = rows_.ahead();
        if (!leftovers_.empty() && (rows.empty() || leftovers_.size() == mostLeftovers)) {
            judgeLeftovers();
        } else if (rows.empty()) {
            return std::nullopt;
        } else if (const Finding finding = boardsAt(rows); finding.rows > 0) {
            rows_.skip(finding.rows);
            found_.assign(finding.boards.rbegin(), finding.boards.rend());
            beside_ = finding.boards[0];
            const Shape shape = beside_.board->shape();
            std::erase_if(leftovers_, [&](const Row& row) {
                return row.size() > 1 && isSizeOf(row, shape.rows(), shape.cols());
            });
            judgeLeftovers();
        } else {
            leftovers_.push_back(std::move(rows[0]));
            rows_.skip(1);
        }
    }
    const Block block = found_.back();
    found_.pop_back();
    return block;
}

std::optional<Block> BoardFinder::nextBoard() {
    std::optional<Block> block = next();
    while (block && !block->board) {
        block = next();
    }
    return block;
}

/// Reports the rows that are in no board as one damaged board, if they look like one, and forgets them.
void BoardFinder::judgeLeftovers() {
    for (std::span<const Row> rows(leftovers_); !rows.empty(); rows = rows.subspan(1)) {
        if (isMeantForBoard(rows, spelling_, beside_)) {
            found_.push_back({.text = spanning(rows[0].text(), rows.back().text()), .line = rows[0].line});
            break;
        }
    }
    leftovers_.clear();
}

/// Tries each way to write a board, on the rows at the front.
BoardFinder::Finding BoardFinder::boardsAt(std::span<const Row> rows) {
    // The first row may be one short, or have a number beside it, so the second has a say in the width.
    const auto [narrow, wide] = std::minmax({rows[0].size(), rows[rows.size() > 1 ? 1 : 0].size()});
    Finding finding = gridAt(rows, shape_ ? shape_->cols() : wide);
    if (finding.rows == 0 && !shape_ && (narrow < wide || noise_ == Noise::Much)) {
        finding = gridAt(rows, std::min(narrow, wide - 1));
    }
    if (const auto list = finding.rows == 0 ? listOf(rows[0], rows.subspan(1)) : std::nullopt) {
        finding = {{*list}, 1};
    }
    if (finding.rows == 0) {
        finding = columnAt(rows);
    }
    if (finding.rows == 0) {
        finding = sideBySideAt(rows);
    }
    return finding.rows > 1 && isSizeAbove(rows, finding.rows) ? Finding() : std::move(finding);
}

/// Whether the first of `height` rows that make a board is really the size of a board below it. In the lines
/// "3 2", "0 1", "2 3" and "4 5", the first two make a 2x2 board only by chance.
bool BoardFinder::isSizeAbove(std::span<const Row> rows, std::size_t height) {
    const Row& top = rows[0];
    const bool inBrackets = holdsAny(text_.substr(endIn(text_, top.text()), 1), ")]}");
    if (!top.aloneOnLine || inBrackets || !isSizeOf(top, top.cells.front().value, top.cells.back().value)) {
        return false;
    }
    const Finding below = boardsAt(rows.subspan(1));
    if (below.rows < height) {
        return false;
    }
    const Shape shape = below.boards[0].board->shape();
    return isSizeOf(top, shape.rows(), shape.cols()) && !rows[below.rows].afterEmptyLine;
}

/// The board that the cells make in so many rows, if any. One row is a list, and gets the shape that is asked
/// for, or else the squarest.
std::optional<Block> BoardFinder::blockOf(std::span<const Cell> cells, std::size_t rows,
                                          std::size_t line) const {
    const std::size_t cols = cells.size() / rows;
    const bool isList = rows == 1;
    if (!holdsEachTileOnce(cells) ||
        (isList ? shapesOf(cols).empty() : cols < minSide || cols > longestSide)) {
        return std::nullopt;
    }
    const Shape shape =
        isList ? shape_.value_or(shapesOf(cols)[0]) : Shape(static_cast<int>(rows), static_cast<int>(cols));
    if (shape_.value_or(shape) != shape || std::ssize(cells) != shape.cells()) {
        return std::nullopt;
    }
    std::array<Tile, mostCells> tiles{};
    std::ranges::transform(cells, tiles.begin(),
                           [&](const Cell& cell) { return static_cast<Tile>(tileOf(cell, cells)); });
    return Block{.board = Board(shape, std::span(tiles).first(cells.size())),
                 .text = spanning(cells.front().text, cells.back().text),
                 .line = line,
                 .isList = isList,
                 .packed = endIn(text_, cells[0].text) == placeIn(text_, cells[1].text) &&
                           !cells[0].text.empty() && !cells[1].text.empty(),
                 .blank = kindOfBlank(cells[std::ranges::find(tiles, 0) - tiles.begin()])};
}

/// The tallest grid of that width that is a board. It cannot go on past a row that repeats a tile.
BoardFinder::Finding BoardFinder::gridAt(std::span<const Row> rows, std::size_t width) const {
    if (width < minSide || width > longestSide) {
        return {};
    }
    std::bitset<mostCells + 1> seen;
    const auto isTile = [](const Cell& cell) { return cell.value > 0 && cell.value <= maxCells; };
    const auto repeats = [&](const Cell& cell) { return isTile(cell) && seen[cell.value]; };
    std::size_t height = 0;
    for (; height < std::min(rows.size(), longestSide); ++height) {
        const Row& row = rows[height];
        const bool fits = row.size() + 1 >= width && row.size() <= width + 2;
        const bool isApart = height > 0 && (row.afterHeading ||
                                            (row.line == rows[height - 1].line && !row.wordBefore.empty()));
        if (!fits || isApart || (row.size() == width && std::ranges::any_of(row.cells, repeats))) {
            break;
        }
        for (const Cell& cell : row.cells) {
            seen.set(isTile(cell) && row.size() == width ? cell.value : 0);
        }
    }
    for (; height >= minSide; --height) {
        if (const std::optional<Block> block = gridOf(rows.first(height), width)) {
            return {{*block}, height};
        }
    }
    return {};
}

/// A row that is too short may have a gap for the blank, and one that is too long a number beside its cells.
std::optional<Block> BoardFinder::gridOf(std::span<const Row> rows, std::size_t width) const {
    // With three rows on one line, the middle one shows the width, so that numbers may stand at the ends.
    const bool onOneLine = rows.size() > 2 && rows.front().line == rows.back().line;
    std::vector<Cell> cells;
    cells.reserve(rows.size() * width);
    bool leftOff = false;
    std::string_view wordWithin;
    std::optional<int> numberBeside;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Row& row = rows[index];
        const bool isLast = index + 1 == rows.size();
        // Full rows are all packed or all not, and a first row alone on its line does not go with two rows
        // that share a line. Both rules keep a size above a board from passing for its first row.
        if ((row.size() >= width && rows[0].size() >= width && row.packed != rows[0].packed) ||
            (index == 2 && row.line == rows[1].line && !onOneLine && rows[0].aloneOnLine)) {
            return std::nullopt;
        }
        if (row.size() < width) {
            const std::vector<std::size_t> gaps = gapsIn(text_, row, rows);
            leftOff = gaps.empty() && width > 2 && isLast && mayLeaveOffBlank(rows);
            if (gaps.size() != 1 && !leftOff) {
                return std::nullopt;
            }
            std::ranges::copy(withBlankAt(row, gaps.empty() ? row.size() : gaps[0]),
                              std::back_inserter(cells));
            continue;
        }
        const bool spareInFront = onOneLine ? index == 0 : row.size() > width && hasLabelInFront(row, index);
        if (row.size() > width) {
            const bool mayHaveSpare = noise_ == Noise::Much || (onOneLine && (index == 0 || isLast));
            if (row.packed || !mayHaveSpare) {
                return std::nullopt;
            }
            numberBeside = (spareInFront ? row.cells.front() : row.cells.back()).value;
        }
        const std::span all(row.cells);
        std::ranges::copy(spareInFront ? all.last(width) : all.first(width), std::back_inserter(cells));
        if (index > 0 && wordWithin.empty()) {
            wordWithin = row.wordBefore;
        }
    }
    std::optional<Block> block = blockOf(cells, rows.size(), rows[0].line);
    if (!block || isGridByChance(text_, *block, rows)) {
        return std::nullopt;
    }
    block->blank = leftOff ? Blank::LeftOff : block->blank;
    block->wordWithin = wordWithin;
    block->numberBeside = numberBeside;
    return block;
}

/// A list may have an empty cell, its size or its number before the board, and a length after it.
std::optional<Block> BoardFinder::listOf(const Row& row, std::span<const Row> later) {
    const std::span<const Cell> cells(row.cells);
    // "c0,c1,c2,c3" heads the columns of a table, and 1234 is only a number.
    const auto isName = [](const Cell& cell) {
        return isLetter(cell.text.front()) && isDigit(cell.text.back());
    };
    const bool isNumber = row.packed && cells.size() < shortestPackedBoard &&
                          std::ranges::min(cells, {}, &Cell::value).value > 0;
    if (cells.size() + 1 < fewestCells || std::ranges::all_of(cells, isName) || isNumber) {
        return std::nullopt;
    }
    const std::size_t count = shape_ ? shape_->cells() : squareBelow(cells.size() + 1);
    if (cells.size() + 1 == count && !hasZero(cells)) {
        if (const std::vector<std::size_t> gaps = gapsIn(text_, row, {}); gaps.size() == 1) {
            return blockOf(withBlankAt(row, gaps[0]), 1, row.line);
        }
    }
    const bool mayBeWhole = holdsEachTileOnce(cells) && (!shape_ || cells.size() == count);
    const bool beginsWithSize =
        std::cmp_equal(std::int64_t{cells[0].value} * cells[1].value + 2, cells.size());
    if (!mayBeWhole && !row.packed && beginsWithSize && holdsEachTileOnce(cells.subspan(2))) {
        return blockOf(cells.subspan(2), 1, row.line);
    }
    // Four numbers among others are a board too often by chance.
    const std::optional<std::size_t> place =
        count == fewestCells || row.packed ? std::nullopt : placeInList(cells, count, mayBeWhole, later);
    if (!place) {
        return blockOf(cells, 1, row.line);
    }
    listLength_ = cells.size();
    listPlace_ = *place;
    std::optional<Block> block = blockOf(cells.subspan(*place, count), 1, row.line);
    block->numberBeside = (*place > 0 ? cells.front() : cells.back()).value;
    return block;
}

/// Where a board of `count` cells begins among a few more numbers. If that could be at two places, or all of
/// the cells could be a board too, the other lists of that length decide.
std::optional<std::size_t> BoardFinder::placeInList(std::span<const Cell> cells, std::size_t count,
                                                    bool mayBeWhole, std::span<const Row> later) const {
    const std::size_t mostBeside = noise_ == Noise::Little ? 2 : 8;
    if (cells.size() <= count || cells.size() > count + mostBeside) {
        return std::nullopt;
    }
    unsigned places = placesOfBoard(cells, count);
    if (cells.size() == listLength_ && (noise_ == Noise::Little || !std::has_single_bit(places))) {
        places &= 1U << listPlace_;
        mayBeWhole = false;
    }
    const auto isSettled = [&] { return !mayBeWhole && std::has_single_bit(places); };
    for (; !later.empty() && places != 0 && !isSettled(); later = later.subspan(1)) {
        const bool isAlike = later[0].size() == cells.size() && !holdsEachTileOnce(later[0].cells);
        if (const unsigned both = isAlike ? places & placesOfBoard(later[0].cells, count) : 0; both != 0) {
            places = both;
            mayBeWhole = false;
        }
    }
    // Korf's lists have a number before each board, and a length after it.
    if (constexpr unsigned second = 1U << 1; cells.size() == count + 2 && (places & second) != 0) {
        places = second;
    }
    return isSettled() ? std::optional<std::size_t>(std::countr_zero(places)) : std::nullopt;
}

/// Reads a list with one number a line. The board is the whole column, or else a square of 3x3 or more at its
/// top, if the column is long enough for two such boards.
BoardFinder::Finding BoardFinder::columnAt(std::span<const Row> rows) const {
    std::vector<Cell> column;
    for (const Row& row : rows.first(std::min(rows.size(), 2 * mostCells))) {
        const bool isApart =
            !column.empty() && (row.afterHeading || (row.afterEmptyLine && column.size() > 1 &&
                                                     !rows[column.size() - 1].afterEmptyLine));
        if (row.size() > 1 || !row.aloneOnLine || isApart) {
            break;
        }
        column.push_back(row.cells[0]);
    }
    for (std::size_t count = std::min(column.size(), mostCells); count >= fewestCells; --count) {
        const bool ends = count == column.size() ||
                          (2 * count <= column.size() && count == squareBelow(count) && count > fewestCells);
        const auto block = ends ? blockOf(std::span(column).first(count), 1, rows[0].line) : std::nullopt;
        // Four numbers may be no more than the top of a damaged column.
        if (block && (count > fewestCells || !hasLoneWordBelow(text_, *block))) {
            return {{*block}, count};
        }
    }
    return {};
}

/// Finds boards that stand side by side: it joins the rows of each line, and cuts the lines into equal parts.
BoardFinder::Finding BoardFinder::sideBySideAt(std::span<const Row> rows) const {
    // Lists on one line may have their size before them.
    const Row& top = rows[0];
    if (const auto side = static_cast<std::size_t>(top.cells[0].value);
        side > minSide && side <= longestSide && top.size() > side * side && !top.packed) {
        const std::array<std::vector<Cell>, 1> rest{{{top.cells.begin() + 1, top.cells.end()}}};
        if (std::vector<Block> boards = partsOf(rest, side * side, top.line); !boards.empty()) {
            return {std::move(boards), 1};
        }
    }
    if (rows.size() > mostCells && rows[mostCells].line == top.line) {
        return {}; // Trying every width from each of so many rows would take long.
    }
    std::vector<std::vector<Cell>> lines;
    Finding tallest;
    for (std::size_t end = 0;
         end < rows.size() && lines.size() < longestSide && (end == 0 || !rows[end].afterHeading);) {
        const std::size_t first = end;
        std::vector<Cell>& cells = lines.emplace_back();
        for (; end < rows.size() && rows[end].line == rows[first].line && cells.size() <= 2 * mostCells;
             ++end) {
            cells.insert(cells.end(), rows[end].cells.begin(), rows[end].cells.end());
        }
        if (cells.size() != lines[0].size()) {
            break;
        }
        // A part is no wider than a row, unless each cell stands apart, as in "[8][6][7]".
        const std::size_t widest =
            end - first == cells.size() ? cells.size() : std::min(rows[first].size(), cells.size() / 2);
        const std::size_t least = lines.size() > 1 ? minSide : fewestCells + 1;
        for (std::size_t width = rows[first].packed ? rows[first].size() : least;
             width <= std::min(widest, mostCells); ++width) {
            if (std::vector<Block> boards = partsOf(lines, width, rows[0].line); !boards.empty()) {
                tallest = {std::move(boards), end};
            }
        }
    }
    return tallest;
}

/// Cuts lines of equal length into boards of that width. Gives none unless each part is a board.
std::vector<Block> BoardFinder::partsOf(std::span<const std::vector<Cell>> lines, std::size_t width,
                                        std::size_t firstLine) const {
    std::vector<Block> boards;
    for (std::size_t left = 0; lines[0].size() % width == 0 && left < lines[0].size(); left += width) {
        std::vector<Cell> part;
        for (const std::vector<Cell>& line : lines) {
            std::ranges::copy(std::span(line).subspan(left, width), std::back_inserter(part));
        }
        const std::optional<Block> block = blockOf(part, lines.size(), firstLine);
        if (!block) {
            return {};
        }
        boards.push_back(*block);
    }
    return boards;
}

} // namespace slidestar
