#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace slidestar {

inline constexpr int maxPatternTiles = 8;

/// The second half of a pattern table's index: the order of the pattern's tiles, read row by row.
///
/// The *lane* is the order of the first five tiles among themselves, one of 120; the *block* says where the
/// others stand between them. A horizontal slide changes neither. A vertical one takes a tile from one rank
/// to another, which sends a whole block to one other block and permutes its lanes in one of only 25 ways. So
/// the maps are tiny, and the builder can move 120 entries at once.
class OrderIndex {
public:
    static constexpr int laneTiles = 5;
    static constexpr int lanes = 120;
    static constexpr int laneMapCount = laneTiles * laneTiles;

    struct Order {
        std::uint16_t block;
        std::uint8_t lane;
        bool operator==(const Order&) const = default;
    };
    struct BlockMove {
        std::uint16_t block;
        std::uint16_t laneMap; ///< 0 leaves the lanes as they are
    };
    using LaneMap = std::array<std::uint8_t, 128>;

    explicit OrderIndex(int tiles);

    /// `labels` holds 0 to tiles - 1 in the order in which they stand on the board.
    [[nodiscard]] static Order of(std::span<const std::uint8_t> labels);

    /// The order after the tile at rank `from` has gone to rank `to`.
    [[nodiscard]] Order moved(Order order, unsigned from, unsigned to) const {
        const BlockMove move = blockMove(order.block, from, to);
        return {move.block, laneMaps_[move.laneMap][order.lane]};
    }

    [[nodiscard]] std::size_t blocks() const { return blocks_; }
    [[nodiscard]] BlockMove blockMove(std::size_t block, unsigned from, unsigned to) const {
        return blockMoves_[block][from][to];
    }
    [[nodiscard]] const LaneMap& laneMap(int number) const { return laneMaps_[number]; }

private:
    std::size_t blocks_ = 1;
    std::vector<std::array<std::array<BlockMove, maxPatternTiles>, maxPatternTiles>> blockMoves_;
    std::array<LaneMap, laneMapCount> laneMaps_{};
};

} // namespace slidestar
