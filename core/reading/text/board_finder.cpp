#include "core/reading/text/board_finder.h"

#include <bitset>
#include <utility>

namespace slidestar {

namespace {

/// Appends the cells of a row, if there is one: with `packed`, a cell for each character. Returns how many.
std::ptrdiff_t append(std::vector<Token>& cells, Rows& rows, std::size_t index, bool packed) {
    const std::size_t before = cells.size();
    const Row* const row = rows.peek(index);
    cells.reserve(48);
    for (const Token& token : row != nullptr ? std::span(row->cells) : std::span<const Token>()) {
        const std::vector<int> values = packed ? rows.tokenizer.unpack(token.text) : std::vector<int>();
        cells.push_back(token);
        for (std::size_t at = 0; at < values.size(); ++at) {
            if (at > 0) {
                cells.push_back(
                    {token.text, {}, token.after, token.line, token.column + at, Token::Kind::Packed});
            }
            cells.back().value = values[at];
        }
    }
    return static_cast<std::ptrdiff_t>(cells.size() - before);
}

/// Whether the cells of `taken` rows could be all of a board, perhaps with a fault.
bool couldBeWhole(std::span<const Token> cells, std::size_t taken, std::optional<Shape> shape) {
    const auto tooLarge =
        std::ranges::count_if(cells, [&](const Token& cell) { return cell.value > std::ssize(cells) + 1; });
    return cells.size() == 3 ? Grid({cells.begin(), cells.end()}, shape).board.has_value()
                             : cells.size() > 3 && tooLarge <= (taken == 1 ? 2 : 0);
}

/// A grid goes on for as long as its rows bring new tiles, or it cannot be whole without them.
Finding gridAt(Rows& rows, std::size_t first, std::optional<Shape> shape, bool packed) {
    std::vector<Token> cells;
    std::bitset<128> seen; // tiles, and above them letters
    const auto bitOf = [](const Token& cell) {
        return cell.value < 0 ? maxCells - cell.value : std::min(cell.value, maxCells);
    };
    const auto isKnown = [&](const Token& cell) { return cell.value < maxCells && seen[bitOf(cell)]; };
    std::size_t taken = 1;
    std::ptrdiff_t width = append(cells, rows, first, packed);
    for (; width <= maxCells && std::cmp_less_equal(taken, width > 1 ? maxSide : maxCells); ++taken) {
        std::for_each(cells.end() - width, cells.end(), [&](const Token& cell) { seen.set(bitOf(cell)); });
        const Row* const next = rows.peek(first + taken);
        if (next == nullptr || next->cells.empty() || (next->opens && !rows.peek(first)->bracketed)) {
            break;
        }
        const std::ptrdiff_t added = append(cells, rows, first + taken, packed);
        const auto end = cells.end() - added;
        const bool sizeLine = added == 1 && (end->value > maxCells || (width > 1 && (seen[0] || width > 2)));
        const bool mostlyNew = 2 * std::count_if(end, cells.end(), isKnown) < added;
        const bool fits = mostlyNew && std::abs(added - width) <= 1 && !sizeLine && !next->opens;
        if (!fits && (width > maxSide || (taken > 1 && next->afterGap) ||
                      couldBeWhole({cells.begin(), end}, taken, shape))) {
            cells.erase(end, cells.end());
            break;
        }
        width = added;
    }
    Finding finding{{}, taken};
    finding.grids.emplace_back(std::move(cells), shape);
    return finding;
}

/// Two boards that share their lines, of which each has half.
std::optional<Finding> sideBySideAt(Rows& rows, std::size_t first, std::optional<Shape> shape, bool packed) {
    std::optional<Finding> largest;
    std::array<std::vector<Token>, 2> halves;
    // A half that has a tile twice cannot become a board.
    const auto isFull = [](const std::vector<Token>& half) {
        return half.size() >= maxCells ||
               (!half.empty() && std::ranges::count(half, half.back().value, &Token::value) > 1);
    };
    for (std::size_t end = first; rows.peek(end) != nullptr && !isFull(halves[0]);) {
        std::vector<Token> line;
        for (const std::size_t number = rows.peek(end)->line;
             rows.peek(end) != nullptr && rows.peek(end)->line == number && line.size() < longestRow;) {
            append(line, rows, end++, packed);
        }
        if (line.size() < 4 || line.size() % 2 != 0 || (!halves[0].empty() && line.size() / 2 > maxSide)) {
            break;
        }
        const auto middle = line.begin() + std::ssize(line) / 2;
        middle->beginsRow = true;
        halves[0].insert(halves[0].end(), line.begin(), middle);
        halves[1].insert(halves[1].end(), middle, line.end());
        // Four numbers in a flat list are a board too often by chance.
        if (Finding both{{{halves[0], shape}, {halves[1], shape}}, end - first};
            both.found() && both.grids[1].board &&
            (halves[0].size() > 4 || both.grids[0].widths.size() > 1)) {
            largest = std::move(both);
        }
    }
    return largest;
}

} // namespace

Finding boardsAt(Rows& rows, std::size_t first, std::optional<Shape> shape) {
    const std::vector<Token>& top = rows.peek(first)->cells;
    // "867" is no tile, so it is three; "12" may be one or two.
    const auto isLong = [](const Token& cell) {
        return cell.value > maxCells || (cell.text.size() == 3 && digitsIn(cell.text) == 3);
    };
    const bool packed =
        top.size() <= 4 && std::ranges::all_of(top, isLong) && !rows.tokenizer.unpack(top[0].text).empty();
    Finding likeliest = gridAt(rows, first, shape, packed);
    if (likeliest.found() || top.size() > longestRow) {
        return likeliest;
    }
    if (packed || (top.size() <= 8 && top[0].text.size() > 1)) {
        if (Finding other = gridAt(rows, first, shape, !packed); other.found()) {
            return other;
        }
    }
    std::optional<Finding> both = sideBySideAt(rows, first, shape, packed);
    return both ? std::move(*both) : std::move(likeliest);
}

std::vector<Grid> findBoards(std::string_view text, std::optional<Shape> shape) {
    std::vector<Grid> boards;
    for (Rows rows{Tokenizer(text)}; rows.peek() != nullptr;) {
        const Finding finding = rows.peek()->cells.empty() ? Finding() : boardsAt(rows, 0, shape);
        const bool found = !finding.grids.empty() && finding.found();
        boards.insert(boards.end(), finding.grids.begin(),
                      found ? finding.grids.end() : finding.grids.begin());
        rows.skip(found ? finding.rows : 1);
    }
    return boards;
}

} // namespace slidestar
