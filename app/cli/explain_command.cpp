#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/comparison/explanation.h"
#include "core/comparison/script/dry_run.h"
#include "core/heuristics/heuristic.h"
#include "core/puzzle/notation.h"

#include <iomanip>

namespace slidestar::cli {

namespace {

std::string explanationText(const Explanation& explanation) {
    std::string text = drawn(std::vector<std::pair<std::string, Board>>{
                           {"Board", explanation.puzzle.start()}, {"Goal", explanation.puzzle.goal()}}) +
                       '\n';
    for (const HeuristicPart& part : explanation.parts) {
        text += concat(std::setw(6), grouped(part.value), "  ", tilesText(part.tiles, english()), ": ",
                       reasonText(part, english()), '\n');
    }
    return concat(text, '\n', printable(explanation.heuristic), ": ", sumText(explanation, 20, english()),
                  '\n', costsLine(explanation.puzzle.costs()));
}

/// What a script prints for this board goes to standard error, even if it then fails.
void passOnPrinting(const Script& script, const Puzzle& puzzle, TableStore& tables, Console& console) {
    const std::string printed = printedText(dryRun(script, puzzle, tables, console.stopToken()), english());
    for (std::string_view rest = printed; !rest.empty();) {
        console.note(printable(std::string(takeLine(rest))));
    }
}

} // namespace

Exit runExplain(const Options& options, Console& console) {
    const Batch batch = batchFromText(options, console);
    noteIdleFlags(options, batch, console);
    const Method& method = options.method;
    Exit exit = Exit::Done;
    for (std::size_t index = 0; index < batch.boards && !Console::interrupted(); ++index) {
        const Puzzle puzzle = batch.puzzleAt(index);
        if (!canExplain(puzzle, method.heuristic)) {
            console.note(toText(puzzle.start()) +
                         " cannot reach its goal, so the table of true distances does not hold it");
            exit = Exit::NotAllSolved;
            continue;
        }
        if (method.heuristic.kind() && method.heuristic.kind()->scripted) {
            passOnPrinting({method.heuristic.name(), *method.heuristic.kind()->source}, puzzle,
                           *method.tables, console);
        }
        const Explanation explanation = explain(puzzle, method, console.stopToken());
        const std::string json = explanationJson(explanation, english());
        if (options.format == Format::Text) {
            console.print((index > 0 ? "\n" : "") + explanationText(explanation));
        } else if (options.format == Format::Json) {
            console.print(json);
        } else {
            for (const ReportRow& row : explanationRows(explanation, english())) {
                console.print(row, options.format);
            }
        }
        console.log(json);
    }
    return exit;
}

} // namespace slidestar::cli
