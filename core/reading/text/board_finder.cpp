#include "core/reading/text/board_finder.h"

#include <bit>
#include <bitset>
#include <cmath>
#include <iterator>
#include <utility>

namespace slidestar {

namespace {

constexpr std::size_t fewestCells = 4;
constexpr std::size_t mostCells = maxCells;
constexpr std::size_t longestSide = maxSide;

bool hasZero(std::span<const Cell> cells) {
    return std::ranges::count(cells, 0, &Cell::value) > 0;
}

/// The room before a row's cell at `place`, or after its last. An empty cell counts as much as two spaces.
std::ptrdiff_t roomAt(std::string_view text, const Row& row, std::size_t place, std::string_view padding,
                      bool countsSpaces) {
    const std::size_t begin = place > 0
                                  ? endIn(text, row.cells[place - 1].text)
                                  : text.substr(0, placeIn(text, row.text())).find_last_not_of(padding) + 1;
    const std::size_t end =
        place < row.size() ? placeIn(text, row.cells[place].text) : text.find_first_not_of(padding, begin);
    const std::string_view gap = text.substr(begin, end - begin);
    // At the row's ends, the room must reach to a mark, and not to a word. One space follows a label.
    const std::size_t beyond = place == 0 ? begin - 1 : place == row.size() ? end : text.size();
    const std::string_view edge = text.substr(std::min(beyond, text.size()), 1);
    if (!edge.empty() && !holdsAny(edge, rowMarks) && !holdsAny(edge, ";|#")) {
        return 0;
    }
    const auto endsCell = [](char c) { return holdsAny(",;|\t-", {&c, 1}); };
    return 2 * std::ranges::count_if(gap, endsCell) +
           (countsSpaces ? std::ranges::count(gap, ' ') - (holdsAny(edge, ":=") ? 1 : 0) : 0);
}

/// The places where a row that is one short has more room than the other rows have, by empty cells or else by
/// spaces. A list has no others, but one divider between two cells and none at its ends.
std::vector<std::size_t> gapsIn(std::string_view text, const Row& row, std::span<const Row> rows) {
    // On one line, a semicolon or a bar that divides no cells divides the rows.
    const auto dividesCells = [](const Row& one) { return one.aloneOnLine || holdsAny(one.text(), ";|"); };
    const std::string_view padding =
        dividesCells(row) || std::ranges::any_of(rows, dividesCells) ? " \t\"',-;|" : " \t\"',-";
    std::vector<std::size_t> places;
    for (const bool countsSpaces : {false, true}) {
        for (std::size_t place = 0; place <= row.size(); ++place) {
            const std::ptrdiff_t room = roomAt(text, row, place, padding, countsSpaces);
            const auto isNarrower = [&](const Row& other) {
                return &other == &row ||
                       roomAt(text, other, place < row.size() ? place : other.size(), padding, countsSpaces) +
                               (other.packed ? 1 : 2) <=
                           room;
            };
            if (rows.empty() ? room >= (place % row.size() == 0 ? 2 : 4)
                             : std::ranges::all_of(rows, isNarrower)) {
                places.push_back(place);
            }
        }
        if (!places.empty() || rows.empty()) {
            break;
        }
    }
    return places;
}

/// The cells of a row, with the blank at that place.
std::vector<Cell> withBlankAt(const Row& row, std::size_t place) {
    std::vector<Cell> cells = row.cells;
    cells.insert(
        cells.begin() + static_cast<std::ptrdiff_t>(place),
        {place < row.size() ? cells[place].text.substr(0, 0) : row.text().substr(row.text().size()), 0});
    return cells;
}

/// A bit for each place at which `count` of the cells are a board. Where a 0 is written, it is the blank.
unsigned placesOfBoard(std::span<const Cell> cells, std::size_t count) {
    unsigned places = 0;
    for (std::size_t place = 0; place + count <= cells.size(); ++place) {
        const std::span part = cells.subspan(place, count);
        places |= hasZero(part) == hasZero(cells) && holdsEachTileOnce(part) ? 1U << place : 0;
    }
    return places;
}

/// Whether all but one of the cells are different tiles of a board with as many cells.
bool isNearlyBoard(const Row& row) {
    std::bitset<mostCells + 1> seen;
    for (const Cell& cell : row.cells) {
        seen.set(std::abs(cell.value) <= std::min(maxCells, static_cast<int>(row.size()))
                     ? std::abs(cell.value)
                     : 0);
    }
    return row.size() >= fewestCells && seen.count() + 1 >= row.size();
}

/// Whether rows that are in no board begin with what was meant for one, rather than with some numbers. One
/// row is enough if it is like those of the board `beside` it.
bool isMeantForBoard(std::span<const Row> rows, Spelling spelling, const Block& beside) {
    const auto isTile = [&](const Cell& cell) {
        return cell.value > 0 || (cell.value < 0 && (spelling.lettered || rows[0].packed));
    };
    const auto isRow = [&](const Row& row) {
        return row.size() > 1 && std::ranges::any_of(row.cells, isTile);
    };
    const auto isLone = [&](const Row& row) {
        return row.size() == 1 && row.aloneOnLine && (&row == rows.data() || !row.afterHeading);
    };
    const Row& first = rows[0];
    if (!isRow(first)) {
        return rows.size() >= fewestCells && std::ranges::all_of(rows.first(fewestCells), isLone);
    }
    const bool hasSecond =
        rows.size() > 1 && isRow(rows[1]) && first.packed == rows[1].packed && !rows[1].afterHeading;
    if (hasSecond && (rows[1].wordBefore.empty() || (first.size() > 2 && !first.packed))) {
        return true;
    }
    const bool hasRows =
        beside.board && (!beside.isList || (beside.board->cells().size() == fewestCells && !beside.packed));
    const std::size_t width =
        hasRows && first.packed == beside.packed ? beside.board->shape().cols() : mostCells;
    if (first.packed) {
        return (first.size() == width && !first.amongWords) || isNearlyBoard(first) ||
               (first.aloneOnLine && digitsIn(first.text()) >= 9);
    }
    // Names such as "c1,c2,c3" head columns, and "tiles moved: 5 8 7 4" is a remark.
    const bool names = !spelling.lettered && std::ranges::all_of(first.cells, [](const Cell& cell) {
        return isLetter(cell.text[0]);
    });
    const bool remark =
        !first.wordBefore.empty() &&
        spanning(first.wordBefore, first.text()).substr(first.wordBefore.size()).starts_with(": ") &&
        roleOf(first.wordBefore) == Role::None && !isNearlyBoard(first);
    return first.size() >= std::min<std::size_t>(width, first.amongWords ? 4 : 3) && !names && !remark;
}

} // namespace

std::vector<int> tilesOf(std::span<const Cell> cells) {
    const auto count = static_cast<int>(cells.size());
    std::vector<int> tiles(cells.size());
    std::ranges::transform(cells, tiles.begin(), [&](const Cell& cell) {
        const bool isNeeded = cell.value < 0 && -cell.value < count &&
                              std::ranges::count(cells, -cell.value, &Cell::value) == 0;
        return isNeeded ? -cell.value : std::max(cell.value, 0);
    });
    if (std::ranges::count(tiles, 0) == 0 && std::ranges::count(tiles, count) == 1) {
        std::ranges::replace(tiles, count, 0);
    }
    return tiles;
}

bool holdsEachTileOnce(std::span<const Cell> cells) {
    if (cells.size() < fewestCells || cells.size() > mostCells ||
        std::ranges::max(cells, {}, &Cell::value).value > std::ssize(cells)) {
        return false;
    }
    std::bitset<mostCells + 1> seen;
    for (const int tile : tilesOf(cells)) {
        seen[tile] = true;
    }
    return seen.count() == cells.size() && !seen[cells.size()];
}

std::vector<Shape> shapesOf(std::size_t count) {
    std::vector<Shape> shapes;
    for (int rows = minSide; rows <= maxSide && count <= mostCells; ++rows) {
        if (const int cols = static_cast<int>(count) / rows;
            count % rows == 0 && cols >= minSide && cols <= maxSide) {
            shapes.emplace_back(rows, cols);
        }
    }
    std::ranges::sort(shapes, {},
                      [](Shape shape) { return std::pair(shape.rows() + shape.cols(), shape.rows()); });
    return shapes;
}

bool isSizeOf(const Row& row, int rows, int cols) {
    const bool isPair = row.size() <= 2 || (row.size() == 3 && row.cells[1].text == "x");
    return isPair && std::min(rows, cols) >= minSide &&
           std::minmax({row.cells.front().value, row.cells.back().value}) == std::minmax({rows, cols});
}

std::size_t squareBelow(std::size_t count) {
    const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(count)));
    return side * side;
}

