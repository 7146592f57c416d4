#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/report/command_line.h"
#include "core/report/result_rows.h"
#include "core/search/algorithms.h"

#include <iomanip>

namespace slidestar::cli {

namespace {

std::string endingsOf(const Tally::Line& line) {
    return printable(line.heuristic) + ": " +
           join(line.endings, ", ",
                [](const auto& ending) { return concat(ending.second, ' ', statusName(ending.first)); }) +
           (line.longer > 0 ? concat("; longer than another heuristic on ", line.longer) : "");
}

std::string summaryText(const Tally::Line& line) {
    std::vector<std::vector<std::string>> rows{{"", "Min", "Median", "Mean", "Max", "Std dev"}};
    for (std::size_t index = 0; index < metrics().size(); ++index) {
        if (const std::optional<Statistics>& values = line.statistics[index]) {
            const Metric::Unit unit = metrics()[index].unit;
            rows.push_back({concat("  ", metrics()[index].title), shown(values->min, unit),
                            shown(values->median, unit), shown(values->mean, unit), shown(values->max, unit),
                            shown(values->stddev, unit)});
        }
    }
    return endingsOf(line) + '\n' + (rows.size() > 1 ? columns(rows) : "");
}

std::string runText(const Run& run) {
    const auto line = [](const auto& board, const auto& heuristic, const auto& expanded,
                         const auto& generated, const auto& time, const auto& outcome) {
        return concat(std::setw(6), board, "  ", std::left, std::setw(21), heuristic, std::right,
                      std::setw(13), expanded, std::setw(14), generated, std::setw(11), time, "  ", outcome,
                      '\n');
    };
    const auto value = [&](const char* name) {
        return shown(metric(name).of(run.result), metric(name).unit);
    };
    return (run.board + run.heuristic == 0
                ? line("Board", "Heuristic", "Expanded", "Generated", "Time", "Result")
                : "") +
           line(run.board + 1, printable(run.result.heuristic), value("expanded"), value("generated"),
                value("seconds"), verdict(run.result));
}

} // namespace

Exit runExperiment(const Options& options, Console& console) {
    Batch batch{.method = options.method, .limits = options.limits};
    std::string boardFlags;
    if (options.file) {
        if (options.count || options.walk || options.misplaced || !options.depths.empty()) {
            throw InputError(
                "--file gives the boards, so --count, --walk, --misplaced and --depth cannot go with it");
        }
        batch = batchFromText(options, console);
        boardFlags = "--file " + shellWord(*options.file) +
                     (options.goal ? " --goal " + shellWord(*options.goal) : "") +
                     (options.size ? " --size " + shellWord(*options.size) : "");
    } else {
        const ShufflePlan plan = shufflePlanFrom(options, console, options.depths.size() > 1 ? 10 : 100);
        batch.setPuzzles(plan.puzzles(options.method.tables, console.stopToken()));
        boardFlags = shuffleFlags(plan);
        console.note(repeatsIn(batch).note());
    }
    batch.heuristics = heuristicsFrom(options, batch);

    const bool forPeople = options.format == Format::Text;
    Tally tally(batch.heuristics);
    const Exit exit = runWatched(batch, options, console, [&](const Run& run) {
        if (options.summary || forPeople) {
            tally.add(run);
        }
        if (!options.summary) {
            forPeople ? console.print(runText(run))
                      : console.print(resultRow(run.puzzle, run.result), options.format);
        }
    });

    const std::vector<Tally::Line> lines = tally.lines();
    if (forPeople) {
        console.print(
            (options.summary ? "" : "\n") + join(lines, "\n", summaryText) +
            "\nReproduce with: slidestar-cli experiment " +
            printable(boardFlags + ' ' + methodFlags(batch.heuristics, batch.method, batch.limits)) + '\n');
    } else if (options.summary) {
        for (const ReportRow& row : summaryRows(lines)) {
            console.print(row, options.format);
        }
        if (exit != Exit::Done) {
            console.note("Only solved runs are in the statistics.\n" + join(lines, "\n", endingsOf));
        }
    }
    return exit;
}

} // namespace slidestar::cli
