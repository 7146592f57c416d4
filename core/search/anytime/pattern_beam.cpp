#include "core/search/anytime/pattern_beam.h"

#include "core/heuristics/child_batch.h"
#include "core/patterns/fast_bits.h"
#include "core/system/parallel.h"

namespace slidestar {

namespace {

class PatternBeam {
public:
    PatternBeam(const Puzzle& puzzle, const PatternDatabase& database, const BeamTask& task)
        : database_(database), task_(task), shape_(puzzle.shape()), recent_(task.width * 8),
          level_(task.width), next_(task.width), found_(task.width / piece + 1) {
        level_[0] = database.locate(puzzle.start().cells());
        hashes_.push_back(scrambled(task.variant));
        goal_ = level_[0].isGoal() ? std::optional<std::size_t>(0) : std::nullopt;
    }

    std::optional<Path> search() && {
        while (!hashes_.empty() && !goal_) {
            inPieces([&](std::size_t begin, std::size_t end) {
                task_.workDone(end - begin, withFastBits([&] { return expand(begin, end); }));
            });
            choose();
            inPieces([&](std::size_t begin, std::size_t end) {
                descend(begin, end);
                task_.workDone(0, 0);
            });
            std::swap(level_, next_);
        }
        return goal_ ? std::optional(trail_.pathTo(*goal_, trail_.depth())) : std::nullopt;
    }

private:
    /// The states that a thread takes at a time, and those of them whose children are looked up together.
    static constexpr std::size_t piece = 2048;
    static constexpr std::size_t batch = 128;

    struct Child {
        PatternDatabase::Step step;
        std::uint64_t hash;
        Trail::Link link;
    };
    struct Candidate {
        const Child* child;
        int score;
    };

    /// Shares the level between as many threads as have enough to do to repay starting them.
    void inPieces(const std::function<void(std::size_t begin, std::size_t end)>& work) const {
        const int threads = std::clamp(static_cast<int>(hashes_.size() / (2 * piece)), 1, task_.threads);
        forEachPiece(threads, hashes_.size(), piece,
                     [&](std::size_t begin, std::size_t end, int /*worker*/) { work(begin, end); });
    }

    /// Finds a piece's children that could still beat the best solution. Returns how many it generated.
    std::size_t expand(std::size_t begin, std::size_t end) {
        std::vector<Child> found = std::move(found_[begin / piece]);
        found.clear();
        ChildBatch children(database_, shape_, std::min(batch, end - begin));
        std::size_t generated = 0;
        for (std::size_t first = begin; first < end; first += batch) {
            generated += children.generate({&level_[first], std::min(batch, end - first)},
                                           [&](std::size_t index) { return trail_.onward(first + index); });
            for (const ChildBatch::Child* const child :
                 children.keepWithin(task_.toBeat - trail_.depth() - 2)) {
                const std::size_t parent = child->parent - level_.data();
                found.push_back({child->step, hashes_[parent] ^ slideHash(child->step.slide),
                                 Trail::Link(parent, child->move)});
            }
        }
        found_[begin / piece] = std::move(found);
        return generated;
    }

    /// Picks the best of the children that are new, and puts them on the trail.
    void choose() {
        candidates_.clear();
        for (const std::vector<Child>& found : std::span(found_).first((hashes_.size() - 1) / piece + 1)) {
            const std::size_t begin = candidates_.size();
            for (const Child& child : found) {
                const int tieBreak = static_cast<int>(child.hash >> 62);
                recent_.prefetch(child.hash);
                candidates_.push_back({&child, 4 * child.step.total() + tieBreak});
            }
            keepIf(candidates_, begin,
                   [&](Candidate candidate) { return recent_.insert(candidate.child->hash); });
        }
        keepBest(candidates_, task_.width);
        hashes_.clear();
        trail_.beginLevel(candidates_.size());
        for (const Candidate candidate : candidates_) {
            if (candidate.child->step.total() == 0) {
                goal_ = hashes_.size();
            }
            hashes_.push_back(candidate.child->hash);
            trail_.add(candidate.child->link);
        }
    }

    void descend(std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index) {
            const Child& child = *candidates_[index].child;
            database_.take(next_[index] = level_[child.link.parent()], child.step);
        }
    }

    const PatternDatabase& database_;
    const BeamTask& task_;
    Shape shape_;
    RecentStates recent_;
    Trail trail_;
    /// One for each state of the level.
    std::vector<std::uint64_t> hashes_;
    PageArray<PatternDatabase::State> level_;
    PageArray<PatternDatabase::State> next_;
    /// The children of each piece.
    std::vector<std::vector<Child>> found_;
    std::vector<Candidate> candidates_;
    std::optional<std::size_t> goal_;
};

} // namespace

std::optional<Path> searchPatternBeam(const Puzzle& puzzle, const PatternDatabase& database,
                                      const BeamTask& task) {
    return PatternBeam(puzzle, database, task).search();
}

} // namespace slidestar
