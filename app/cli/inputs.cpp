#include "app/cli/inputs.h"

#include "core/comparison/setup/given_boards.h"
#include "core/system/strings.h"

namespace slidestar::cli {

Batch batchFromText(const Options& options, Console& console) {
    return batchOfBoards(options, [&](const std::string& note) { console.note(note); });
}

ShufflePlan shufflePlanFrom(const Options& options, Console& console, std::size_t defaultCount) {
    ShufflePlan plan = shufflesFrom(options, defaultCount);
    if (!options.seed) {
        console.note(concat("seed: ", plan.seed));
    }
    return plan;
}

} // namespace slidestar::cli
