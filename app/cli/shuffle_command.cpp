#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/system/strings.h"

namespace slidestar::cli {

namespace {

/// Nearest to the goal first.
void printAllBoards(const Options& options, Console& console) {
    if (options.count || options.seed || options.walk || options.misplaced || !options.depths.empty()) {
        throw InputError("--all prints every board, so --count, --seed, --walk, --misplaced and --depth "
                         "cannot go with it");
    }
    const Board goal = goalFrom(options);
    if (goal.shape().cells() > maxEnumerableCells) {
        throw InputError(concat("--all is for shapes of up to ", maxEnumerableCells, " cells, and ",
                                toText(goal.shape()), " has ", goal.shape().cells()));
    }
    const Deadline deadline(console.stopToken());
    const auto table = options.method.tables->distances(goal, deadline);
    for (int distance = 0; distance <= table->longest(); ++distance) {
        deadline.throwIfPassed();
        std::string lines;
        for (const PackedBoard packed : table->boardsAt(distance)) {
            const std::string board = toText(table->unpack(packed));
            if (options.format == Format::Text) {
                lines += board + '\n';
            } else {
                console.print({{"board", board}, {"goal", toText(goal)}, {"seed", {}}}, options.format);
            }
        }
        console.print(lines);
    }
}

} // namespace

Exit runShuffle(const Options& options, Console& console) {
    noteIdleFlags(options, {}, console);
    if (options.all) {
        printAllBoards(options, console);
        return Exit::Done;
    }
    const ShufflePlan plan = shufflePlanFrom(options, console, 1);
    RepeatCounter repeats;
    plan.forEachBoard(options.method.tables, console.stopToken(), [&](const Board& board) {
        repeats.add(board);
        if (options.format == Format::Text) {
            console.print(toText(board) + '\n');
        } else {
            console.print({{"board", toText(board)}, {"goal", toText(plan.goal)}, {"seed", plan.seed}},
                          options.format);
        }
    });
    console.note(repeats.note());
    return Exit::Done;
}

} // namespace slidestar::cli
