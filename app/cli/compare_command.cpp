#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/comparison/report/result_rows.h"
#include "core/search/algorithms.h"

namespace slidestar::cli {

namespace {

std::string comparison(std::span<const Run> runs, std::span<const Contender> contenders,
                       const Method& method) {
    const Puzzle& puzzle = runs.front().puzzle;
    std::vector shownMetrics{"length",       "h_start",     "expanded", "generated",
                             "max_frontier", "b_effective", "seconds"};
    if (puzzle.costs().given()) {
        shownMetrics.insert(shownMetrics.begin() + 1, "cost");
    }
    Cost least = std::numeric_limits<Cost>::max();
    for (const Run& run : runs) {
        least = run.result.solved() ? std::min(least, run.result.cost) : least;
    }
    const auto algorithmOf = [](const Run& run) { return run.result.algorithm; };
    std::vector<Algorithm> used;
    std::ranges::transform(runs, std::back_inserter(used), algorithmOf);
    const bool alike = std::ranges::adjacent_find(used, std::not_equal_to()) == used.end();
    const bool named = contenders.front().place.has_value(); // each name includes its algorithm
    const auto withAlgorithm = [&](const std::string& name, const Run& run) {
        return concat(name, " (", info(run.result.algorithm).name, ')');
    };
    std::vector<std::vector<std::string>> rows{{named   ? "Search"
                                                : alike ? withAlgorithm("Heuristic", runs.front())
                                                        : "Heuristic"}};
    std::ranges::transform(shownMetrics, std::back_inserter(rows.front()),
                           [](const char* name) { return metric(name).title; });
    std::string notes;
    for (const Run& run : runs) {
        const Contender& contender = contenders[run.contender];
        const std::string name = nameOf(contender, run.result);
        rows.push_back({alike || named ? name : withAlgorithm(name, run)});
        std::ranges::transform(shownMetrics, std::back_inserter(rows.back()), [&](const char* each) {
            return shown(metric(each).of(run.result), metric(each).unit);
        });
        if (!run.result.provenOptimal && run.result.status != Status::Unsolvable) {
            const Cost extra = run.result.solved() ? run.result.cost - least : 0;
            notes += concat(
                name, contender.knownInadmissible() ? " (not admissible)" : "", ": ",
                verdict(run.result, english()),
                extra > 0 ? concat("; ", grouped(static_cast<double>(extra)), " more than the best here")
                          : "",
                '\n');
        }
    }
    return drawn(std::vector<std::pair<std::string, Board>>{{"Start", puzzle.start()},
                                                            {"Goal", puzzle.goal()}}) +
           '\n' + columns(rows) + notes + costsLine(puzzle.costs()) + conventionsLine(method, used);
}

} // namespace

Exit runCompare(const Options& options, Console& console) {
    Batch batch = batchFromText(options, console);
    batch.lineup = lineupFrom(options, batch.puzzleAt(0));
    if (options.summary) {
        return runSummarised(batch, options, console);
    }
    const std::vector<Contender> contenders = batch.contenders();
    std::vector<Run> ofThisBoard;
    const auto printBoard = [&] {
        console.print((ofThisBoard.front().board > 0 ? "\n" : "") +
                      comparison(ofThisBoard, contenders, batch.method));
        ofThisBoard.clear();
    };
    const Exit exit = runWatched(batch, options, console, [&](const Run& run) {
        if (options.format != Format::Text) {
            console.print(resultRow(run.puzzle, run.result), options.format);
        } else if (ofThisBoard.push_back(run); ofThisBoard.size() == contenders.size()) {
            printBoard();
        }
    });
    if (!ofThisBoard.empty()) {
        printBoard();
    }
    return exit;
}

} // namespace slidestar::cli
