#pragma once

#include "../system/errors.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace slidestar {

/// A tile's number. Tile 0 is the blank.
using Tile = std::uint8_t;

/// The tiles of a board, row by row.
using Cells = std::span<const Tile>;

inline constexpr int minSide = 2;
inline constexpr int maxSide = 10;
inline constexpr int maxCells = maxSide * maxSide;

/// The direction in which the tile slides. The blank goes the other way.
enum class Move : std::uint8_t { Up, Down, Left, Right };
inline constexpr std::array allMoves{Move::Up, Move::Down, Move::Left, Move::Right};

[[nodiscard]] constexpr Move opposite(Move move) {
    return static_cast<Move>(static_cast<unsigned>(move) ^ 1U);
}

using Path = std::vector<Move>;

/// Rows by columns. Cells are numbered row by row from 0.
class Shape {
public:
    /// Throws InputError unless both sides are from 2 to 10.
    Shape(int rows, int cols);

    [[nodiscard]] int rows() const { return rows_; }
    [[nodiscard]] int cols() const { return cols_; }
    [[nodiscard]] int cells() const { return rows_ * cols_; }
    [[nodiscard]] int rowOf(int cell) const { return cell / cols_; }
    [[nodiscard]] int colOf(int cell) const { return cell % cols_; }
    [[nodiscard]] int cellAt(int row, int col) const { return row * cols_ + col; }

    /// Rows apart plus columns apart.
    [[nodiscard]] int distance(int cell, int other) const;

    /// The cell whose tile `move` would slide into a blank at `blank`, if there is one.
    [[nodiscard]] std::optional<int> source(int blank, Move move) const;

    bool operator==(const Shape&) const = default;

private:
    std::uint8_t rows_;
    std::uint8_t cols_;
};

/// An arrangement of tiles. A Board that exists holds each of 0 to cells - 1 exactly once.
class Board {
public:
    /// Throws InputError, naming the tile, unless `tiles` is such an arrangement.
    Board(Shape shape, Cells tiles);

    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] Cells cells() const { return {tiles_.data(), static_cast<std::size_t>(shape_.cells())}; }
    [[nodiscard]] Tile at(int cell) const { return tiles_[cell]; }
    [[nodiscard]] int blank() const { return blank_; }
    [[nodiscard]] int cellOf(Tile tile) const;

    [[nodiscard]] bool allows(Move move) const { return shape_.source(blank_, move).has_value(); }

    /// The board after the move or moves. Throws InputError if one has no tile to slide.
    [[nodiscard]] Board after(Move move) const;
    [[nodiscard]] Board after(std::span<const Move> moves) const;

    /// The board with the contents of two cells exchanged, which need not be a legal move.
    [[nodiscard]] Board swapped(int cell, int other) const;

    bool operator==(const Board&) const = default;

private:
    Shape shape_;
    std::uint8_t blank_ = 0;
    std::array<Tile, maxCells> tiles_{};
};

} // namespace slidestar
