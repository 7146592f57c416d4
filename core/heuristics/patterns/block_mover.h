#pragma once

#include "core/heuristics/patterns/order_index.h"

#include <cstdint>

namespace slidestar {

/// One bit for each of a block's 120 lanes, padded to the width of a vector register.
struct alignas(16) OrderBlock {
    std::array<std::uint64_t, 2> words;

    OrderBlock& operator|=(const OrderBlock& other) {
        words[0] |= other.words[0];
        words[1] |= other.words[1];
        return *this;
    }
};

/// Applies a slide to a whole set of orders at once: the inner loop of the table builder.
class BlockMover {
public:
    enum class Instructions : std::uint8_t { Portable, Fastest };

    explicit BlockMover(const OrderIndex& orders, Instructions instructions = Instructions::Fastest);

    /// Adds to `into` every order that, with its tile at rank `from` taken to rank `to`, is in `source`.
    void pull(std::span<OrderBlock> into, const OrderBlock* source, int from, int to) const;

private:
    struct Transfer {
        std::uint16_t into;
        std::uint16_t source;
        std::uint16_t laneMap;
    };
    /// A slide's transfers, sorted so that the inner loops need no branch.
    struct Plan {
        std::vector<Transfer> plain;
        std::vector<Transfer> permuted;
    };
    /// A lane map for the byte shuffler: for each bit of the 16 output bytes, the input byte and bit it
    /// copies.
    struct alignas(16) Shuffle {
        std::array<std::array<std::uint8_t, 16>, 8> bytes;
        std::array<std::array<std::uint8_t, 16>, 8> masks;
    };

    void permuteBitByBit(OrderBlock* into, const OrderBlock* source,
                         std::span<const Transfer> transfers) const;
    void permuteByShuffling(OrderBlock* into, const OrderBlock* source,
                            std::span<const Transfer> transfers) const;

    bool canShuffle_ = false;
    std::array<std::array<Plan, maxPatternTiles>, maxPatternTiles> plans_;
    std::array<OrderIndex::LaneMap, OrderIndex::laneMapCount> inverseMaps_{};
    std::array<Shuffle, OrderIndex::laneMapCount> shuffles_{};
};

} // namespace slidestar
