#include "core/search/search_task.h"

#include "core/heuristics/catalog.h"
#include "core/system/files.h"
#include "core/system/parallel.h"

namespace slidestar {

namespace {

const HeuristicKind& kindFor(const Method& method, const AlgorithmInfo& algorithm, const Rules& rules) {
    static const HeuristicChoice zero("zero");
    return resolve(algorithm.usesHeuristic ? method.heuristic : zero, rules);
}

Method withTableStore(Method method) {
    if (!method.tables) {
        method.tables = openTableStore(userFolder(os::Folder::Cache), method.threads);
    }
    return method;
}

} // namespace

SearchTask::SearchTask(Puzzle puzzleToSolve, Method chosenMethod, const Limits& limits, std::stop_token stop,
                       Observer* observer)
    : puzzle(std::move(puzzleToSolve)), method(withTableStore(std::move(chosenMethod))),
      algorithm(info(resolve(method.algorithm, puzzle))), kind(kindFor(method, algorithm, puzzle)),
      costs(algorithm.goesByMoves ? Costs() : puzzle.costs()),
      deadline(std::move(stop), limits.seconds ? limits.seconds : algorithm.seconds),
      memoryLimit(limits.memoryBytes ? *limits.memoryBytes : defaultMemoryLimit()),
      depthLimit(limits.depth.value_or(std::numeric_limits<int>::max())),
      tracer(observer != nullptr && observer->tracing() ? observer : nullptr),
      threads(tracer != nullptr || kind.scripted ? 1 : threadCount(method.threads)),
      moveOrder(readBlankOrder(method.conventions.blankOrder.value_or(usualBlankOrder))) {}

} // namespace slidestar
