#pragma once

#include "core/heuristics/patterns/group_index.h"
#include "core/heuristics/patterns/order_index.h"
#include "core/system/page_array.h"

#include <memory>

namespace slidestar {

/// The tiles that one table follows, named by their goal cells, and the goal cell of the blank.
struct Pattern {
    Shape shape;
    int blank;
    CellSet cells;

    [[nodiscard]] int tiles() const { return std::popcount(cells); }
    bool operator==(const Pattern&) const = default;
};

/// Both halves of the index, shared by all patterns with the same number of tiles on a shape.
struct PatternIndex {
    PatternIndex(Shape shape, int tiles) : groups(shape, tiles), orders(tiles) {}

    [[nodiscard]] std::size_t blockCount() const { return groups.groups().size() * orders.blocks(); }
    [[nodiscard]] std::size_t tableBytes() const { return blockCount() * OrderIndex::lanes / 8; }
    [[nodiscard]] std::size_t bytes() const { return groups.bytes(); }

    GroupIndex groups;
    OrderIndex orders;
};

/// How many moves of a pattern's own tiles it takes to bring them home, for every way they can stand.
///
/// Each such move changes that distance by exactly 1, so an entry need only hold the distance's second lowest
/// bit. From a distance of 5, a move leads to 4 (binary 100) or to 6 (110), and that bit tells which
/// (Clausecker and Reinefeld's idea).
class PatternTable {
public:
    /// Where the pattern's tiles stand, and a number equal to their distance modulo 4.
    struct Cursor {
        CellSet occupied;
        std::uint16_t block;
        std::uint8_t lane;
        std::uint8_t phase;
    };

    /// The lookup of one slide, in three steps: aim(), findEntry() and read(). Each starts to fetch what the
    /// next will read, so a search that takes each step for many slides seldom waits for memory.
    struct Probe {
        const GroupIndex::Regions* regions;
        /// aim() points this at the order's byte in group 0, and findEntry() moves it to the right group.
        const std::uint8_t* entry;
        std::uint32_t bytesPerGroup;
        std::uint32_t blank;

        void findEntry() {
            entry += std::size_t{regions->group(blank)} * bytesPerGroup;
            prefetch(entry);
        }
        [[nodiscard]] unsigned bit(unsigned lane) const { return *entry >> (lane % 8) & 1U; }

        /// Completes the cursor. Returns the change in distance: 1 or -1.
        [[nodiscard]] int read(Cursor& cursor) const {
            const unsigned bitIfFarther = (cursor.phase + 1U) >> 1;
            const int change = 1 - 2 * static_cast<int>((bit(cursor.lane) ^ bitIfFarther) & 1U);
            cursor.phase = static_cast<std::uint8_t>(cursor.phase + change);
            return change;
        }
    };

    PatternTable(Pattern pattern, std::shared_ptr<const PatternIndex> index, PageArray<std::uint8_t> bits)
        : pattern_(pattern), index_(std::move(index)), bits_(std::move(bits)),
          bytesPerGroup_(static_cast<std::uint32_t>(index_->orders.blocks() * bytesPerBlock)) {}

    /// `labels` are the tiles on the `occupied` cells, in order; a tile's label is the rank of its goal cell.
    [[nodiscard]] Cursor locate(CellSet occupied, std::span<const std::uint8_t> labels, int blank) const;

    /// The whole distance, found by walking downhill to the goal.
    [[nodiscard]] int distance(Cursor cursor, int blank) const;

    /// Begins to look up a slide. `after` then tells where the tiles stand, and has the phase of `before`.
    void aim(Probe& probe, Cursor& after, const Cursor& before, int from, int to) const {
        const PatternIndex& index = *index_;
        const CellSet occupied = before.occupied ^ only(from) ^ only(to);
        const OrderIndex::Order order =
            index.orders.moved({before.block, before.lane}, GroupIndex::rank(before.occupied, from),
                               GroupIndex::rank(occupied, to));
        probe = probeFor(occupied, order, from);
        prefetch(probe.regions);
        after.phase = before.phase;
        after.lane = order.lane;
        after.block = order.block;
        after.occupied = occupied;
    }

    /// All three steps at once. Returns the change in distance.
    [[nodiscard]] int slide(Cursor& cursor, int from, int to) const {
        Probe probe{};
        aim(probe, cursor, cursor, from, to);
        probe.findEntry();
        return probe.read(cursor);
    }

    [[nodiscard]] const Pattern& pattern() const { return pattern_; }
    [[nodiscard]] std::span<const std::uint8_t> bits() const { return {bits_.data(), index_->tableBytes()}; }

private:
    static constexpr std::size_t bytesPerBlock = OrderIndex::lanes / 8;

    [[nodiscard]] Probe probeFor(CellSet occupied, OrderIndex::Order order, int blank) const {
        return {&index_->groups.regions(occupied), &bits_[order.block * bytesPerBlock + order.lane / 8U],
                bytesPerGroup_, static_cast<std::uint32_t>(blank)};
    }

    Pattern pattern_;
    std::shared_ptr<const PatternIndex> index_;
    PageArray<std::uint8_t> bits_;
    std::uint32_t bytesPerGroup_;
};

} // namespace slidestar
