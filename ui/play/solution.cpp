#include "ui/play/solution.h"

#include "core/heuristics/catalog.h"
#include "core/search/algorithms.h"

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
    const auto make = [&](TableTier tier) {
        return kind.make({puzzle.goal(), *method.tables, {1, Deadline({}, 2), {}}, tier});
    };
    std::unique_ptr<Heuristic> small = make(TableTier::Small);
    const bool differs = small->estimate(puzzle.start().cells()).value != result.startEstimate;
    return differs && hasLargeTables(puzzle.shape()) && !kind.scripted ? make(TableTier::Large)
                                                                       : std::move(small);
}

} // namespace

Solution findSolution(const Puzzle& puzzle, const Method& method, const Limits& limits, const Job::Link& link,
                      const std::function<void(const Progress&)>& progressed) {
    Relay relay(
        [&](const Progress& progress) { link.post([progressed, progress] { progressed(progress); }); });
    Solution solution{solve(puzzle, method, limits, link.stop, &relay)};
    const Result& result = solution.result;
    if (!result.solved()) {
        return solution;
    }
    std::unique_ptr<Heuristic> heuristic;
    try {
        heuristic = result.startEstimate ? heuristicOf(puzzle, method, result) : nullptr;
    } catch (const Interrupted&) {
        // The path matters more than its h values.
    }
    const Ordering ordering{result.algorithm, method.weight};
    Board board = puzzle.start();
    Tile tile = 0;
    for (int g = 0; g <= result.length(); ++g) {
        const std::optional<double> h =
            heuristic ? std::optional(heuristic->estimate(board.cells()).value) : std::nullopt;
        solution.steps.push_back({tile, h, ordering.priority(g, h.value_or(0))});
        if (g < result.length()) {
            const int blank = board.blank();
            board = board.after(result.moves[g]);
            tile = board.at(blank);
        }
    }
    return solution;
}

} // namespace slidestar::ui
