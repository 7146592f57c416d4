// IDA*, after Korf: depth-first search that turns back wherever g + h passes a bound. The bound begins as h
// at the start, and each iteration raises it to the lowest g + h that passed it. So it finds what A* finds,
// but keeps only one path. Descent::search() is the inner loop, and IdaSearch::deepen() the outer.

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
            const int f = child.g + child.h();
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
    return search.outcome();
}

} // namespace

template <class Searcher>
std::optional<Status> IdaSearch::deepen(const typename Searcher::Estimator& estimator,
                                        std::uint64_t workLimit, int enough) {
    while (outcome_.bound < enough && outcome_.counters.generated < workLimit) {
        if (outcome_.bound > context_.depthLimit && context_.heuristic.admissible()) {
            return Status::DepthLimit;
        }
        context_.reportIteration(outcome_.bound);
        const Ending ending = iteration_.search<Searcher>(estimator, workLimit);
        if (ending == Ending::Solved) {
            return Status::Solved;
        }
        context_.deadline.throwIfPassed();
        if (ending == Ending::Exhausted) {
            const int nextBound = iteration_.nextBound();
            if (nextBound == noBound) {
                return Status::DepthLimit;
            }
            iteration_.begin(context_.heuristic.admissible() ? context_.provable(nextBound) : nextBound);
        }
    }
    return std::nullopt;
}

IdaSearch::IdaSearch(SearchContext& context) : context_(context) {
    outcome_.counters.stored = 1;
    iteration_.begin(0);
}

std::optional<Status> IdaSearch::advance(std::uint64_t work, int enough) {
    const Heuristic& heuristic = context_.heuristic.current();
    if (const int atStart = movesAtLeast(context_.heuristic.startEstimate().value_or(0));
        atStart > outcome_.bound) {
        iteration_.begin(atStart);
    }
    const std::uint64_t workLimit = outcome_.counters.generated + std::min(work, UINT64_MAX / 2);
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
    return deepen<Descent<AnyTracker>>({heuristic, start}, workLimit, enough);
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
