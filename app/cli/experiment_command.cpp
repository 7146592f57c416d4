#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/comparison/report/command_line.h"
#include "core/comparison/report/result_rows.h"
#include "core/system/strings.h"

#include <iomanip>

namespace slidestar::cli {

namespace {

std::string runText(const Run& run, std::span<const Contender> contenders) {
    const bool named = contenders.front().place.has_value();
    const auto line = [&](const auto& board, const auto& heuristic, const auto& expanded,
                          const auto& generated, const auto& time, const auto& outcome) {
        return concat(std::setw(6), board, "  ", std::left, std::setw(named ? 34 : 21), heuristic, std::right,
                      std::setw(13), expanded, std::setw(14), generated, std::setw(11), time, "  ", outcome,
                      '\n');
    };
    const auto value = [&](const char* name) {
        return shown(metric(name).of(run.result), metric(name).unit);
    };
    return (run.board + run.contender == 0
                ? line("Board", named ? "Search" : "Heuristic", "Expanded", "Generated", "Time", "Result")
                : "") +
           line(run.board + 1, nameOf(contenders[run.contender], run.result), value("expanded"),
                value("generated"), value("seconds"), verdict(run.result, english()));
}

} // namespace

Exit runExperiment(const Options& options, Console& console) {
    Setup setup = options; // it gains the defaults, so that the command below names them
    Batch batch;
    if (options.file) {
        if (options.count || options.walk || options.misplaced || !options.depths.empty()) {
            throw InputError(
                "--file gives the boards, so --count, --walk, --misplaced and --depth cannot go with it");
        }
        batch = batchFromText(options, console);
    } else {
        setup.setShuffles(shufflePlanFrom(options, console, options.depths.size() > 1 ? 10 : 100));
        batch = batchFrom(setup, console.stopToken());
        console.note(repeatsIn(batch).note());
    }
    chooseLineup(options, batch);
    setup.lineup = batch.lineup;

    if (options.format != Format::Text) {
        return options.summary ? runSummarised(batch, options, console)
                               : runWatched(batch, options, console, [&](const Run& run) {
                                     console.print(resultRow(run.puzzle, run.result), options.format);
                                 });
    }
    const auto printRun = [&, contenders = batch.contenders()](const Run& run) {
        console.print(runText(run, contenders));
    };
    const Exit exit = options.summary ? runSummarised(batch, options, console)
                                      : runSummarised(batch, options, console, printRun);
    if (exit != Exit::Done &&
        batch.lineup.seconds) { // the command names the heuristics, and so must name their limit
        setup.limits.seconds = batch.lineup.seconds;
    }
    console.print("\nReproduce with: " + printable(commandLine(Command::Experiment, setup)) +
                  (options.byDepth ? " --summary --by-depth\n" : "\n"));
    return exit;
}

} // namespace slidestar::cli
