#pragma once

#include "core/puzzle/geometry.h"
#include "core/system/checksum.h"

namespace slidestar {

/// A board too large for a PackedBoard, with the same face.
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
    [[nodiscard]] std::uint64_t word() const {
        return checksum({reinterpret_cast<const char*>(tiles_.data()), tiles_.size()});
    }
    bool operator==(const WideBoard&) const = default;

private:
    std::array<Tile, Capacity> tiles_;
};

} // namespace slidestar
