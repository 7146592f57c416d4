#include "core/search/depth_first/ida.h"

#include "core/search/depth_first/batched_descent.h"
#include "core/search/depth_first/depth_first.h"
#include "core/system/parallel.h"

#include <atomic>

namespace slidestar {

namespace {

void addWork(Counters& total, const Counters& work) {
    total.expanded += work.expanded;
    total.generated += work.generated;
    total.stored = std::max(total.stored, work.stored);
}

} // namespace

IdaSearch::IdaSearch(SearchContext& context) : context_(context) {
    outcome_.counters.stored = 1;
    beginIteration(0);
}

void IdaSearch::addOtherWork(std::uint64_t expanded, std::uint64_t generated) {
    addWork(outcome_.counters, {.expanded = expanded, .generated = generated});
    otherWork_ += generated;
}

void IdaSearch::beginIteration(int bound) {
    outcome_.bound = bound;
    branches_ = {Path()};
    nextBound_ = noBound;
}

void IdaSearch::chooseFilter() {
    // A filter for longer sequences prunes more but takes longer to make, so it waits for a longer search.
    const int forWork = ownWork() < 1'000'000 ? 8 : ownWork() < 20'000'000 ? 10 : 12;
    const int length = !context_.method.parentPruning ? 0 : context_.method.sequencePruning ? forWork : 2;
    if (std::exchange(filterLength_, length) != length) {
        const Shape shape = context_.puzzle.shape();
        filter_ = context_.setUp([&] {
            return context_.tables().remember<MoveFilter>(
                concat("filter ", shape.rows(), 'x', shape.cols(), ' ', length), context_.deadline,
                [&] { return MoveFilter(shape, length, context_.deadline); });
        });
    }
}

std::optional<Status> IdaSearch::advance(std::uint64_t work, int enough) {
    const Heuristic& heuristic = context_.heuristic();
    if (const int atStart = movesAtLeast(context_.startEstimate().value_or(0)); atStart > outcome_.bound) {
        beginIteration(atStart);
    }
    const std::uint64_t workLimit = outcome_.counters.generated + std::min(work, UINT64_MAX / 2);
    const Cells start = context_.puzzle.start().cells();
    if (const auto* database = dynamic_cast<const PatternDatabase*>(&heuristic)) {
        return iterate<BatchedDescent>({*database, database->locate(start)}, workLimit, enough);
    }
    if (const auto* sum = dynamic_cast<const TileSum*>(&heuristic);
        sum != nullptr && context_.kind.wholeNumbers && context_.tracer == nullptr) {
        return iterate<DepthFirst<TileSumTracker>>({*sum, start}, workLimit, enough);
    }
    return iterate<DepthFirst<AnyTracker>>({heuristic, start}, workLimit, enough);
}

template <class Descent>
std::optional<Status> IdaSearch::iterate(const typename Descent::Guide& guide, std::uint64_t workLimit,
                                         int enough) {
    constexpr std::uint64_t worthSharing = 20'000;
    while (outcome_.bound < enough && outcome_.counters.generated < workLimit) {
        if (outcome_.bound > context_.depthLimit && context_.admissible()) {
            return Status::DepthLimit;
        }
        if (branches_.size() == 1 && branches_.front().empty()) {
            chooseFilter();
            // Branches are also the places where the anytime search can leave off.
            const bool shared = context_.threads > 1 ||
                                (context_.algorithm == Algorithm::Anytime && context_.tracer == nullptr);
            if (shared && ownWork() > worthSharing) {
                cutIntoBranches<Descent>(guide);
            }
        }
        searchBranches<Descent>(guide, workLimit);
        if (solved_) {
            return Status::Solved;
        }
        context_.deadline.throwIfPassed();
        if (branches_.empty()) {
            if (nextBound_ == noBound) {
                return Status::DepthLimit;
            }
            // States at the depth limit are not expanded, so nothing is known of longer paths.
            beginIteration(context_.admissible() ? std::min(nextBound_ - 1, context_.depthLimit) + 1
                                                 : nextBound_);
        }
    }
    return std::nullopt;
}

template <class Descent>
void IdaSearch::cutIntoBranches(const typename Descent::Guide& guide) {
    // Enough to keep every thread busy to the end, but none so small that starting it is most of its work.
    constexpr std::uint64_t workPerBranch = 2000;
    const std::size_t wanted = std::min(ownWork() / workPerBranch, std::uint64_t{400} * context_.threads);
    const auto count = [&](const Counters& work) {
        addWork(outcome_.counters, work);
        return !context_.deadline.passed();
    };
    Descent search({context_, *filter_, outcome_.bound, ownWork(), count, outcome_.counters}, guide);
    for (int depth = 1; !branches_.empty() && branches_.size() < wanted &&
                        depth < std::min(outcome_.bound, context_.depthLimit) / 2;
         ++depth) {
        std::vector<Path> deeper;
        for (const Path& branch : branches_) {
            if (search.run(branch, &deeper, depth) != Ending::Exhausted) {
                search.poll();
                return; // searchBranches() will come to the same ending
            }
        }
        branches_ = std::move(deeper);
        nextBound_ = search.nextBound();
        search.poll();
    }
}

template <class Descent>
void IdaSearch::searchBranches(const typename Descent::Guide& guide, std::uint64_t workLimit) {
    const std::uint64_t earlierWork = ownWork();
    std::mutex mutex; // guards the members of this object
    std::atomic<std::size_t> taken = 0;
    std::vector<bool> finished(branches_.size());

    runOnThreads(
        static_cast<int>(std::min<std::size_t>(context_.threads, branches_.size())), [&](int worker) {
            const auto poll = [&](const Counters& work) {
                const std::scoped_lock lock(mutex);
                addWork(outcome_.counters, work);
                if (worker == 0) {
                    context_.report(outcome_.counters, outcome_.bound);
                }
                return !solved_ && outcome_.counters.generated < workLimit && !context_.deadline.passed();
            };
            Descent search({context_, *filter_, outcome_.bound, earlierWork, poll, outcome_.counters}, guide);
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

Outcome searchIda(SearchContext& context) {
    IdaSearch search(context);
    search.outcome().status =
        context.runWithGrowingTables([&](std::uint64_t work) { return search.advance(work); });
    return search.outcome();
}

} // namespace slidestar
