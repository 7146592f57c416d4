#include "core/search/depth_first/move_filter.h"

#include "core/system/checksum.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <unordered_map>

namespace slidestar {

namespace {

/// Up to 14 moves, two bits each, the last move lowest.
struct Sequence {
    std::uint32_t code = 0;
    int length = 0;

    [[nodiscard]] Move operator[](int index) const {
        return static_cast<Move>(code >> (2 * (length - 1 - index)) & 3U);
    }
    [[nodiscard]] Sequence then(Move move) const {
        return {code << 2 | static_cast<unsigned>(move), length + 1};
    }
    [[nodiscard]] std::uint32_t withoutFirst() const { return code & ((1U << (2 * (length - 1))) - 1); }
};

/// A board so large that no sequence reaches its edge.
class EndlessBoard {
public:
    /// How far the blank strays from where it began: up, down, left and right.
    using Reach = std::array<std::int8_t, 4>;
    struct Effect {
        std::uint64_t hash = 0;
        Reach reach{};
    };

    EndlessBoard() { std::iota(tiles_.begin(), tiles_.end(), 0); }

    Effect effectOf(Sequence sequence) {
        Effect effect;
        for (int index = 0; index < sequence.length; ++index) {
            const auto to = static_cast<std::uint64_t>(blank_);
            slide(sequence[index]);
            const std::uint64_t tile = std::uint64_t{tiles_[to]} << 16;
            effect.hash ^= scrambled(tile | to) ^ scrambled(tile | static_cast<std::uint64_t>(blank_));
            const int down = blank_ / side - centre / side;
            const int right = blank_ % side - centre % side;
            const std::array strayed{-down, down, -right, right};
            for (std::size_t way = 0; way < strayed.size(); ++way) {
                effect.reach[way] = std::max(effect.reach[way], static_cast<std::int8_t>(strayed[way]));
            }
        }
        undo(sequence);
        return effect;
    }

    /// Exact, where equal hashes are only likely.
    bool sameEffect(Sequence first, Sequence second) {
        const auto tilesAfter = [&](Sequence sequence) {
            for (int index = 0; index < sequence.length; ++index) {
                slide(sequence[index]);
            }
            const auto tiles = tiles_;
            undo(sequence);
            return tiles;
        };
        return tilesAfter(first) == tilesAfter(second);
    }

private:
    static constexpr int side = 32;
    static constexpr int centre = side * (side / 2) + side / 2;

    void slide(Move move) {
        static constexpr std::array offsets{side, -side, 1, -1};
        const int from = blank_ + offsets[static_cast<int>(move)];
        std::swap(tiles_[blank_], tiles_[from]);
        blank_ = from;
    }
    void undo(Sequence sequence) {
        for (int index = sequence.length - 1; index >= 0; --index) {
            slide(opposite(sequence[index]));
        }
    }

    std::array<std::uint16_t, std::size_t{side} * side> tiles_{};
    int blank_ = centre;
};

/// Tries all sequences in order, and sorts them into those that are kept and those that repeat a kept one.
class RepeatFinder {
public:
    RepeatFinder(Shape shape, const std::array<Move, 4>& order) : shape_(shape), order_(order) {
        keep({}, {});
    }

    std::vector<Sequence> forbidden(int longest, const Deadline& deadline) && {
        std::vector<std::uint32_t> shorter{0};
        for (int length = 0; length < longest; ++length) {
            std::vector<std::uint32_t> longer;
            std::vector<std::uint32_t> sorted = shorter;
            std::ranges::sort(sorted);
            for (std::size_t index = 0; index < shorter.size(); ++index) {
                if (index % 4096 == 0) {
                    deadline.throwIfPassed();
                }
                for (const Move move : order_) {
                    // A sequence whose tail was not kept is ruled out already.
                    const Sequence sequence = Sequence{shorter[index], length}.then(move);
                    if (std::ranges::binary_search(sorted, sequence.withoutFirst()) && judge(sequence)) {
                        longer.push_back(sequence.code);
                    }
                }
            }
            shorter = std::move(longer);
        }
        return std::move(forbidden_);
    }

private:
    struct Kept {
        Sequence sequence;
        EndlessBoard::Reach reach;
    };

    /// Returns whether the sequence is kept.
    bool judge(Sequence sequence) {
        const EndlessBoard::Effect effect = board_.effectOf(sequence);
        if (effect.reach[0] + effect.reach[1] >= shape_.rows() ||
            effect.reach[2] + effect.reach[3] >= shape_.cols()) {
            return false; // it cannot happen on this board
        }
        for (auto [alike, end] = kept_.equal_range(effect.hash); alike != end; ++alike) {
            const Kept& earlier = alike->second;
            if (std::ranges::equal(earlier.reach, effect.reach, std::less_equal()) &&
                board_.sameEffect(earlier.sequence, sequence)) {
                forbidden_.push_back(sequence);
                return false;
            }
        }
        keep(sequence, effect);
        return true;
    }

    void keep(Sequence sequence, EndlessBoard::Effect effect) {
        kept_.emplace(effect.hash, Kept{sequence, effect.reach});
    }

    Shape shape_;
    std::array<Move, 4> order_;
    EndlessBoard board_;
    /// By the hash of their effect.
    std::unordered_multimap<std::uint64_t, Kept> kept_;
    std::vector<Sequence> forbidden_;
};

} // namespace

MoveFilter::MoveFilter(Shape shape, int longest, const std::array<Move, 4>& order, const Deadline& deadline)
    : next_(1) {
    // Aho and Corasick's matcher: a tree of the forbidden sequences, where a move that leaves the tree goes
    // to the longest tail that is still in it.
    constexpr State dead = UINT32_MAX;
    for (const Sequence sequence : RepeatFinder(shape, order).forbidden(longest, deadline)) {
        State row = 0;
        for (int index = 0; index + 1 < sequence.length; ++index) {
            const auto move = static_cast<int>(sequence[index]);
            if (next_[row][move] == 0) {
                next_[row][move] = static_cast<State>(next_.size());
                next_.emplace_back();
            }
            row = next_[row][move];
        }
        next_[row][static_cast<int>(sequence[sequence.length - 1])] = dead;
    }
    std::vector<MoveSet> allowed(next_.size());
    for (std::queue<std::pair<State, State>> rows({{0, 0}}); !rows.empty(); rows.pop()) {
        const auto [row, tail] = rows.front();
        for (const Move move : allMoves) {
            State& next = next_[row][static_cast<int>(move)];
            const State fallback = row == 0 ? 0 : next_[tail][static_cast<int>(move)];
            if (next == 0) {
                next = fallback;
            } else if (next != dead) {
                rows.emplace(next, fallback);
            }
            allowed[row] = next == dead ? allowed[row] : allowed[row].with(move);
        }
    }
    for (std::array<State, 4>& row : next_) {
        std::ranges::transform(row, row.begin(),
                               [&](State next) { return next == dead ? 0 : next << 4 | allowed[next].bits; });
    }
    initial_ = allowed[0].bits;
}

} // namespace slidestar
