#include "core/heuristics/patterns/table_builder.h"

#include "core/heuristics/patterns/block_mover.h"
#include "core/system/parallel.h"

#include <algorithm>
#include <atomic>
#include <cstring>

namespace slidestar {

namespace {

class TableBuilder {
public:
    TableBuilder(const PatternIndex& index, const TableWork& work)
        : index_(index), work_(work), groupCount_(index.groups.groups().size()),
          blocks_(index.orders.blocks()), mover_(index.orders), frontiers_(index.blockCount()),
          bits_(index.blockCount() * sizeof(OrderBlock)), frontierLevel_(groupCount_, never),
          dueLevel_(groupCount_) {
        linkGroups();
    }

    PageArray<std::uint8_t> build(const Pattern& pattern) && {
        const std::uint32_t goal = index_.groups.regions(pattern.cells).group(pattern.blank);
        frontiers_[goal * blocks_].words[0] = 1; // the labels in ascending order
        markFrontier(goal, 0);
        int level = 1;
        while (searchLevel(level)) {
            ++level;
        }
        dropPadding();
        return std::move(bits_);
    }

private:
    static constexpr std::int16_t never = -9;
    static constexpr std::size_t usualLinksPerGroup = 16;

    /// One slide out of a group: where it leads, and the tile's rank before and after.
    struct Link {
        std::uint32_t group : 24;
        std::uint32_t from : 4;
        std::uint32_t to : 4;
    };

    void linkGroups() {
        const GroupIndex& groups = index_.groups;
        firstLink_.reserve(groupCount_ + 1);
        links_.reserve(groupCount_ * usualLinksPerGroup);
        for (const GroupIndex::Group group : groups.groups()) {
            if (firstLink_.size() % 16384 == 0) {
                work_.report(0);
            }
            firstLink_.push_back(static_cast<std::uint32_t>(links_.size()));
            groups.forEachSlide(group, [&](int from, int to) {
                const CellSet after = group.occupied ^ only(from) ^ only(to);
                links_.push_back({groups.regions(after).group(from) & 0xFFFFFFU,
                                  GroupIndex::rank(group.occupied, from) & 0xFU,
                                  GroupIndex::rank(after, to) & 0xFU});
            });
        }
        firstLink_.push_back(static_cast<std::uint32_t>(links_.size()));
    }

    [[nodiscard]] std::span<const Link> linksOf(std::size_t group) const {
        return std::span(links_).subspan(firstLink_[group], firstLink_[group + 1] - firstLink_[group]);
    }

    /// Records that a group has entries on this level, so that its neighbours look at it on the next.
    void markFrontier(std::size_t group, int level) {
        frontierLevel_[group] = static_cast<std::int16_t>(level);
        for (const Link link : linksOf(group)) {
            dueLevel_[link.group].store(static_cast<std::int16_t>(level + 1), std::memory_order_relaxed);
        }
    }

    /// Returns whether the level holds any entry.
    bool searchLevel(int level) {
        constexpr std::size_t blocksPerPiece = 32768;
        std::atomic<std::size_t> reached = 0;
        forEachPiece(work_.threads, groupCount_, blocksPerPiece / blocks_,
                     [&](std::size_t begin, std::size_t end, int worker) {
                         if (worker == 0) {
                             work_.report(shareDone());
                         }
                         std::vector<OrderBlock> pulled(blocks_);
                         std::size_t count = 0;
                         for (std::size_t group = begin; group < end; ++group) {
                             if (dueLevel_[group].load(std::memory_order_relaxed) == level &&
                                 advance(group, level, pulled)) {
                                 markFrontier(group, level);
                                 ++count;
                             }
                         }
                         reached += count;
                     });
        visits_ += reached;
        return reached > 0;
    }

    /// Replaces the group's frontier by the one on `level`. Returns whether that holds any entry.
    bool advance(std::size_t group, int level, std::span<OrderBlock> pulled) {
        std::ranges::fill(pulled, OrderBlock{});
        for (const Link link : linksOf(group)) {
            if (frontierLevel_[link.group] == level - 1) {
                mover_.pull(pulled, &frontiers_[link.group * blocks_], link.from, link.to);
            }
        }
        // A frontier older than two levels shares nothing with what was pulled, so it needs no special case.
        OrderBlock* const frontier = &frontiers_[group * blocks_];
        OrderBlock any{};
        for (std::size_t block = 0; block < pulled.size(); ++block) {
            const OrderBlock old = frontier[block];
            frontier[block] = {
                {pulled[block].words[0] & ~old.words[0], pulled[block].words[1] & ~old.words[1]}};
            any |= frontier[block];
        }
        if ((level & 2) != 0) {
            auto* const entries = reinterpret_cast<OrderBlock*>(bits_.data()) + group * blocks_;
            mover_.pull({entries, blocks_}, frontier, 0, 0);
        }
        return (any.words[0] | any.words[1]) != 0;
    }

    /// An estimate: a group lies on about one and a half levels for each tile of the pattern.
    [[nodiscard]] double shareDone() const {
        const double levelsPerGroup = 1.6 * std::popcount(index_.groups.groups().front().occupied);
        return std::min(1.0,
                        static_cast<double>(visits_) / (levelsPerGroup * static_cast<double>(groupCount_)));
    }

    void dropPadding() {
        constexpr std::size_t packedBytes = OrderIndex::lanes / 8;
        std::uint8_t* const bytes = bits_.data();
        for (std::size_t block = 0, count = index_.blockCount(); block < count; ++block) {
            if (block % (1U << 20) == 0) {
                work_.report(1);
            }
            std::array<std::uint8_t, packedBytes> entries{};
            std::memcpy(entries.data(), bytes + block * sizeof(OrderBlock), packedBytes);
            std::memcpy(bytes + block * packedBytes, entries.data(), packedBytes);
        }
    }

    const PatternIndex& index_;
    const TableWork& work_;
    std::size_t groupCount_;
    std::size_t blocks_;
    BlockMover mover_;
    PageArray<OrderBlock> frontiers_;
    PageArray<std::uint8_t> bits_;
    std::vector<Link> links_;
    std::vector<std::uint32_t> firstLink_;
    std::vector<std::int16_t> frontierLevel_;
    std::vector<std::atomic<std::int16_t>> dueLevel_;
    std::size_t visits_ = 0;
};

} // namespace

PatternTable buildTable(const Pattern& pattern, std::shared_ptr<const PatternIndex> index,
                        const TableWork& work) {
    PageArray<std::uint8_t> bits = TableBuilder(*index, work).build(pattern);
    return {pattern, std::move(index), std::move(bits)};
}

std::size_t buildingBytes(const PatternIndex& index) {
    constexpr std::size_t linkBytesPerGroup = 96;
    return 2 * index.blockCount() * sizeof(OrderBlock) + index.groups.groups().size() * linkBytesPerGroup;
}

} // namespace slidestar
