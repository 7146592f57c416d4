#include "core/reading/text/grid.h"

#include <bitset>
#include <cmath>
#include <utility>

namespace slidestar {

namespace {

/// From the weakest to the strongest. The characters of a packed word have nothing between them.
enum class Divider : std::uint8_t { Nothing, Space, Semicolon, Bar, RowEnd };

Divider dividerOf(const Token& cell) {
    Divider divider = cell.before.empty() && cell.column > 1 ? Divider::Nothing : Divider::Space;
    for (const char c : cell.before) {
        divider = std::max(divider, c == ';' ? Divider::Semicolon : c == '|' ? Divider::Bar : Divider::Space);
    }
    return cell.beginsRow ? Divider::RowEnd : divider;
}

/// The room before a row's cell at `place`, or after its last, up to one of the `ends` of a row. An empty
/// cell counts as much as two spaces.
std::ptrdiff_t roomAt(std::span<const Token> row, std::size_t place, std::string_view ends, bool spaces) {
    std::string_view gap = place < row.size() ? row[place].before : row.back().after;
    const bool afterLabel = place == 0 && holdsAny(gap, labelMarks) && !holdsAny(gap, "[({");
    gap = place == 0 ? gap.substr(gap.find_last_of(ends) + 1) : gap.substr(0, gap.find_first_of(ends));
    const auto endsCell = [](char c) { return holdsAny(",;|\t-", {&c, 1}); };
    return (spaces ? std::ranges::count(gap, ' ') - (afterLabel ? 1 : 0) : 0) +
           2 * std::ranges::count_if(gap, endsCell);
}

/// The places where a row has room for a tile more than the other rows have there. Without `spaces`, only an
/// empty cell counts.
std::vector<std::size_t> gapsIn(std::span<const Token> row, const std::vector<std::span<const Token>>& others,
                                Divider divider, bool spaces) {
    const std::string ends = concat(bracketsAndMarks, '/',
                                    others.empty()                  ? ""
                                    : divider == Divider::Bar       ? "|"
                                    : divider == Divider::Semicolon ? ";"
                                                                    : "");
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place <= row.size(); ++place) {
        const std::ptrdiff_t room = roomAt(row, place, ends, spaces);
        const auto narrower = [&](std::span<const Token> full) {
            return roomAt(full, place < row.size() ? place : full.size(), ends, spaces) + 2 <= room;
        };
        if (others.empty() ? room >= (place % row.size() == 0 ? 2 : 4)
                           : std::ranges::all_of(others, narrower)) {
            places.push_back(place);
        }
    }
    return places;
}

void fillBlank(Grid& grid, std::size_t width, Divider divider) {
    std::span<const Token> row;
    std::vector<std::span<const Token>> others;
    const Token* cell = grid.cells.data();
    for (const std::size_t length : grid.widths) {
        (length + 1 == width ? row : others.emplace_back()) = {cell, length};
        cell += length;
    }
    if (row.empty() || std::ranges::count(grid.widths, width) + 1 != std::ssize(grid.widths)) {
        return;
    }
    const bool hasBlank = std::ranges::count(grid.cells, 0, &Token::value) > 0;
    std::vector<std::size_t> gaps = gapsIn(row, others, divider, false);
    if (gaps.empty() && !others.empty()) {
        gaps = gapsIn(row, others, divider, true);
    }
    grid.blankLeftOff = gaps.empty() && !hasBlank && width > 2 && !others.empty() &&
                        row.front().line > others.back().back().line &&
                        dividerOf(others[0][1]) != Divider::Nothing;
    if (grid.blankLeftOff || (gaps.size() == 1 && !(hasBlank && others.empty()))) {
        const Token blank{{}, {}, {}, row.front().line, row.front().column, Token::Kind::Blank, 0};
        grid.cells.insert(grid.cells.begin() +
                              (row.data() + (gaps.empty() ? row.size() : gaps[0]) - grid.cells.data()),
                          blank);
        std::ranges::fill(grid.widths, width);
    }
}

} // namespace

Grid::Grid(std::vector<Token> tokens, std::optional<Shape> shape) : cells(std::move(tokens)), widths{1} {
    Divider strongest = Divider::Nothing;
    for (std::size_t index = 1; index < cells.size(); ++index) {
        const Divider divider = dividerOf(cells[index]);
        if (divider > strongest) {
            strongest = divider;
            widths = {index};
        }
        if (divider == strongest) {
            widths.push_back(0);
        }
        ++widths.back();
    }
    if (widths.size() == cells.size()) {
        widths = {cells.size()};
    }
    const bool flat = widths.size() == 1;
    const int side = sideBelow(cells.size() + 1);
    const int rows = !flat ? static_cast<int>(widths.size()) : shape ? shape->rows() : side;
    const int cols = !flat ? static_cast<int>(width()) : shape ? shape->cols() : side;
    if (std::min(rows, cols) < minSide || std::max(rows, cols) > maxSide) {
        return;
    }
    if (rows * cols == std::ssize(cells) + 1) {
        fillBlank(*this, flat ? rows * cols : cols, strongest);
    }
    const bool even = flat || std::ranges::count(widths, widths.front()) == rows;
    if (const std::vector<int> all = values(); even && rows * cols == std::ssize(all) && isArrangement(all)) {
        const std::vector<int> tiles = withBlankAsZero(all);
        board.emplace(Shape(rows, cols), std::vector<Tile>(tiles.begin(), tiles.end()));
    }
}

std::size_t Grid::width() const {
    const std::span first(widths.data(), std::min<std::size_t>(widths.size(), maxSide));
    return std::ranges::max(
        first, {}, [&](std::size_t width) { return std::pair(std::ranges::count(first, width), width); });
}

std::vector<int> Grid::values() const {
    std::vector<int> all(cells.size());
    std::ranges::transform(cells, all.begin(), &Token::value);
    return all;
}

std::vector<int> withBlankAsZero(std::span<const int> values) {
    std::vector<int> tiles(values.begin(), values.end());
    const auto cells = static_cast<int>(tiles.size());
    for (int& tile : tiles) {
        if (tile < 0) {
            tile = -tile < cells && std::ranges::count(values, -tile) == 0 ? -tile : 0;
        }
    }
    if (std::ranges::count(tiles, 0) == 0 && std::ranges::count(tiles, cells) == 1) {
        std::ranges::replace(tiles, cells, 0);
    }
    return tiles;
}

bool isArrangement(std::span<const int> values) {
    if (values.size() < 4 || values.size() > maxCells) {
        return false;
    }
    std::bitset<maxCells + 1> seen;
    for (const int tile : withBlankAsZero(values)) {
        seen.set(std::cmp_less(tile, values.size()) ? tile : maxCells);
    }
    return !seen[maxCells] && seen.count() == values.size();
}

int sideBelow(std::size_t count) {
    return static_cast<int>(std::sqrt(static_cast<double>(count)));
}

} // namespace slidestar
