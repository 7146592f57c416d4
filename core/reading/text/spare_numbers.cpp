#include "core/reading/text/spare_numbers.h"

#include "core/reading/text/goal_text.h"
#include "core/reading/text/grid_fault.h"

namespace slidestar {

namespace {

/// Whether the one extra number is the first or the last. Nothing if either would do, or neither.
std::optional<bool> extraLeads(std::span<const int> values) {
    const bool leading = isArrangement(values.subspan(1));
    return leading == isArrangement(values.first(values.size() - 1)) ? std::nullopt : std::optional(leading);
}

/// The header with one more row, if that could be its next.
std::optional<Header> extended(Header header, const Row& row) {
    const Token& first = row.cells.front();
    const Token& last = row.cells.back();
    if (first.text == "-1" && row.cells.size() == 1 && header.line > 0) {
        return header;
    }
    const bool alone = row.cells.size() == 1 || last.text == "-1";
    const bool isNumber = alone && digitsIn(first.text) == std::ssize(first.text);
    if (header.shape || header.numbers.size() > 3) {
        return std::nullopt;
    }
    if (isNumber) {
        header.numbers.push_back(first.value);
    } else {
        header.shape = shapeIn(alone ? first.text : concat(first.value, 'x', last.value));
        header.rowsFirst = alone;
    }
    header.line = header.line > 0 ? header.line : row.line;
    return isNumber || header.shape ? std::optional(header) : std::nullopt;
}

bool endsBlock(const Row* next) {
    return next == nullptr || next->cells.empty() || next->afterGap || next->opens || !next->before.empty();
}

/// A size or a count may make a narrow board by `chance` with the rows below it. It is no part of that if it
/// describes what follows it, or if it stands above a whole board and would else leave the end of a column
/// over.
bool headsBoard(const Header& header, const Grid& chance, Rows& rows, std::optional<Shape> wanted) {
    for (std::size_t first = 1; first <= 2 && rows.peek(first) != nullptr && !rows.peek(first)->cells.empty();
         ++first) {
        const Finding below = boardsAt(rows, first, header.shape ? header.shape : wanted);
        const auto others = below.found() ? header.leftOver(below.grids[0].board->shape()) : std::nullopt;
        const bool describes = first == 1 && (header.shape || others == header.numbers.size() - 1);
        if (others &&
            (describes || (chance.widths.size() == 1 && endsBlock(rows.peek(first + below.rows))))) {
            return true;
        }
    }
    return false;
}

} // namespace

bool Header::take(Rows& rows, const Finding& finding, std::optional<Shape> wanted) {
    const Row& row = *rows.peek();
    const Row* const next = rows.peek(finding.found() ? finding.rows : 1);
    if (row.cells.size() > 2 || row.bracketed || !row.stray.empty() ||
        holdsAny(row.cells.back().after, "/") ||
        (finding.found() && (finding.rows == 1 || endsBlock(next)))) {
        return false;
    }
    std::optional<Header> longer = extended(*this, row);
    if (!longer || (finding.found() && !headsBoard(*longer, finding.grids[0], rows, wanted))) {
        return false;
    }
    // A row that is as long as those below it, or one long word, is more likely meant for tiles.
    const std::vector<std::size_t>& widths = finding.grids[0].widths;
    const bool alike = finding.rows > 1 && (widths.size() == 1 || (widths[0] > 1 && widths[0] == widths[1]));
    const bool boardLong = row.cells.size() == 1 ? !longer->shape && row.cells[0].text.size() >= 4 &&
                                                       (endsBlock(next) || next->cells.size() == 1)
                                                 : next == nullptr;
    if (!finding.found() && !likelierFault && (alike || boardLong)) {
        longer->likelierFault = faultOf(finding, rows, wanted, likelyShape());
    }
    *this = *longer;
    return true;
}

std::optional<Shape> Header::likelyShape() const {
    return shape || numbers.empty() ? shape : shapeIn(std::to_string(numbers.back()));
}

std::optional<std::size_t> Header::leftOver(Shape board) const {
    const auto areSides = [&](int one, int other) {
        return std::minmax(one, other) == std::minmax<int>(board.rows(), board.cols());
    };
    const std::size_t count = numbers.size();
    if (shape) {
        return *shape == board || (!rowsFirst && areSides(shape->rows(), shape->cols()))
                   ? std::optional(count)
                   : std::nullopt;
    }
    if (count >= 2 && areSides(numbers[count - 2], numbers[count - 1])) {
        return count - 2;
    }
    // A 3 or a 4 on top of 2x2 is more likely what is left of a row than a count of tiles or cells.
    const int last = count > 0 ? numbers.back() : 0;
    const bool counts = board.rows() > 2 && (last == board.cells() || last == board.cells() - 1);
    return board.rows() == board.cols() && (last == board.rows() || counts) ? count - 1 : count;
}

ParseError Header::mismatch(Shape board, std::size_t boardLine) const {
    const std::optional<std::size_t> others = leftOver(board);
    if (likelierFault) {
        return *likelierFault;
    }
    if (!others || (!shape && others == numbers.size() && likelyShape())) {
        return ParseError(boardLine, "the size line says ", toText(*likelyShape()), ", but the board is ",
                          toText(board));
    }
    return ParseError(line, numbers[*others - 1], " is neither the board's size nor the number of boards");
}

void NumberedList::dropExtras(Grid& grid, std::optional<Shape> shape, Rows& rows, bool alone) {
    const std::vector<int> all = grid.values();
    const std::span values(all);
    const int cells = shape ? shape->cells() : sideBelow(all.size()) * sideBelow(all.size());
    const int extra = static_cast<int>(values.size()) - cells;
    const bool couldBeRectangle = !shape && !numberLeads && values.size() % 2 == 0 && isArrangement(values);
    if (extra < 1 || extra > 2 || cells <= 4 || couldBeRectangle || std::ranges::max(values) == noTile ||
        (!isArrangement(values.subspan(1, cells)) && (extra != 1 || !isArrangement(values.first(cells))))) {
        return;
    }
    std::optional<bool> leads = extra == 2 ? true : numberLeads ? numberLeads : extraLeads(values);
    // Where the first number equals the last, both readings give a board, and the other lines decide.
    constexpr std::size_t linesToConsult = 20;
    for (std::size_t ahead = 1; !leads && ahead <= linesToConsult && rows.peek(ahead) != nullptr; ++ahead) {
        if (rows.peek(ahead)->cells.size() == values.size()) {
            leads = extraLeads(Grid(rows.peek(ahead)->cells, shape).values());
        }
    }
    // On a small board, a small number too many is more likely a slip.
    const std::size_t line = rows.peek()->line;
    if (!leads || (alone && cells < 16 && (*leads ? values.front() : values.back()) <= cells)) {
        throw ParseError(
            line, values.size(), " numbers are ", extra, " too many for a board of ", cells, " cells",
            leads ? "" : ": the first could be the board's number, or the last its solution's length");
    }
    if (note.empty()) {
        note = concat("line ", line, ": took the ",
                      extra == 2 ? "first and last numbers for the board's number and length"
                      : *leads   ? "first number for the board's number"
                                 : "last number for the solution's length",
                      ", not for a tile");
    }
    numberLeads = extra == 1 ? leads : numberLeads;
    const auto first = grid.cells.begin() + (*leads ? 1 : 0);
    grid = Grid({first, first + cells}, shape);
}

} // namespace slidestar
