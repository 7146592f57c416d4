#include "core/search/solve.h"

#include "core/heuristics/catalog.h"
#include "core/puzzle/packing.h"
#include "core/search/anytime/aided_ida.h"
#include "core/search/by_hand/by_hand.h"
#include "core/system/files.h"
#include "core/system/parallel.h"

namespace slidestar {

namespace {

Outcome runAlgorithm(SearchContext& context) {
    const bool byDefault = context.method.algorithm == Algorithm::Auto && !context.method.heuristic.kind();
    const bool aided =
        byDefault && context.algorithm.algorithm == Algorithm::Ida && context.tracer == nullptr;
    if (context.costs.given() && context.depthLimit < manhattanDistance(context.puzzle)) {
        return {Status::DepthLimit}; // a search by cost would try every path to find that out
    }
    try {
        return aided ? searchIdaWithBeams(context) : context.algorithm.search(context);
    } catch (const Interrupted&) {
        return {context.interruption()};
    } catch (const std::bad_alloc&) {
        return {Status::MemoryLimit};
    }
}

/// With costs, Auto always gives a solution. On small boards Auto is A*, which has none until it ends. So if
/// A* is stopped early, the answer is the path of solveByHand().
void settleForAnySolution(const SearchContext& context, Outcome& outcome) {
    if (context.method.algorithm == Algorithm::Auto && context.costs.given() &&
        outcome.status != Status::Solved) {
        if (Path path = solveByHand(context.puzzle); std::ssize(path) <= context.depthLimit) {
            outcome.status = Status::Solved;
            outcome.moves = std::move(path);
        }
    }
}

/// What the outcome proves every solution to cost.
int provenBound(const SearchContext& context, const Outcome& outcome) {
    const int bound =
        context.proven(std::max(outcome.bound, costAtLeast(context.heuristic.startEstimate().value_or(0))));
    // All solutions have the same parity of length, so a bound of 7 becomes 8 if they are even.
    const bool byParity = context.heuristic.admissible() && !context.puzzle.costs().given();
    return bound + (byParity ? (bound + lengthParity(context.puzzle)) % 2 : 0);
}

} // namespace

std::shared_ptr<TableStore> openTableStore(const std::filesystem::path& directory, int threads) {
    return std::make_shared<TableStore>(directory, threads);
}

std::shared_ptr<TableStore> openTableStore() {
    return openTableStore(userFolder(os::Folder::Cache));
}

std::size_t defaultMemoryLimit() {
    static const std::size_t limit = std::min(2048 * megabyte, os::totalMemory() / 4);
    return limit;
}

int searchesThatFit(const Limits& limits, int wanted) {
    const std::size_t each = std::max<std::size_t>(1, limits.memoryBytes.value_or(defaultMemoryLimit()));
    return static_cast<int>(std::clamp<std::size_t>(os::totalMemory() / 2 / each, 1, wanted));
}

void validate(const Method& method, const Limits& limits, const Rules& rules) {
    rules.costs.requireFit(rules.shape);
    requireApplicable(std::array{resolve(method.algorithm, rules)}, method.conventions);
    if (method.conventions.blankOrder) {
        std::ignore = readBlankOrder(*method.conventions.blankOrder);
    }
    if (info(method.algorithm).usesHeuristic) {
        std::ignore = resolve(method.heuristic, rules);
    }
    if (!std::isfinite(method.weight) || method.weight < 1) {
        throw InputError(concat("the weight must be a number of at least 1, not ", method.weight));
    }
    if (limits.seconds && (std::isnan(*limits.seconds) || *limits.seconds < 0)) {
        throw InputError(concat("the time limit must be 0 seconds or more, not ", *limits.seconds));
    }
    if (limits.depth.value_or(0) < 0 || method.threads < 0) {
        throw InputError("neither the depth limit nor the number of threads can be negative");
    }
}

Result solve(const Puzzle& puzzle, const Method& method, const Limits& limits, std::stop_token stop,
             Observer* observer) {
    validate(method, limits, puzzle);
    SearchContext context(puzzle, method, limits, std::move(stop), observer);
    const AlgorithmInfo& algorithm = context.algorithm;
    Result result{.algorithm = algorithm.algorithm,
                  .heuristic = algorithm.usesHeuristic ? context.kind.name : "",
                  .weight = algorithm.usesWeight() ? std::optional(method.weight) : std::nullopt,
                  .costs = puzzle.costs()};
    if (!puzzle.solvable()) {
        return result;
    }

    Outcome outcome{};
    if (observer == nullptr) {
        withLargeStack([&] { outcome = runAlgorithm(context); });
    } else { // whose calls must come on this thread
        outcome = runAlgorithm(context);
    }
    settleForAnySolution(context, outcome);
    if (outcome.status == Status::Solved && puzzle.start().after(outcome.moves) != puzzle.goal()) {
        throw std::logic_error("the search returned a path that does not reach the goal");
    }
    result.status = outcome.status;
    result.lowerBound = provenBound(context, outcome);
    result.moves = std::move(outcome.moves);
    result.cost = puzzle.costs().given() ? puzzle.costs().of(puzzle.start(), result.moves) : result.length();
    if (result.solved() && result.lowerBound > result.cost) {
        throw std::logic_error("the search returned a bound above the cost of its own path");
    }
    result.provenOptimal = result.solved() && result.cost == result.lowerBound;
    result.endedByTheClock =
        !result.provenOptimal && (context.deadline.passed() || algorithm.algorithm == Algorithm::Anytime);
    result.startEstimate = algorithm.usesHeuristic ? context.heuristic.startEstimate() : std::nullopt;
    result.tableSize = context.heuristic.tableSize();
    result.counters = outcome.counters;
    result.stages = std::move(outcome.stages);
    result.maxDepth = outcome.maxDepth;
    result.setupSeconds = context.progress.setupSeconds();
    result.seconds = context.progress.searchSeconds();
    return result;
}

Result solveBriefly(const Puzzle& puzzle, const std::shared_ptr<TableStore>& tables,
                    const std::stop_token& stop) {
    const int cells = puzzle.shape().cells();
    return solve(
        puzzle,
        {.algorithm = cells <= maxEnumerableCells ? Algorithm::Auto : Algorithm::Anytime, .tables = tables},
        {.seconds = cells <= 16 ? 3 : 1}, stop);
}

} // namespace slidestar
