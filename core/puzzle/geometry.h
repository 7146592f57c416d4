#pragma once

#include "core/puzzle/puzzle.h"
#include "core/system/checksum.h"

#include <algorithm>
#include <bit>

namespace slidestar {

/// Room for the tiles of any board, for code that slides them in place.
using CellArray = std::array<Tile, maxCells>;

[[nodiscard]] CellArray toCellArray(Cells cells);

[[nodiscard]] inline int blankIn(Cells cells) {
    return static_cast<int>(std::ranges::find(cells, 0) - cells.begin());
}

/// A hash by which to know a board again.
[[nodiscard]] std::uint64_t keyOf(const Board& board);

/// One tile going from its cell into the blank's.
struct Slide {
    Tile tile;
    std::uint8_t from;
    std::uint8_t to;

    [[nodiscard]] Slide reversed() const { return {tile, to, from}; }
    void applyTo(std::span<Tile> cells) const {
        cells[to] = tile;
        cells[from] = 0;
    }
};

/// A set of moves, one bit each, that a range-based for loop can walk.
struct MoveSet {
    unsigned bits = 0;

    [[nodiscard]] static MoveSet all() { return {0xF}; }
    [[nodiscard]] MoveSet with(Move move) const { return {bits | 1U << static_cast<unsigned>(move)}; }
    [[nodiscard]] MoveSet without(Move move) const { return {bits & ~(1U << static_cast<unsigned>(move))}; }
    [[nodiscard]] bool contains(Move move) const { return (bits & MoveSet().with(move).bits) != 0; }
    /// The constant is a table: its hex digit number n, from the right, is the count of bits in n. Where the
    /// processor's own instruction cannot be assumed, std::popcount is a call into a library, which took an
    /// eighth of IDA*'s time.
    [[nodiscard]] unsigned size() const { return 0x4332322132212110ULL >> (4 * bits) & 0xFU; }
    MoveSet operator&(MoveSet other) const { return {bits & other.bits}; }

    [[nodiscard]] MoveSet begin() const { return *this; }
    [[nodiscard]] static MoveSet end() { return {}; }
    Move operator*() const { return static_cast<Move>(std::countr_zero(bits)); }
    void operator++() { bits &= bits - 1; }
    bool operator==(const MoveSet&) const = default;
};

/// Shape::source() as a table, for inner loops.
class MoveTable {
public:
    explicit MoveTable(Shape shape);

    [[nodiscard]] MoveSet legal(int blank) const { return {legal_[blank]}; }
    [[nodiscard]] int source(int blank, Move move) const { return blank + offsets_[static_cast<int>(move)]; }
    [[nodiscard]] Slide slide(Cells cells, int blank, Move move) const {
        const int from = source(blank, move);
        return {cells[from], static_cast<std::uint8_t>(from), static_cast<std::uint8_t>(blank)};
    }

private:
    std::array<int, 4> offsets_;
    std::array<std::uint8_t, maxCells> legal_{};
};

/// Where each tile belongs: its cell in the goal.
class Homes {
public:
    explicit Homes(const Board& goal);
    int operator[](Tile tile) const { return cells_[tile]; }

private:
    std::array<std::uint8_t, maxCells> cells_{};
};

/// Follows "the tile in this cell belongs in that cell" round each cycle, and calls
/// `visit(tiles, holdsBlank)`, the blank being among the tiles. A tile that is at home is a cycle of one.
template <class Visit>
void forEachCycle(Cells cells, const Homes& homes, Visit visit) {
    std::array<bool, maxCells> seen{};
    CellArray tiles;
    for (int first = 0; first < std::ssize(cells); ++first) {
        std::size_t length = 0;
        bool holdsBlank = false;
        for (int cell = first; !seen[cell]; cell = homes[cells[cell]]) {
            seen[cell] = true;
            holdsBlank = holdsBlank || cells[cell] == 0;
            tiles[length++] = cells[cell];
        }
        if (length > 0) {
            visit(Cells(tiles.data(), length), holdsBlank);
        }
    }
}

/// The moves that undo `moves`.
[[nodiscard]] Path reversed(std::span<const Move> moves);

/// Appends `more`, dropping each move that undoes the one before it.
void appendMoves(Path& path, std::span<const Move> more);

/// 1 if every solution has an odd number of moves, 0 if even.
[[nodiscard]] int lengthParity(const Puzzle& puzzle);

[[nodiscard]] int manhattanDistance(const Puzzle& puzzle);

/// The moves that slide every tile from `cell` to the blank; none unless they share a row or a column.
[[nodiscard]] Path runFrom(const Board& board, int cell);

/// Two tiles whose exchange makes an unsolvable puzzle solvable, chosen to bring it nearest to its goal.
[[nodiscard]] std::array<Tile, 2> repairingSwap(const Puzzle& puzzle);

[[nodiscard]] inline std::uint64_t hashOfCells(Cells cells, std::uint64_t seed = 0) {
    return checksum({reinterpret_cast<const char*>(cells.data()), cells.size()}, seed);
}

} // namespace slidestar