BoardFinder::BoardFinder(std::string_view text, std::optional<Shape> shape, Noise noise,
                         std::size_t firstLine)
    : text_(text), shape_(shape), noise_(noise), rows_(text, {}) {
    spelling_ = std::ranges::max(spellingsOf(text), {}, [&](Spelling spelling) { return meritOf(spelling); });
    rows_ = Rows(text, spelling_, firstLine);
}

/// The best spelling puts the most written cells into boards. If none finds a board, the best has the most
/// different tiles, and so shows the true fault.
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
        // Both the comment "# 1 2 3" and the words before that of "1 2 3 4 # 5 6 7 8" are a board by chance.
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

void BoardFinder::judgeLeftovers() {
    for (std::span<const Row> rows(leftovers_); !rows.empty(); rows = rows.subspan(1)) {
        if (isMeantForBoard(rows, spelling_, beside_)) {
            found_.push_back({.text = spanning(rows[0].text(), rows.back().text()), .line = rows[0].line});
            break;
        }
    }
    leftovers_.clear();
}

BoardFinder::Finding BoardFinder::boardsAt(std::span<const Row> rows) {
    const auto [narrow, wide] = std::minmax({rows[0].size(), rows[rows.size() > 1 ? 1 : 0].size()});
    Finding finding = gridAt(rows, shape_ ? shape_->cols() : wide);
    if (finding.rows == 0 && !shape_ && (narrow < wide || noise_ == Noise::Much)) {
        finding = gridAt(rows, std::min(narrow, wide - 1));
    }
    if (const auto list = finding.rows == 0 ? listOf(rows[0], rows.subspan(1)) : std::nullopt) {
        finding = {{*list}, 1};
    }
    finding = finding.rows > 0 ? std::move(finding) : columnAt(rows);
    finding = finding.rows > 0 ? std::move(finding) : sideBySideAt(rows);
    // A size can make a board by chance with the first rows of the one below it.
    const Row& top = rows[0];
    if (finding.rows > 1 && top.aloneOnLine &&
        isSizeOf(top, top.cells.front().value, top.cells.back().value)) {
        const Finding below = boardsAt(rows.subspan(1));
        if (below.rows >= finding.rows &&
            isSizeOf(top, below.boards[0].board->shape().rows(), below.boards[0].board->shape().cols()) &&
            !rows[below.rows].afterEmptyLine) {
            return {};
        }
    }
    return finding;
}

