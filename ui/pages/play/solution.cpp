#include "ui/pages/play/solution.h"

#include "core/heuristics/catalog.h"

namespace slidestar::ui {

namespace {

class Relay final : public Observer {
public:
    explicit Relay(std::function<void(const Progress&)> pass) : pass_(std::move(pass)) {}
    void progressed(const Progress& progress) override { pass_(progress); }

private:
    std::function<void(const Progress&)> pass_;
};

/// The heuristic that gave the result its h at the start, if it can be had.
std::unique_ptr<Heuristic> heuristicOf(const Puzzle& puzzle, const Method& method, const Result& result) {
    const HeuristicKind& kind = resolve(method.heuristic, puzzle.shape());
    // The search has made whatever this needs, so it is quick, and it goes on after Stop to keep the best so
    // far.
    return kind.make({puzzle.goal(),
                      *method.tables,
                      {1, Deadline({}, 2), {}},
                      result.tableSize.value_or(TableSize::Small)});
}

} // namespace

std::vector<Solution::Step> stepsOf(Board board, const Result& result, const Heuristic* heuristic) {
    const Path& path = result.moves;
    const AlgorithmInfo& algorithm = info(result.algorithm);
    std::vector<Solution::Step> steps;
    Tile tile = 0;
    for (std::size_t g = 0;; ++g) {
        const std::optional<double> h =
            heuristic ? std::optional(heuristic->estimate(board.cells()).value) : std::nullopt;
        steps.push_back(
            {tile, h,
             h || !algorithm.usesHeuristic
                 ? std::optional(algorithm.f(static_cast<int>(g), h.value_or(0), result.weight.value_or(1)))
                 : std::nullopt});
        if (g == path.size()) {
            return steps;
        }
        const int blank = board.blank();
        board = board.after(path[g]);
        tile = board.at(blank);
    }
}

Found findSolution(const Puzzle& puzzle, const Method& method, const Limits& limits, const Job::Link& link,
                   const std::function<void(const Progress&)>& progressed) {
    Relay relay(
        [&](const Progress& progress) { link.post([progressed, progress] { progressed(progress); }); });
    Found found{{solve(puzzle, method, limits, link.stop, &relay)}};
    found.stopped = link.stop.stop_requested();
    const Result& result = found.solution.result;
    if (!result.solved()) {
        return found;
    }
    try {
        found.heuristic = result.startEstimate ? heuristicOf(puzzle, method, result) : nullptr;
    } catch (const Interrupted&) {
        found.heuristic = nullptr; // the path matters more than its h values
    }
    found.solution.steps = stepsOf(puzzle.start(), result, found.heuristic.get());
    return found;
}

} // namespace slidestar::ui
