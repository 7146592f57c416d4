// IDA*, after Korf: depth-first search that turns back wherever g + h passes a bound. The bound begins as h
// at the start, and each iteration raises it to the lowest g + h that passed it. So it finds what A* finds,
// but keeps only one path. Descent::search() is the inner loop, and IdaSearch::deepen() the outer.
//
// With costs, g + h takes many values, and each iteration would add only a few states to the last. So in a
// long search the bound rises in larger steps. The first solution may then not be the cheapest, and the
// iteration goes on with its bound just below that solution's cost.

#include "core/search/depth_first/ida.h"

#include "core/search/depth_first/batched_descent.h"
#include "core/search/depth_first/walk.h"

namespace slidestar {

namespace {

template <class Tracker>
class Descent {
public:
    using Estimator = Tracker;

    Descent(const DescentTask& task, const Tracker& tracker) : walk_(task, tracker), bound_(task.bound) {}

    Ending run(const Path& prefix, std::vector<Path>* cut = nullptr, int cutDepth = deepestDescent) {
        search(walk_.start(prefix, cut, cutDepth));
        return walk_.ending();
    }
    bool poll() { return walk_.poll(); }
    [[nodiscard]] int nextBound() const { return nextBound_; }
    [[nodiscard]] Path solution() const { return walk_.solution(); }

private:
    void search(const typename Walk<Tracker>::Node node) {
        if (walk_.endsAtGoal(node)) {
            return;
        }
        const MoveSet moves = walk_.expand(node);
        SLIDESTAR_UNROLL // with jumps of its own for each move, the processor guesses far more of them right
            for (const Move move : walk_.order()) {
            if (!moves.contains(move)) {
                continue;
            }
            const auto child = walk_.child(node, move);
            const int f = child.f();
            if (f > bound_) {
                nextBound_ = std::min(nextBound_, f);
                continue;
            }
            search(walk_.enter(node, child));
            walk_.leave(child);
            if (walk_.over()) {
                return;
            }
        }
    }

    Walk<Tracker> walk_;
    int bound_;
    int nextBound_ = noBound;
};

Outcome searchIda(SearchContext& context) {
    IdaSearch search(context);
    search.outcome().status =
        context.heuristic.runWithGrowingTables([&](std::uint64_t work) { return search.advance(work); });
    if (search.hasSolution()) {
        search.outcome().status = Status::Solved;
    }
    return search.outcome();
}

} // namespace

template <class Searcher>
std::optional<Status> IdaSearch::deepen(const typename Searcher::Estimator& estimator,
                                        std::uint64_t workLimit, int enough) {
    while (outcome_.bound < enough && outcome_.counters.generated < workLimit) {
        if (outcome_.bound > context_.costLimit && context_.heuristic.admissible()) {
            return Status::DepthLimit;
        }
        if (iteration_.bound() >= enough) {
            iteration_.tighten(enough - 1);
        }
        context_.reportIteration(iteration_.bound());
        const Ending ending = iteration_.search<Searcher>(estimator, workLimit);
        if (ending == Ending::Solved) {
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
        }
    }
    return std::nullopt;
}

int IdaSearch::boundAfter(int lowest) {
    constexpr std::uint64_t shortSearch = 10'000; // below this it is the textbook's, as a search tree shows
    constexpr double wantedGrowth = 4;
    const auto [beforeLast, last] = std::exchange(workUntil_, {workUntil_[1], iteration_.ownWork()});
    if (!context_.costs.given() || iteration_.ownWork() < shortSearch) {
        step_ = lowest - iteration_.bound();
        return lowest;
    }
    // The work grows about exponentially with the bound.
    const double growth =
        static_cast<double>(iteration_.ownWork() - last) / static_cast<double>(last - beforeLast + 1);
    step_ = std::max(
        1.0, step_ * std::clamp(std::log(wantedGrowth) / std::log(std::max(growth, 1.01)), 0.25, 2.0));
    return std::max(lowest, costAtLeast(iteration_.bound() + step_));
}

IdaSearch::IdaSearch(SearchContext& context) : context_(context) {
    outcome_.counters.stored = 1;
    iteration_.begin(0);
}

std::optional<Status> IdaSearch::advance(std::uint64_t work, int enough) {
    const Heuristic& heuristic = context_.heuristic.current();
    if (const int atStart = costAtLeast(context_.heuristic.startEstimate().value_or(0));
        atStart > outcome_.bound) {
        iteration_.begin(outcome_.bound = atStart);
    }
    const std::uint64_t workLimit = outcome_.counters.generated + std::min(work, UINT64_MAX / 2);
    if (context_.costs.given()) {
        return deepen<Descent<PricedTracker>>({heuristic, context_.puzzle}, workLimit, enough);
    }
    const Cells start = context_.puzzle.start().cells();
    // The faster descents know no other order, and cannot be followed state by state.
    if (context_.moveOrder == allMoves && context_.pathTracer == nullptr) {
        // Batches take the most promising states first, so they are not for a method that names an order.
        if (const auto* database = dynamic_cast<const PatternDatabase*>(&heuristic);
            database != nullptr && !context_.method.conventions.blankOrder) {
            return deepen<BatchedDescent>({*database, database->locate(start)}, workLimit, enough);
        }
        if (const auto* sum = dynamic_cast<const TileSum*>(&heuristic);
            sum != nullptr && context_.kind.wholeNumbers && context_.tracer == nullptr) {
            return deepen<Descent<TileSumTracker>>({*sum, start}, workLimit, enough);
        }
    }
    return deepen<Descent<AnyTracker>>({heuristic, context_.puzzle}, workLimit, enough);
}

namespace algorithm {

extern constexpr AlgorithmInfo ida{
    .algorithm = Algorithm::Ida,
    .name = "ida",
    .title = translatable("core", "IDA*"),
    .usesHeuristic = true,
    .openList = OpenList::None,
    .proves = Proves::Shortest,
    .formula = "g + h",
    .f = [](int g, double h, double /*weight*/) { return g + h; },
    .search = searchIda,
};

} // namespace algorithm

} // namespace slidestar
