// With costs, g + h takes many values, and each iteration would add only a few states to the last. So in a
// long search the bound rises in larger steps. The first solution may then not be the cheapest, and the
// iteration goes on with its bound just below that solution's cost.

#include "core/search/depth_first/resumable_ida.h"

#include "core/search/depth_first/batched_descent.h"
#include "core/search/depth_first/ida.h"

namespace slidestar {

namespace {

/// A descent with any heuristic: see descent.h.
template <class Tracker>
class Descent {
public:
    using Estimator = Tracker;

    Descent(const DescentTask& task, const Tracker& tracker) : walk_(task, tracker), bound_(task.bound) {}

    Ending run(const Path& prefix, std::vector<Path>* cut = nullptr, int cutDepth = deepestDescent) {
        nextBound_ =
            std::min(nextBound_, searchWithinBound(walk_, walk_.start(prefix, cut, cutDepth), bound_));
        return walk_.ending();
    }
    bool poll() { return walk_.poll(); }
    [[nodiscard]] int nextBound() const { return nextBound_; }
    [[nodiscard]] Path solution() const { return walk_.solution(); }

private:
    Walk<Tracker> walk_;
    int bound_;
    int nextBound_ = noBound;
};

template <class Searcher>
auto descending(const Puzzle& puzzle, const typename Searcher::Estimator& estimator) {
    return [puzzle, estimator](Iteration& iteration, std::uint64_t workLimit) {
        return iteration.search<Searcher>(puzzle, estimator, workLimit);
    };
}

} // namespace

ResumableIda::ResumableIda(SearchContext& context) : context_(context) {
    outcome_.counters.stored = 1;
    iteration_.begin(0);
}

std::optional<Status> ResumableIda::advance(std::uint64_t work) {
    const std::uint64_t before = outcome_.counters.generated;
    std::optional<Status> status;
    do {
        status = iterate(work - (outcome_.counters.generated - before));
    } while (!status && outcome_.counters.generated - before < work);
    return status;
}

std::optional<Status> ResumableIda::iterate(std::uint64_t work, int enough) {
    followHeuristic();
    const std::uint64_t workLimit = outcome_.counters.generated + std::min(work, UINT64_MAX / 2);
    while (outcome_.bound < enough && outcome_.counters.generated < workLimit) {
        if (outcome_.bound > context_.costLimit && context_.heuristic.admissible()) {
            return Status::DepthLimit;
        }
        if (iteration_.bound() >= enough) {
            iteration_.tighten(enough - 1);
        }
        context_.reportIteration(iteration_.bound());
        const Ending ending = searcher_(iteration_, workLimit);
        if (ending == Ending::Solved) {
            outcome_.moves = backwards_ ? reversed(outcome_.moves) : outcome_.moves;
            const Cost cost = context_.costs.of(context_.puzzle.start(), outcome_.moves);
            bestCost_ = static_cast<int>(std::min<Cost>(cost, iteration_.bound()));
            if (bestCost_ <= outcome_.bound) {
                return Status::Solved;
            }
            iteration_.tighten(bestCost_ - 1);
        }
        context_.deadline.throwIfPassed();
        if (ending == Ending::Exhausted) {
            const int lowest = std::min(iteration_.nextBound(), bestCost_);
            if (lowest == noBound) {
                return Status::DepthLimit;
            }
            outcome_.bound = context_.heuristic.admissible() ? context_.provable(lowest) : lowest;
            if (hasSolution()) {
                return Status::Solved;
            }
            iteration_.begin(boundAfter(outcome_.bound));
            break;
        }
    }
    return std::nullopt;
}

int ResumableIda::boundAfter(int lowest) {
    constexpr std::uint64_t shortSearch = 10'000; // below this it is the textbook's, as a search tree shows
    constexpr double wantedGrowth = 4;
    const auto [beforeLast, last] = std::exchange(workUntil_, {workUntil_[1], iteration_.ownWork()});
    if (!context_.costs.given() || iteration_.ownWork() < shortSearch) {
        step_ = lowest - iteration_.bound();
        return lowest;
    }
    // The work grows about exponentially with the bound. So the step is scaled to make each iteration
    // wantedGrowth times the last, but it at most doubles, or falls to a quarter, at one time.
    const double growth =
        static_cast<double>(iteration_.ownWork() - last) / static_cast<double>(last - beforeLast + 1);
    step_ = std::max(
        1.0, step_ * std::clamp(std::log(wantedGrowth) / std::log(std::max(growth, 1.01)), 0.25, 2.0));
    return std::max(lowest, costAtLeast(iteration_.bound() + step_));
}

void ResumableIda::followHeuristic() {
    const Heuristic* const heuristic = &context_.heuristic.current();
    if (std::exchange(heuristic_, heuristic) == heuristic) {
        return;
    }
    if (const int atStart = costAtLeast(context_.heuristic.startEstimate().value_or(0));
        atStart > outcome_.bound) {
        iteration_.begin(outcome_.bound = atStart);
    }
    if (!backwards_) {
        searcher_ = searcherFor(nullptr);
    }
}

ResumableIda::Searcher ResumableIda::searcherFor(const Heuristic* backward) {
    const Puzzle& given = context_.puzzle;
    const Puzzle puzzle = backward != nullptr ? Puzzle(given.goal(), given.start()) : given;
    const Heuristic& heuristic = backward != nullptr ? *backward : context_.heuristic.current();
    if (context_.costs.given()) {
        return descending<Descent<PricedTracker>>(puzzle, {heuristic, puzzle});
    }
    // Batches take the most promising states first, so they are not for a method that names an order, and
    // cannot be followed state by state.
    if (const auto* database = dynamic_cast<const PatternDatabase*>(&heuristic);
        database != nullptr && !context_.method.conventions.blankOrder && context_.pathTracer == nullptr) {
        return descending<BatchedDescent>(puzzle, {*database, database->locate(puzzle.start().cells())});
    }
    if (TileSumTracker::suits(context_, heuristic)) {
        return descending<Descent<TileSumTracker>>(puzzle, {heuristic, puzzle});
    }
    return descending<Descent<AnyTracker>>(puzzle, {heuristic, puzzle});
}

void ResumableIda::leapTo(int bound, double growth) {
    iteration_.begin(bound);
    iteration_.assumeWork(static_cast<std::uint64_t>(static_cast<double>(iteration_.ownWork()) * growth));
}

void ResumableIda::searchFrom(const Heuristic* backward) {
    searcher_ = searcherFor(backward);
    backwards_ = backward != nullptr;
    iteration_.begin(iteration_.bound());
}

std::uint64_t ResumableIda::measure(const Heuristic* backward, int bound, std::uint64_t most) {
    const std::uint64_t before = outcome_.counters.generated;
    Iteration trial(context_, outcome_);
    trial.assumeWork(Iteration::longestWhole);
    trial.begin(bound);
    searcherFor(backward)(trial, before + most);
    context_.deadline.throwIfPassed();
    return outcome_.counters.generated - before;
}

} // namespace slidestar
