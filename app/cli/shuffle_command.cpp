#include "app/cli/commands.h"
#include "app/cli/inputs.h"

namespace slidestar::cli {

Exit runShuffle(const Options& options, Console& console) {
    const ShufflePlan plan = shufflePlanFrom(options, console, 1);
    plan.forEachBoard(options.method.tables, console.stopToken(), [&](const Board& board) {
        if (options.format == Format::Text) {
            console.print(toText(board) + '\n');
        } else {
            console.print({{"board", toText(board)}, {"goal", toText(plan.goal)}, {"seed", plan.seed}},
                          options.format);
        }
    });
    return Exit::Done;
}

} // namespace slidestar::cli