/// With one row, the cells are a list.
std::optional<Block> BoardFinder::blockOf(std::span<const Cell> cells, std::size_t rows,
                                          std::size_t line) const {
    const std::size_t cols = cells.size() / rows;
    if (!holdsEachTileOnce(cells) ||
        (rows > 1 ? cols < minSide || cols > longestSide : shapesOf(cols).empty())) {
        return std::nullopt;
    }
    const Shape shape = rows > 1 ? Shape(static_cast<int>(rows), static_cast<int>(cols))
                        : shape_ ? *shape_
                                 : shapesOf(cols)[0];
    if (shape_.value_or(shape) != shape || std::ssize(cells) != shape.cells()) {
        return std::nullopt;
    }
    const std::vector<int> tiles = tilesOf(cells);
    const Cell& blank = cells[std::ranges::find(tiles, 0) - tiles.begin()];
    return Block{.board = Board(shape, std::vector<Tile>(tiles.begin(), tiles.end())),
                 .text = spanning(cells.front().text, cells.back().text),
                 .line = line,
                 .isList = rows == 1,
                 .packed = endIn(text_, cells[0].text) == placeIn(text_, cells[1].text) &&
                           !cells[0].text.empty() && !cells[1].text.empty(),
                 .blank = blank.text.empty() ? Blank::Gap
                          : blank.value != 0 ? Blank::SpareTile
                                             : Blank::Written};
}

