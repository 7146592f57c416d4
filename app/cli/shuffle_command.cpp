#include "app/cli/commands.h"
#include "app/cli/inputs.h"

namespace slidestar::cli {

Exit runShuffle(const Options& options, Console& console) {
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
