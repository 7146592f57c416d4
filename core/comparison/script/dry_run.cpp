#include "core/comparison/script/dry_run.h"

#include "core/comparison/script/script_runner.h"
#include "core/search/shuffle/shuffle.h"

#include <set>

namespace slidestar {

namespace {

/// The names that an assignment's = follows wherever they stand, each with the last line that has it. A word
/// in a string or a long comment counts too, which can only hide a warning.
std::map<std::string, int> namesNeverRead(std::string_view text) {
    const auto inName = [](char c) { return isLetter(c) || isDigit(c) || c == '_'; };
    std::map<std::string, int> assigned;
    std::set<std::string> read;
    for (int number = 1; !text.empty(); ++number) {
        std::string_view line = takeLine(text);
        while (!line.empty() && !line.starts_with("--")) {
            const auto length =
                static_cast<std::size_t>(std::ranges::find_if_not(line, inName) - line.begin());
            const std::string name(line.substr(0, length));
            line = trimmed(line.substr(std::max<std::size_t>(length, 1)));
            if (length > 0 && line.starts_with('=') && !line.starts_with("==")) {
                assigned[name] = number;
            } else {
                read.insert(name);
            }
        }
    }
    std::erase_if(assigned, [&](const auto& entry) { return read.contains(entry.first); });
    return assigned;
}

/// Calls the script on some shuffles, for a moment at most. Returns whether it gave 0 for all of them.
bool zeroOnShuffles(ScriptRunner& runner, const Board& goal) {
    Random random(1);
    const Stopwatch watch;
    bool zero = true;
    try {
        for (int count = 0; count < 40; ++count) {
            if (watch.seconds() > 0.3) {
                return false;
            }
            zero = runner.value(uniformShuffle(goal, random).cells()) == 0 && zero;
        }
    } catch (const ScriptError&) {
        return false; // Check reports the error, with its board
    }
    return zero;
}

std::vector<ScriptWarning> findWarnings(ScriptRunner& runner, const Script& script, const Puzzle& puzzle) {
    // These are cleared first. Any that is set again during a call is a global.
    const std::map<std::string, int> suspects = namesNeverRead(script.text);
    for (const auto& [name, line] : suspects) {
        runner.clearGlobal(name);
    }
    const bool zero = runner.value(puzzle.start().cells()) == 0;
    const bool alwaysZero = zeroOnShuffles(runner, puzzle.goal()) && zero;
    std::vector<ScriptWarning> warnings;
    for (const auto& [name, line] : suspects) {
        if (runner.clearGlobal(name)) {
            warnings.push_back({ScriptWarning::Kind::NeverRead, name, line});
        }
    }
    if (alwaysZero) {
        warnings.push_back({ScriptWarning::Kind::AlwaysZero});
    }
    return warnings;
}

} // namespace

DryRun dryRun(const Script& script, const Puzzle& puzzle, TableStore& tables, const std::stop_token& stop) {
    const HeuristicContext context{puzzle.goal(), puzzle.costs(), tables, {1, Deadline(stop), {}}};
    DryRun run;
    Printed printed;
    try {
        const double value = ScriptRunner(script, context, &printed).value(puzzle.start().cells());
        ScriptRunner quiet(script, context);
        run.warnings = findWarnings(quiet, script, puzzle);
        run.value = value;
    } catch (const ScriptError& error) {
        run.error = error;
    }
    run.printed.assign(printed.bytes.data(), printed.size);
    run.printedMore = printed.cutOff;
    return run;
}

} // namespace slidestar
