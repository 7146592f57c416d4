#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/comparison/report/result_rows.h"
#include "core/search/algorithms.h"

#include <iomanip>

namespace slidestar::cli {

namespace {

std::string drawnSteps(const Run& run) {
    const std::size_t perLine = std::max(1, 78 / (3 * run.puzzle.shape().cols() + 4));
    std::vector<std::pair<std::string, Board>> steps;
    Board board = run.puzzle.start();
    for (const Move move : run.result.moves) {
        board = board.after(move);
        steps.emplace_back(concat(steps.size() + 1, ' ', moveName(move)), board);
    }
    std::string text;
    for (std::size_t first = 0; first < steps.size(); first += perLine) {
        text += '\n' + drawn(std::span(steps).subspan(first, std::min(perLine, steps.size() - first)));
    }
    return text;
}

std::string stagesText(const Run& run, MoveStyle style) {
    std::string text;
    Board board = run.puzzle.start();
    for (const Stage& stage : run.result.stages) {
        text += '\n' + stage.says + '\n' +
                (stage.moves.empty() ? "" : "    " + spellMoves(board, stage.moves, style) + '\n');
        board = board.after(stage.moves);
    }
    return text;
}

std::string fullReport(const Run& run, const Options& options) {
    const Result& result = run.result;
    std::string text = drawn(std::vector<std::pair<std::string, Board>>{{"Start", run.puzzle.start()},
                                                                        {"Goal", run.puzzle.goal()}}) +
                       '\n';
    if (result.status == Status::Unsolvable) {
        return text;
    }
    text += verdict(result, english()) + '\n';
    if (!result.moves.empty()) {
        constexpr std::array labels{"Tiles slide: ", "The blank moves: ", "Slide the tiles: "};
        text += labels[static_cast<std::size_t>(options.moveStyle)] +
                spellMoves(run.puzzle.start(), result.moves, options.moveStyle) + '\n';
    }
    std::vector<std::vector<std::string>> rows{
        {"Algorithm", info(result.algorithm).name},
        {"Heuristic", result.heuristic.empty() ? "-" : result.heuristic}};
    if (result.weight) {
        rows.push_back({"Weight", concat(*result.weight)});
    }
    for (const Metric& each : metrics(false).subspan(1)) {
        if (const std::optional<double> value = each.of(result)) {
            rows.push_back({each.title, shown(value, each.unit)});
        }
    }
    return text + stagesText(run, options.moveStyle) + (options.steps ? drawnSteps(run) : "") + '\n' +
           columns(rows) + costsLine(result.costs) +
           conventionsLine(options.method, std::array{result.algorithm});
}

/// For a file of many boards. The widths are fixed, as each line is printed when its board is done.
std::string shortReport(const Run& run, const Options& options) {
    const int width = run.puzzle.costs().given() ? 40 : 28;
    const auto line = [width](const auto& number, const auto& expanded, const auto& time, const auto& outcome,
                              const auto& moves) {
        return concat(std::setw(6), number, std::setw(15), expanded, std::setw(11), time, "  ", std::left,
                      std::setw(width), outcome, "  ", moves, '\n');
    };
    const Result& result = run.result;
    return (run.board == 0 ? line("Board", "Expanded", "Time", "Result", "Moves") : "") +
           line(run.board + 1, grouped(static_cast<double>(result.counters.expanded)),
                shown(result.seconds, Metric::Unit::Seconds), verdict(result, english()),
                options.moveStyle == MoveStyle::TileDirection
                    ? toText(result.moves)
                    : spellMoves(run.puzzle.start(), result.moves, options.moveStyle));
}

} // namespace

Exit runSolve(const Options& options, Console& console) {
    Batch batch = batchFromText(options, console);
    batch.lineup.heuristics = {options.method.heuristic};
    batch.comparing = false;
    batch.reproducible = options.method.threads == 1;
    return runWatched(batch, options, console, [&](const Run& run) {
        if (options.format != Format::Text) {
            console.print(resultRow(run.puzzle, run.result), options.format);
        } else if (batch.boards == 1 || options.steps || options.trace) {
            console.print((run.board > 0 || options.trace ? "\n" : "") + fullReport(run, options));
        } else {
            console.print(shortReport(run, options));
        }
    });
}

} // namespace slidestar::cli
