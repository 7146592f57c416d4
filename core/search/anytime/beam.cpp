#include "core/search/anytime/beam.h"

#include "core/puzzle/geometry.h"
#include "core/system/checksum.h"
#include "core/system/deadline.h"
#include "core/system/page_array.h"
#include "core/system/parallel.h"

namespace slidestar {

namespace {

/// How each state of a beam was reached, level by level. The boards themselves need not be kept.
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

    /// The path to a state of the last level.
    [[nodiscard]] Path pathTo(std::size_t index) const {
        Path path(levels_.size());
        for (int level = depth() - 1; level >= 0; --level) {
            path[level] = levels_[level][index].move();
            index = levels_[level][index].parent();
        }
        return path;
    }

private:
    std::vector<std::vector<Link>> levels_;
};

/// What a slide does to a board's hash, which is the exclusive or of a number for each tile on its cell.
std::uint64_t slideHash(Slide slide) {
    const auto onCell = [&](unsigned cell) { return scrambled(std::uint64_t{slide.tile} * 128 + cell); };
    return onCell(slide.from) ^ onCell(slide.to);
}

/// Remembers recent states by their hash. It forgets some, which only costs a beam a little of its width.
class RecentStates {
public:
    explicit RecentStates(std::size_t capacity) : tags_(std::bit_ceil(std::min(capacity, mostTags))) {}

    void prefetch(std::uint64_t hash) const { slidestar::prefetch(&tags_[slot(hash)]); }

    /// Returns whether the state is new.
    bool insert(std::uint64_t hash) {
        const std::uint32_t tag = static_cast<std::uint32_t>(hash >> 32) | 1U;
        return std::exchange(tags_[slot(hash)], tag) != tag;
    }

private:
    /// More would take so long to clear that a stop request had to wait.
    static constexpr std::size_t mostTags = std::size_t{1} << 21;

    [[nodiscard]] std::size_t slot(std::uint64_t hash) const { return hash & (tags_.size() - 1); }

    std::vector<std::uint32_t> tags_;
};

class Beam {
public:
    Beam(const Board& start, const Guide& guide, const BeamTask& task)
        : task_(task), cells_(start.shape().cells()), moves_(start.shape()), recent_(task.width * 64),
          boards_(task.width * cells_), parents_(task.width * cells_), children_(task.width / piece + 1),
          readers_(std::min<std::size_t>(task.threads, children_.size()), {guide, start}) {
        std::ranges::copy(start.cells(), parents_.data());
        const auto blank = static_cast<std::uint8_t>(start.blank());
        level_.push_back({scrambled(task.variant), 0, {}, {0, blank, blank}, guide.bound(start.cells())});
    }

    BeamResult search() && {
        int lowestScore = std::numeric_limits<int>::max();
        int idleLevels = 0;
        while (best().bound > 0 && trail_.depth() < task_.levels && idleLevels < task_.patience) {
            const int threads = level_.size() < 2 * piece ? 1 : static_cast<int>(readers_.size());
            forEachPiece(threads, level_.size(), piece, [&](std::size_t begin, std::size_t end, int worker) {
                task_.workDone(end - begin, expand(begin, end, readers_[worker]));
            });
            expanded_ += level_.size();
            gatherNewChildren();
            if (candidates_.empty()) {
                break;
            }
            keepBest(nextWidth());
            std::swap(boards_, parents_);
            idleLevels = best().score < lowestScore ? 0 : idleLevels + 1;
            lowestScore = std::min(lowestScore, best().score);
        }
        return {.path = trail_.pathTo(best_),
                .arrived = best().bound == 0,
                .stalled = idleLevels >= task_.patience,
                .meanWidth = expanded_ / (trail_.depth() + 1)};
    }

private:
    /// The states that a thread takes at a time.
    static constexpr std::size_t piece = 64;

    /// A state, but for its board, which is its parent's after `slide`.
    struct State {
        std::uint64_t hash;
        int score;
        Trail::Link link;
        Slide slide;
        /// No solution from here is shorter.
        int bound;
    };

    [[nodiscard]] const State& best() const { return level_[best_]; }

