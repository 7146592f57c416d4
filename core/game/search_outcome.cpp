#include "core/game/search_outcome.h"

#include "core/game/path_cache.h"
#include "core/heuristics/catalog.h"
#include "core/search/algorithms.h"
#include "core/search/conventions.h"

namespace slidestar {

namespace {

class ProgressRelay final : public Observer {
public:
    explicit ProgressRelay(std::function<void(const Progress&)> pass) : pass_(std::move(pass)) {}
    void progressed(const Progress& progress) override {
        if (pass_) {
            pass_(progress);
        }
    }

private:
    std::function<void(const Progress&)> pass_;
};

/// The search has made whatever the heuristic needs, so this is quick, and it goes on after Stop. If it is
/// not quick, there are no values.
std::vector<double> estimatesAlong(const Puzzle& puzzle, const Method& method, const Result& result) try {
    const std::unique_ptr<Heuristic> heuristic = resolve(method.heuristic, puzzle)
                                                     .make({puzzle.goal(),
                                                            puzzle.costs(),
                                                            *method.tables,
                                                            {1, Deadline({}, 2), {}},
                                                            result.tableSize.value_or(TableSize::Small)});
    Board board = puzzle.start();
    std::vector h{heuristic->estimate(board.cells()).value};
    for (const Move move : result.moves) {
        board = board.after(move);
        h.push_back(heuristic->estimate(board.cells()).value);
    }
    return h;
} catch (const Interrupted&) {
    return {};
}

void shortenBy(const Path& known, const Puzzle& puzzle, SearchOutcome& outcome) {
    Result& result = outcome.result;
    PathCache paths(puzzle);
    paths.learn(puzzle.start(), known);
    paths.learn(puzzle.start(), result.moves, result.lowerBound.value_or(0));
    if (const auto advice = paths.adviceFor(puzzle.start()); advice && advice->distance < result.cost) {
        result.moves = paths.pathFrom(puzzle.start());
        result.cost = advice->distance;
        result.provenOptimal = advice->proven;
        outcome.shortened = true;
    }
}

} // namespace

bool isStrongest(const Method& method, const Rules& rules) {
    return resolve(method.algorithm, rules) == resolve(Algorithm::Auto, rules) &&
           &resolve(method.heuristic, rules) == &resolve(HeuristicChoice(), rules) && method.parentPruning &&
           suitedTo(rules, method).conventions == Conventions();
}

SearchOutcome runSearch(const SearchRequest& request, const std::stop_token& stop,
                        const std::function<void(const Progress&)>& progressed) {
    const Puzzle& puzzle = request.puzzle;
    const Method method = suitedTo(puzzle, request.setup.method);
    ProgressRelay relay(progressed);
    SearchOutcome outcome{solve(puzzle, method, request.setup.limits, stop, &relay), request.setup.method};
    if (!outcome.result.solved()) {
        return outcome;
    }
    // Whoever chose an algorithm wants to see that algorithm's path. Anyone else wants the best there is.
    if (isStrongest(method, puzzle)) {
        shortenBy(request.known, puzzle, outcome);
        outcome.thorough = !stop.stop_requested();
    }
    outcome.tiles = tilesSlid(puzzle.start(), outcome.result.moves);
    if (outcome.result.startEstimate) {
        outcome.h = estimatesAlong(puzzle, method, outcome.result);
    }
    return outcome;
}

std::vector<Tile> tilesSlid(Board board, std::span<const Move> moves) {
    std::vector<Tile> tiles;
    for (const Move move : moves) {
        const int blank = board.blank();
        board = board.after(move);
        tiles.push_back(board.at(blank));
    }
    return tiles;
}

} // namespace slidestar
