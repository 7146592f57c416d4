#pragma once

#include "core/search/depth_first/descent.h"
#include "core/system/parallel.h"

#include <atomic>
#include <mutex>

namespace slidestar {

/// One iteration of IDA*, up to a bound on g + h, which can be left and taken up again. A long one is cut
/// at a fixed depth into many branches, which the threads take one by one. `Searcher` is a descent: see
/// descent.h.
class Iteration {
public:
    /// After more work than this, iterations are cut into branches.
    static constexpr std::uint64_t longestWhole = 20'000;

    /// It adds its work, and any solution, to `outcome`.
    Iteration(SearchContext& context, Outcome& outcome) : context_(context), outcome_(outcome) {}

    /// Drops what is left of this iteration, and begins one with that bound.
    void begin(int bound);
    [[nodiscard]] int bound() const { return bound_; }

    /// After the ending Solved: makes what is left of the iteration look for a solution within a lower bound.
    void tighten(int bound);

    /// Abandoned means that the deadline has passed, or the outcome's generated states have reached
    /// `workLimit`. The puzzle must stay the same until the next begin().
    template <class Searcher>
    Ending search(const Puzzle& puzzle, const typename Searcher::Estimator& estimator,
                  std::uint64_t workLimit) {
        if (branches_.size() == 1 && branches_.front().empty()) {
            chooseFilter();
            if (worthCutting(puzzle)) {
                cutIntoBranches<Searcher>(puzzle, estimator);
            }
        }
        searchBranches<Searcher>(puzzle, estimator, workLimit);
        return solved_ ? Ending::Solved : branches_.empty() ? Ending::Exhausted : Ending::Abandoned;
    }

    /// Once it is exhausted: the lowest g + h that was above the bound.
    [[nodiscard]] int nextBound() const { return nextBound_; }

    /// The states that IDA* has generated, which tells how long its next iteration will be.
    [[nodiscard]] std::uint64_t ownWork() const { return ownWork_; }
    /// Sets ownWork(), from which the next iteration chooses its move filter, its branches and its batches.
    void assumeWork(std::uint64_t work) { ownWork_ = work; }

private:
    void count(const Counters& work) {
        addWork(outcome_, work);
        ownWork_ += work.generated;
    }
    /// With costs nothing is pruned in this way, since two sequences with the same effect, or two mirror
    /// images, can differ in cost.
    [[nodiscard]] bool prunesSequences() const {
        return context_.method.sequencePruning && !context_.costs.given();
    }
    [[nodiscard]] bool worthCutting(const Puzzle& puzzle) const;
    void chooseFilter();
    [[nodiscard]] bool startIsOwnImage(const Puzzle& puzzle) const;
    void dropMirrorImages(const Puzzle& puzzle);

    template <class Searcher>
    void cutIntoBranches(const Puzzle& puzzle, const typename Searcher::Estimator& estimator);
    template <class Searcher>
    void searchBranches(const Puzzle& puzzle, const typename Searcher::Estimator& estimator,
                        std::uint64_t workLimit);

    SearchContext& context_;
    Outcome& outcome_;
    std::shared_ptr<const MoveFilter> filter_;
    int filterLength_ = -1;
    std::uint64_t ownWork_ = 0;
    int bound_ = 0;
    bool solved_ = false;
    /// What is left of this iteration, as paths from the start.
    std::vector<Path> branches_;
    int nextBound_ = noBound;
};

template <class Searcher>
void Iteration::cutIntoBranches(const Puzzle& puzzle, const typename Searcher::Estimator& estimator) {
    // Enough to keep every thread busy to the end, but none so small that starting it is most of its work.
    constexpr std::uint64_t workPerBranch = 2000;
    const std::size_t wanted = std::min(ownWork() / workPerBranch, std::uint64_t{400} * context_.threads);
    const auto poll = [&](const Counters& work) {
        count(work);
        return !context_.deadline.passed();
    };
    Searcher search({context_, puzzle, *filter_, poll, outcome_.counters, bound_, ownWork()}, estimator);
    for (int depth = 1;
         !branches_.empty() && branches_.size() < wanted && depth < std::min(bound_, context_.depthLimit) / 2;
         ++depth) {
        std::vector<Path> deeper;
        for (const Path& branch : branches_) {
            if (search.run(branch, &deeper, depth) != Ending::Exhausted) {
                search.poll();
                return; // searchBranches() will come to the same ending
            }
        }
        branches_ = std::move(deeper);
        if (depth == 1 && startIsOwnImage(puzzle)) {
            dropMirrorImages(puzzle);
        }
        nextBound_ = search.nextBound();
        search.poll();
    }
}

template <class Searcher>
void Iteration::searchBranches(const Puzzle& puzzle, const typename Searcher::Estimator& estimator,
                               std::uint64_t workLimit) {
    const std::uint64_t earlierWork = ownWork();
    std::mutex mutex; // guards the members of this object
    std::atomic<std::size_t> taken = 0;
    std::vector<bool> finished(branches_.size());

    runOnThreads(
        static_cast<int>(std::min<std::size_t>(context_.threads, branches_.size())), [&](int worker) {
            const auto poll = [&](const Counters& work) {
                const std::scoped_lock lock(mutex);
                count(work);
                if (worker == 0) {
                    context_.report(outcome_.counters, outcome_.bound);
                }
                return !solved_ && outcome_.counters.generated < workLimit && !context_.deadline.passed();
            };
            Searcher search({context_, puzzle, *filter_, poll, outcome_.counters, bound_, earlierWork},
                            estimator);
            for (std::size_t index = taken++; index < branches_.size(); index = taken++) {
                const Ending ending = search.run(branches_[index]);
                const bool goOn = search.poll();
                const std::scoped_lock lock(mutex);
                nextBound_ = std::min(nextBound_, search.nextBound());
                finished[index] = ending == Ending::Exhausted;
                if (ending == Ending::Solved && !std::exchange(solved_, true)) {
                    outcome_.moves = search.solution();
                }
                if (!goOn || !finished[index]) {
                    break;
                }
            }
        });
    std::size_t index = 0;
    std::erase_if(branches_, [&](const Path& /*branch*/) { return finished[index++]; });
}

} // namespace slidestar
