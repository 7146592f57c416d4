#include "app/cli/inputs.h"

#include "core/comparison/setup/given_boards.h"
#include "core/comparison/setup/idle_flags.h"
#include "core/system/strings.h"

namespace slidestar::cli {

namespace {

/// As idleFlags(), for the flags that only the terminal has.
void addIdleTerminalFlags(const Options& options, std::vector<IdleFlag>& idle) {
    const auto add = [&](bool isIdle, std::initializer_list<const char*> flags, const char* reason) {
        if (isIdle) {
            std::ranges::transform(flags, std::back_inserter(idle),
                                   [&](const char* flag) { return IdleFlag{flag, reason}; });
        }
    };
    const bool tables = options.command == Command::Tables;
    add(options.command == Command::Solve && options.format != Format::Text, {"--moves", "--steps"},
        "it is for --format text");
    add(options.format == Format::Json, {"--title", "--notes", "--key"},
        "JSON holds just the questions, each with its answer");
    add(!options.key, {"--notes"}, "only the key has notes");
    add(options.all, {"--distinct"}, "--all never repeats a board");
    add(options.expanded && options.outputs.empty(), {"--as"},
        "it says what files hold, and --expanded is a count");
    add(tables && options.tablesAction != "build", {"--size", "--goal", "--memory-limit", "--threads"},
        "it is for tables build; list and clear take every table");
}

} // namespace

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

void chooseLineup(const Options& options, Batch& batch) {
    constexpr double secondsForEachDefault = 10;
    batch.lineup = lineupFrom(options, batch.puzzleAt(0));
    if (options.lineup.heuristics.empty() && !options.limits.seconds) {
        batch.lineup.seconds = secondsForEachDefault;
    }
}

void noteIdleFlags(const Options& options, const Batch& batch, Console& console) {
    std::vector<Rules> kinds;
    for (std::size_t index = 0; index < batch.boards; ++index) {
        if (const Rules rules = batch.puzzleAt(index);
            std::ranges::count(kinds, rules.shape, &Rules::shape) == 0) {
            kinds.push_back(rules);
        }
    }
    Setup setup = options;
    if (options.command == Command::Worksheet && setup.method.algorithm == Algorithm::Auto) {
        setup.method.algorithm = Algorithm::AStar;
    }
    std::vector<IdleFlag> idle = idleFlags(options.command, setup, kinds);
    addIdleTerminalFlags(options, idle);
    for (const std::string& flag : options.given) {
        if (const auto found = std::ranges::find(idle, flag, &IdleFlag::name); found != idle.end()) {
            console.note(concat(flag, " has no effect: ", found->reason));
        }
    }
}

} // namespace slidestar::cli