/// The tallest grid of that width that is a board. It cannot go on past a row that repeats a tile.
BoardFinder::Finding BoardFinder::gridAt(std::span<const Row> rows, std::size_t width) const {
    std::bitset<mostCells + 1> seen;
    std::size_t height = 0;
    for (; height < std::min(rows.size(), longestSide) && width >= minSide && width <= longestSide;
         ++height) {
        const Row& row = rows[height];
        const auto isTile = [](const Cell& cell) { return cell.value > 0 && cell.value <= maxCells; };
        const auto repeats = [&](const Cell& cell) { return isTile(cell) && seen[cell.value]; };
        if (row.size() + 1 < width || row.size() > width + 2 ||
            (height > 0 &&
             (row.afterHeading || (row.line == rows[height - 1].line && !row.wordBefore.empty()))) ||
            (row.size() == width && std::ranges::any_of(row.cells, repeats))) {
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
        // A size is no first row of the packed rows, or of the line of rows, below it.
        if ((row.size() >= width && rows[0].size() >= width && row.packed != rows[0].packed) ||
            (index == 2 && row.line == rows[1].line && !onOneLine && rows[0].aloneOnLine)) {
            return std::nullopt;
        }
        if (row.size() < width) {
            const std::vector<std::size_t> gaps = gapsIn(text_, row, rows);
            leftOff = gaps.empty() && isLast && width > 2 && !row.packed && !row.amongWords &&
                      row.line > rows[index - 1].line;
            if (gaps.size() != 1 && !leftOff) {
                return std::nullopt;
            }
            std::ranges::copy(withBlankAt(row, gaps.empty() ? row.size() : gaps[0]),
                              std::back_inserter(cells));
            continue;
        }
        bool spareLeads = onOneLine && index == 0;
        if (row.size() > width) {
            const Cell& front = row.cells.front();
            if (row.packed || !(noise_ == Noise::Much || (onOneLine && (index == 0 || isLast)))) {
                return std::nullopt;
            }
            const bool numbersRow =
                std::cmp_equal(front.value, index) || std::cmp_equal(front.value, index + 1);
            spareLeads = spareLeads || (!onOneLine && !isLetter(row.cells.back().text[0]) &&
                                        (numbersRow || isLetter(front.text[0])));
            numberBeside = (spareLeads ? front : row.cells.back()).value;
        }
        const std::span own =
            spareLeads ? std::span(row.cells).last(width) : std::span(row.cells).first(width);
        cells.insert(cells.end(), own.begin(), own.end());
        wordWithin = index > 0 && wordWithin.empty() ? row.wordBefore : wordWithin;
    }
    std::optional<Block> block = blockOf(cells, rows.size(), rows[0].line);
    // "1234 5678" is more likely a list with a space for its blank than two rows with none.
    if (!block || (rows[0].packed && block->text.size() == cells.size() + 1 && block->text[width] == ' ' &&
                   !hasZero(cells))) {
        return std::nullopt;
    }
    // Beside two rows with no written blank, a word that is no label is more likely a damaged cell.
    if (rows.size() == 2 && block->blank != Blank::Written && (rows[0].amongWords || rows[1].amongWords) &&
        roleOf(rows[0].wordBefore) == Role::None) {
        return std::nullopt;
    }
    block->blank = leftOff ? Blank::LeftOff : block->blank;
    block->wordWithin = wordWithin;
    block->numberBeside = numberBeside;
    return block;
}

/// A list may have an empty cell, its size or its number before the board, and a length after it. If the
/// board could begin at two places, the other lists of that length decide.
std::optional<Block> BoardFinder::listOf(const Row& row, std::span<const Row> later) {
    const std::span<const Cell> cells(row.cells);
    const auto isName = [](const Cell& cell) {
        return isLetter(cell.text.front()) && isDigit(cell.text.back());
    };
    // "c0,c1,c2,c3" heads the columns of a table, and 1234 is only a number.
    if (cells.size() + 1 < fewestCells || std::ranges::all_of(cells, isName) ||
        (row.packed && cells.size() < 9 && std::ranges::min(cells, {}, &Cell::value).value > 0)) {
        return std::nullopt;
    }
    const std::size_t count = shape_ ? shape_->cells() : squareBelow(cells.size() + 1);
    if (const auto gaps = cells.size() + 1 == count ? gapsIn(text_, row, {}) : std::vector<std::size_t>();
        gaps.size() == 1 && !hasZero(cells)) {
        return blockOf(withBlankAt(row, gaps[0]), 1, row.line);
    }
    bool mayBeWhole = holdsEachTileOnce(cells) && (!shape_ || cells.size() == count);
    if (!mayBeWhole && !row.packed &&
        std::cmp_equal(std::int64_t{cells[0].value} * cells[1].value + 2, cells.size()) &&
        holdsEachTileOnce(cells.subspan(2))) {
        return blockOf(cells.subspan(2), 1, row.line);
    }
    // Four numbers among others are a board too often by chance.
    const std::size_t mostBeside = count == fewestCells || row.packed ? 0 : noise_ == Noise::Little ? 2 : 8;
    unsigned places =
        cells.size() > count && cells.size() <= count + mostBeside ? placesOfBoard(cells, count) : 0;
    if (cells.size() == listLength_ && (noise_ == Noise::Little || !std::has_single_bit(places))) {
        places &= 1U << listPlace_;
        mayBeWhole = mayBeWhole && places == 0;
    }
    for (; !later.empty() && places != 0 && (mayBeWhole || !std::has_single_bit(places));
         later = later.subspan(1)) {
        const bool isAlike = later[0].size() == cells.size() && !holdsEachTileOnce(later[0].cells);
        if (const unsigned both = isAlike ? places & placesOfBoard(later[0].cells, count) : 0; both != 0) {
            places = both;
            mayBeWhole = false;
        }
    }
    places =
        cells.size() == count + 2 && (places & 2U) != 0 ? 2U : places; // These are Korf's number and length.
    if (mayBeWhole || !std::has_single_bit(places)) {
        return blockOf(cells, 1, row.line);
    }
    listLength_ = cells.size();
    listPlace_ = static_cast<std::size_t>(std::countr_zero(places));
    std::optional<Block> block = blockOf(cells.subspan(listPlace_, count), 1, row.line);
    block->numberBeside = (listPlace_ > 0 ? cells.front() : cells.back()).value;
    return block;
}

/// One number a line is a list too. It takes all of its column, unless that has room for another.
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
        if (const auto block =
                ends ? blockOf(std::span(column).first(count), 1, rows[0].line) : std::nullopt) {
            return {{*block}, count};
        }
    }
    return {};
}

/// Boards that share their lines, of which each has an equal part, whatever divides them.
BoardFinder::Finding BoardFinder::sideBySideAt(std::span<const Row> rows) const {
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
        const std::size_t narrowest = rows[first].packed ? rows[first].size()
                                      : lines.size() > 1 ? minSide
                                                         : fewestCells + 1;
        for (std::size_t width = narrowest; width <= std::min(widest, mostCells); ++width) {
            Finding all{{}, end};
            for (std::size_t left = 0;
                 cells.size() % width == 0 && left == all.boards.size() * width && left < cells.size();
                 left += width) {
                std::vector<Cell> part;
                for (const std::vector<Cell>& line : lines) {
                    std::ranges::copy(std::span(line).subspan(left, width), std::back_inserter(part));
                }
                if (const std::optional<Block> block = blockOf(part, lines.size(), rows[0].line)) {
                    all.boards.push_back(*block);
                }
            }
            tallest = all.boards.size() * width == cells.size() ? all : tallest;
        }
    }
    return tallest;
}

} // namespace slidestar
