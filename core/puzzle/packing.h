#pragma once

#include "core/puzzle/geometry.h"
#include "core/system/checksum.h"

namespace slidestar {

/// A board of up to 16 cells in one word, four bits a cell.
class PackedBoard {
public:
    static constexpr int capacity = 16;

    PackedBoard() = default;
    explicit PackedBoard(Cells cells) : word_(0) {
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            word_ |= std::uint64_t{cells[cell]} << (4 * cell);
        }
    }

    void unpack(CellArray& cells) const {
        for (int cell = 0; cell < capacity; ++cell) {
            cells[cell] = at(cell);
        }
    }
    [[nodiscard]] Tile at(int cell) const { return static_cast<Tile>(word_ >> (4 * cell) & 0xF); }
    [[nodiscard]] std::uint8_t blank() const {
        // Taking 1 from every cell turns on the top bit of the first that was 0, and of none before it.
        constexpr std::uint64_t ones = 0x1111111111111111;
        return static_cast<std::uint8_t>(std::countr_zero((word_ - ones) & ~word_ & ones << 3) / 4);
    }
    [[nodiscard]] PackedBoard after(Slide slide) const {
        PackedBoard next = *this;
        next.word_ ^= std::uint64_t{slide.tile} << (4 * slide.from) | std::uint64_t{slide.tile}
                                                                          << (4 * slide.to);
        return next;
    }
    [[nodiscard]] std::uint64_t word() const { return word_; }
    bool operator==(const PackedBoard&) const = default;

private:
    std::uint64_t word_;
};

/// Up to this many cells, every board of a shape can be numbered and listed.
inline constexpr int maxEnumerableCells = 10;

/// How many boards can reach a given goal: half of all arrangements.
[[nodiscard]] constexpr std::uint32_t solvableBoardCount(int cells) {
    std::uint32_t count = 1;
    for (int factor = 3; factor <= cells; ++factor) {
        count *= static_cast<std::uint32_t>(factor);
    }
    return count;
}

/// A perfect hash: boards that reach the same goal get different numbers below solvableBoardCount(). The
/// number is rank * cells + the blank's cell, where rank numbers the orders of the tiles (a Lehmer code). The
/// last two tiles are left out of the rank, because parity fixes their order.
[[nodiscard]] inline std::uint32_t perfectHash(PackedBoard board, int cells) {
    const unsigned blank = board.blank();
    const std::uint64_t beforeBlank = (std::uint64_t{1} << (4 * blank)) - 1;
    std::uint64_t tiles = (board.word() & beforeBlank) | (board.word() >> 4 & ~beforeBlank);
    std::uint64_t smallerUnused = 0x8765432100; // for each tile, four bits: smaller tiles yet to come
    std::uint32_t rank = 0;
    for (auto remaining = static_cast<std::uint32_t>(cells - 1); remaining > 2; --remaining, tiles >>= 4) {
        const auto shift = static_cast<unsigned>(tiles & 0xF) * 4;
        rank = rank * remaining + static_cast<std::uint32_t>(smallerUnused >> shift & 0xF);
        smallerUnused -= std::uint64_t{0x1111111110} << shift;
    }
    return rank * static_cast<std::uint32_t>(cells) + blank;
}

/// A board too large for a PackedBoard, with the same interface. Its word() is only a hash.
template <int Capacity>
class WideBoard {
public:
    static constexpr int capacity = Capacity;

    WideBoard() = default;
    explicit WideBoard(Cells cells) : tiles_{} { std::ranges::copy(cells, tiles_.begin()); }

    void unpack(CellArray& cells) const { std::ranges::copy(tiles_, cells.begin()); }
    [[nodiscard]] Tile at(int cell) const { return tiles_[cell]; }
    [[nodiscard]] WideBoard after(Slide slide) const {
        WideBoard next = *this;
        slide.applyTo(next.tiles_);
        return next;
    }
    [[nodiscard]] std::uint64_t word() const { return hashOfCells(tiles_); }
    bool operator==(const WideBoard&) const = default;

private:
    std::array<Tile, Capacity> tiles_;
};

} // namespace slidestar
