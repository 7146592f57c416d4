#include "core/search/pattern_beam.h"

#include "core/patterns/fast_bits.h"
#include "core/search/child_batch.h"

namespace slidestar {

namespace {

class PatternBeam {
public:
    PatternBeam(const Puzzle& puzzle, const PatternDatabase& database, const BeamTask& task)
        : database_(database), task_(task), children_(database, puzzle.shape(), batch),
          recent_(task.width * 8), level_{database.locate(puzzle.start().cells())},
          hashes_{scrambled(task.variant)} {
        goal_ = level_.front().isGoal() ? std::optional<std::size_t>(0) : std::nullopt;
        level_.reserve(task.width);
        next_.reserve(task.width);
        hashes_.reserve(task.width);
        candidates_.reserve(3 * task.width);
    }

    std::optional<Path> search() && {
        while (!level_.empty() && !goal_) {
            candidates_.clear();
            for (std::size_t first = 0; first < level_.size(); first += batch) {
                const std::size_t count = std::min(batch, level_.size() - first);
                task_.workDone(count, withFastBits([&] { return expand(first, count); }));
            }
            keepBest(candidates_, task_.width);
            descend();
        }
        return goal_ ? std::optional(trail_.pathTo(*goal_, trail_.depth())) : std::nullopt;
    }

private:
    /// States whose children are looked up together.
    static constexpr std::size_t batch = 128;

    struct Candidate {
        PatternDatabase::Step step;
        std::uint64_t hash;
        Trail::Link link;
        int score;
    };

    /// Adds the children that are new and could still beat the best solution. Returns how many it generated.
    std::size_t expand(std::size_t first, std::size_t count) {
        const std::size_t generated =
            children_.generate(std::span(level_).subspan(first, count),
                               [&](std::size_t index) { return trail_.onward(first + index); });
        const std::size_t begin = candidates_.size();
        for (const ChildBatch::Child* const child : children_.keepWithin(task_.toBeat - trail_.depth() - 2)) {
            const std::size_t parent = child->parent - level_.data();
            const std::uint64_t hash = hashes_[parent] ^ slideHash(child->step.slide);
            const int tieBreak = static_cast<int>(hash >> 62);
            recent_.prefetch(hash);
            candidates_.push_back(
                {child->step, hash, Trail::Link(parent, child->move), 4 * child->step.total() + tieBreak});
        }
        keepIf(candidates_, begin,
               [&](const Candidate& candidate) { return recent_.insert(candidate.hash); });
        return generated;
    }

    void descend() {
        next_.clear();
        hashes_.clear();
        trail_.beginLevel(candidates_.size());
        for (const Candidate& candidate : candidates_) {
            task_.pause(next_.size());
            if (candidate.step.total() == 0) {
                goal_ = next_.size();
            }
            database_.take(next_.emplace_back(level_[candidate.link.parent()]), candidate.step);
            hashes_.push_back(candidate.hash);
            trail_.add(candidate.link);
        }
        std::swap(level_, next_);
    }

    const PatternDatabase& database_;
    const BeamTask& task_;
    ChildBatch children_;
    RecentStates recent_;
    Trail trail_;
    std::vector<PatternDatabase::State> level_;
    std::vector<std::uint64_t> hashes_;
    std::vector<PatternDatabase::State> next_;
    std::vector<Candidate> candidates_;
    std::optional<std::size_t> goal_;
};

} // namespace

std::optional<Path> searchPatternBeam(const Puzzle& puzzle, const PatternDatabase& database,
                                      const BeamTask& task) {
    return PatternBeam(puzzle, database, task).search();
}

} // namespace slidestar
