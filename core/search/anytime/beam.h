#pragma once

#include "core/puzzle/geometry.h"
#include "core/system/checksum.h"
#include "core/system/deadline.h"
#include "core/system/page_array.h"

#include <algorithm>
#include <functional>

namespace slidestar {

// Beam search is breadth-first search that keeps only the most promising states of each level. These are the
// parts that its two uses share.

/// One attempt at a shorter solution.
struct BeamTask {
    std::size_t width;
    /// Give up on reaching this length.
    int toBeat;
    /// Attempts with different variants break ties differently, and so find different paths.
    unsigned variant;
    /// How many threads the pattern beam may share a level between. Its path does not depend on that.
    int threads;
    /// Called often, from any of them, with the states expanded and generated since. Throws Interrupted to
    /// end the attempt.
    std::function<void(std::size_t expanded, std::size_t generated)> workDone;
};

/// A number for a tile on a cell. The exclusive or of these hashes a board, and follows a slide in two steps.
[[nodiscard]] inline std::uint64_t tileHash(Tile tile, int cell) {
    return scrambled(std::uint64_t{tile} * 128 + static_cast<unsigned>(cell) + 1);
}
[[nodiscard]] inline std::uint64_t slideHash(Slide slide) {
    return tileHash(slide.tile, slide.from) ^ tileHash(slide.tile, slide.to);
}

/// Remembers recent states by their hash. It forgets some, which only costs a beam a little of its width.
class RecentStates {
public:
    explicit RecentStates(std::size_t capacity) : tags_(std::bit_ceil(std::min(capacity, mostTags))) {}

    void prefetch(std::uint64_t hash) const { slidestar::prefetch(&tags_[hash & (tags_.size() - 1)]); }
    [[nodiscard]] bool contains(std::uint64_t hash) const {
        return tags_[hash & (tags_.size() - 1)] == tag(hash);
    }

    /// Returns whether the state is new.
    bool insert(std::uint64_t hash) {
        return std::exchange(tags_[hash & (tags_.size() - 1)], tag(hash)) != tag(hash);
    }

private:
    /// More would take so long to clear that a stop request had to wait.
    static constexpr std::size_t mostTags = std::size_t{1} << 21;

    [[nodiscard]] static std::uint32_t tag(std::uint64_t hash) {
        return static_cast<std::uint32_t>(hash >> 32) | 1U;
    }

    std::vector<std::uint32_t> tags_;
};

/// How each kept state was reached, level by level.
class Trail {
public:
    /// A state of the level before, and the move from there.
    class Link {
    public:
        Link() = default;
        Link(std::size_t parent, Move move)
            : bits_(static_cast<std::uint32_t>(parent) << 2 | static_cast<unsigned>(move)) {}
        [[nodiscard]] std::size_t parent() const { return bits_ >> 2; }
        [[nodiscard]] Move move() const { return static_cast<Move>(bits_ & 3U); }

    private:
        std::uint32_t bits_ = 0;
    };

    [[nodiscard]] int depth() const { return static_cast<int>(levels_.size()); }
    void beginLevel(std::size_t size) { levels_.emplace_back().reserve(size); }
    void add(Link link) { levels_.back().push_back(link); }

    /// The moves that a state of the last level may make: all but the one that undoes its arrival.
    [[nodiscard]] MoveSet onward(std::size_t index) const {
        return levels_.empty() ? MoveSet::all()
                               : MoveSet::all().without(opposite(levels_.back()[index].move()));
    }

    /// The path to a state of the level that has `depth` moves.
    [[nodiscard]] Path pathTo(std::size_t index, int depth) const {
        Path path(depth);
        for (int level = depth - 1; level >= 0; --level) {
            path[level] = levels_[level][index].move();
            index = levels_[level][index].parent();
        }
        return path;
    }

private:
    std::vector<std::vector<Link>> levels_;
};

/// Like std::erase_if from `begin` on, with the opposite test. It counts where that jumps, which is faster
/// when the outcome is as good as random.
template <class Item, class Test>
void keepIf(std::vector<Item>& items, std::size_t begin, Test test) {
    Item* kept = items.data() + begin;
    for (const Item& item : std::span(items).subspan(begin)) {
        const bool keep = test(item);
        *kept = item;
        kept += keep ? 1 : 0;
    }
    items.erase(items.begin() + (kept - items.data()), items.end());
}

/// Drops all but the `width` candidates of lowest `score`, which is a small number, and keeps their order.
template <class Candidate>
void keepBest(std::vector<Candidate>& candidates, std::size_t width) {
    if (candidates.size() <= width) {
        return;
    }
    int lowest = candidates.front().score;
    int highest = lowest;
    for (const Candidate& candidate : candidates) {
        lowest = std::min(lowest, candidate.score);
        highest = std::max(highest, candidate.score);
    }
    std::vector<std::size_t> counts(highest - lowest + 1);
    for (const Candidate& candidate : candidates) {
        ++counts[candidate.score - lowest];
    }
    int cutoff = lowest;
    std::size_t room = width;
    for (; counts[cutoff - lowest] < room; ++cutoff) {
        room -= counts[cutoff - lowest];
    }
    // Ties at the cutoff are thinned evenly, as neighbours in the list are relatives.
    const std::size_t tied = counts[cutoff - lowest];
    std::size_t credit = 0;
    keepIf(candidates, 0, [&](const Candidate& candidate) {
        credit += room * static_cast<std::size_t>(candidate.score == cutoff);
        const auto due = static_cast<int>(credit >= tied);
        credit -= tied * due;
        return candidate.score < cutoff + due;
    });
}

} // namespace slidestar
