#include "core/puzzle/board.h"

#include "core/puzzle/tile_fault.h"
#include "core/system/strings.h"

#include <algorithm>
#include <cstdlib>

namespace slidestar {

Shape::Shape(int rows, int cols)
    : rows_(static_cast<std::uint8_t>(rows)), cols_(static_cast<std::uint8_t>(cols)) {
    if (std::min(rows, cols) < minSide || std::max(rows, cols) > maxSide) {
        throw InputError(concat("a board cannot be ", rows, 'x', cols, ": sizes go from 2x2 to 10x10"));
    }
}

int Shape::distance(int cell, int other) const {
    return std::abs(rowOf(cell) - rowOf(other)) + std::abs(colOf(cell) - colOf(other));
}

std::optional<int> Shape::source(int blank, Move move) const {
    const auto cellIf = [](bool exists, int cell) { return exists ? std::optional(cell) : std::nullopt; };
    switch (move) {
    case Move::Up: return cellIf(blank + cols_ < cells(), blank + cols_);
    case Move::Down: return cellIf(blank >= cols_, blank - cols_);
    case Move::Left: return cellIf(colOf(blank) + 1 < cols_, blank + 1);
    case Move::Right: return cellIf(colOf(blank) > 0, blank - 1);
    }
    return std::nullopt;
}

Board::Board(Shape shape, Cells tiles) : shape_(shape) {
    if (std::ssize(tiles) != shape.cells()) {
        throw InputError(concat("a ", shape.rows(), 'x', shape.cols(), " board has ", shape.cells(),
                                " cells, not ", tiles.size()));
    }
    if (const std::optional<TileFault> fault = findTileFault(tiles)) {
        throw InputError(fault->cause);
    }
    std::ranges::copy(tiles, tiles_.begin());
    blank_ = static_cast<std::uint8_t>(cellOf(0));
}

int Board::cellOf(Tile tile) const {
    return static_cast<int>(std::ranges::find(tiles_, tile) - tiles_.begin());
}

Board Board::after(Move move) const {
    return after(std::span(&move, 1));
}

Board Board::after(std::span<const Move> moves) const {
    Board board = *this;
    for (std::size_t index = 0; index < moves.size(); ++index) {
        const std::optional<int> source = shape_.source(board.blank_, moves[index]);
        if (!source) {
            throw InputError(
                concat("move ", index + 1, " is impossible: there is no tile to slide that way"));
        }
        std::swap(board.tiles_[board.blank_], board.tiles_[*source]);
        board.blank_ = static_cast<std::uint8_t>(*source);
    }
    return board;
}

Board Board::swapped(int cell, int other) const {
    if (std::min(cell, other) < 0 || std::max(cell, other) >= shape_.cells()) {
        throw InputError("the board has no such cell");
    }
    Board board = *this;
    std::swap(board.tiles_[cell], board.tiles_[other]);
    board.blank_ = static_cast<std::uint8_t>(board.cellOf(0));
    return board;
}

} // namespace slidestar