    /// Makes the boards of some states of the level, and scores those of their children that could still beat
    /// the best solution. Returns how many children it generated.
    std::size_t expand(std::size_t begin, std::size_t end, Guide::Reader& reader) {
        std::vector<State> children = std::move(children_[begin / piece]);
        children.clear();
        std::size_t generated = 0;
        for (std::size_t index = begin; index < end; ++index) {
            const State& state = level_[index];
            const std::span<Tile> board(&boards_[index * cells_], cells_);
            std::copy_n(&parents_[state.link.parent() * cells_], cells_, board.begin());
            state.slide.applyTo(board);
            reader.moveTo(board); // neighbours in a level are relatives, so few tiles differ

            for (const Move move : moves_.legal(state.slide.from)) {
                const Slide slide = moves_.slide(board, state.slide.from, move);
                if (slide.from == state.slide.to) {
                    continue; // it would undo the last move
                }
                ++generated;
                const int bound = reader.boundAfter(slide, state.bound);
                if (trail_.depth() + 1 + bound < task_.toBeat) {
                    const std::uint64_t hash = state.hash ^ slideHash(slide);
                    // Noise of under 1/16 of a move makes each variant settle close calls differently.
                    const int noise = static_cast<int>(hash >> 32 & (Guide::move / 16 - 1));
                    const int score = bound == 0 ? goalScore : reader.valueAfter(slide, bound) + noise;
                    children.push_back({hash, score, Trail::Link(index, move), slide, bound});
                }
            }
        }
        children_[begin / piece] = std::move(children);
        return generated;
    }

    void gatherNewChildren() {
        candidates_.clear();
        for (const std::vector<State>& children :
             std::span(children_).first((level_.size() - 1) / piece + 1)) {
            for (const State& child : children) {
                recent_.prefetch(child.hash);
            }
            for (const State& child : children) {
                if (recent_.insert(child.hash)) {
                    candidates_.push_back(&child);
                }
            }
        }
    }

    /// The task's width, or less if the levels that may still come would not fit in the time left.
    [[nodiscard]] std::size_t nextWidth() const {
        if (!task_.seconds) {
            return task_.width;
        }
        constexpr int cheapLevels = 8; // the last ones, where the bound drops nearly every child
        constexpr double narrowest = 8;
        const double spent = std::max(watch_.seconds(), 1e-6);
        const double statesLeft = static_cast<double>(expanded_) * (*task_.seconds - spent) / spent;
        const int levelsLeft = std::max(task_.toBeat - trail_.depth() - cheapLevels, cheapLevels);
        return static_cast<std::size_t>(
            std::min(std::max(statesLeft / levelsLeft, narrowest), static_cast<double>(task_.width)));
    }

    /// Makes the next level of the candidates with the lowest scores, in their order.
    void keepBest(std::size_t width) {
        width = std::min(width, candidates_.size());
        scores_.resize(candidates_.size());
        std::ranges::transform(candidates_, scores_.begin(), &State::score);
        const auto last = scores_.begin() + static_cast<std::ptrdiff_t>(width) - 1;
        std::ranges::nth_element(scores_, last);
        const int cutoff = *last;
        std::ptrdiff_t roomForTies = std::count(scores_.begin(), last + 1, cutoff);

        level_.clear();
        best_ = 0;
        trail_.beginLevel(width);
        for (const State* const child : candidates_) {
            if (child->score < cutoff || (child->score == cutoff && roomForTies-- > 0)) {
                level_.push_back(*child);
                trail_.add(child->link);
                best_ = child->score < best().score ? level_.size() - 1 : best_;
            }
        }
    }

    static constexpr int goalScore = std::numeric_limits<int>::min();

    const BeamTask& task_;
    Stopwatch watch_;
    std::size_t cells_;
    MoveTable moves_;
    RecentStates recent_;
    Trail trail_;
    std::vector<State> level_;
    std::size_t best_ = 0;
    std::size_t expanded_ = 0;
    /// The boards of the level, and of the level before.
    PageArray<Tile> boards_;
    PageArray<Tile> parents_;
    /// The children of each piece.
    std::vector<std::vector<State>> children_;
    /// One for each thread.
    std::vector<Guide::Reader> readers_;
    std::vector<const State*> candidates_;
    std::vector<int> scores_;
};

} // namespace

BeamResult searchBeam(const Board& start, const Guide& guide, const BeamTask& task) {
    return Beam(start, guide, task).search();
}

std::size_t beamBytesPerState(Shape shape, int length) {
    constexpr std::size_t statesAndHashes = 512;
    return statesAndHashes + 2 * static_cast<std::size_t>(shape.cells()) + sizeof(Trail::Link) * length;
}

} // namespace slidestar
