#include "core/report/command_line.h"

#include "core/search/conventions.h"
#include "core/system/files.h"
#include "core/text/goal_text.h"

#include <charconv>

namespace slidestar {

namespace {

/// The shortest digits that read back as the same number.
std::string exactly(double number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

/// Double quotes, which PowerShell takes too. Within them cmd still acts on % and ", so those stand outside,
/// behind its escape. The program's own reading halves any backslashes before a quote.
std::string cmdWord(const std::string& text) {
    std::string word = "\"";
    std::size_t backslashes = 0;
    for (const char c : text) {
        if (c == '%' || c == '"') {
            word.append(backslashes, '\\').append(c == '%' ? R"("^%")" : R"("\^"")");
        } else {
            word += c;
        }
        backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return word.append(backslashes, '\\') + '"';
}

std::string conventionFlags(const Conventions& conventions) {
    const auto& [blankOrder, ties, goalTest, treeSearch] = conventions;
    return concat(blankOrder ? " --blank-order " + *blankOrder : "",
                  ties ? concat(" --ties ", tiesNames[static_cast<std::size_t>(*ties)]) : "",
                  goalTest ? concat(" --goal-test ", goalTestNames[static_cast<std::size_t>(*goalTest)]) : "",
                  treeSearch ? " --tree-search" : "");
}

} // namespace

std::string shellWord(const std::string& text, os::Shell shell) {
    const std::string_view marks = shell == os::Shell::Cmd ? "-_./\\:" : "-_./,";
    const auto harmless = [&](char c) {
        return isLetter(c) || isDigit(c) || marks.find(c) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, harmless)) {
        return text;
    }
    if (shell == os::Shell::Cmd) {
        return cmdWord(text);
    }
    return '\'' +
           join(text, "", [](char c) { return c == '\'' ? std::string("'\\''") : std::string(1, c); }) + '\'';
}

std::string foldedCommand(std::string_view command, os::Shell shell) {
    constexpr std::size_t longestLine = 78;
    const bool cmd = shell == os::Shell::Cmd;
    std::string folded;
    std::size_t lineBegins = 0;
    bool quoted = false;
    for (std::size_t place = 0; place < command.size(); ++place) {
        const std::string_view rest = command.substr(place);
        if (!quoted && rest.starts_with(" --") &&
            place - lineBegins + rest.substr(0, rest.find(" --", 1)).size() > longestLine) {
            folded += cmd ? " ^\n " : " \\\n ";
            lineBegins = place;
        }
        const bool escaped = !quoted && place > 0 && command[place - 1] == (cmd ? '^' : '\\');
        quoted = quoted != (rest.front() == (cmd ? '"' : '\'') && !escaped);
        folded += rest.front();
    }
    return folded;
}

std::string printingCommand(const std::string& line, os::Shell shell) {
    return "echo " +
           (shell == os::Shell::Cmd ? line : shellWord(line, shell)); // cmd's echo prints any quotes
}

std::string methodFlags(const Lineup& lineup, const Method& method, const Limits& limits) {
    const auto nameOf = [](Algorithm algorithm) { return info(algorithm).name; };
    const auto isWeighted = [](const Contender& contender) { return info(contender.algorithm).usesWeight(); };
    // With none ticked, only algorithms that use no heuristic can have run.
    std::string flags =
        lineup.heuristics.empty()
            ? ""
            : "--heuristics " + shellWord(join(lineup.heuristics, ",", std::mem_fn(&HeuristicChoice::name))) +
                  ' ';
    flags += lineup.algorithms.empty() ? concat("--algorithm ", nameOf(method.algorithm))
                                       : "--algorithms " + shellWord(join(lineup.algorithms, ",", nameOf));
    if (std::ranges::any_of(lineup.contenders(method), isWeighted)) {
        flags += lineup.weights.empty() ? " --weight " + exactly(method.weight)
                                        : " --weights " + shellWord(join(lineup.weights, ",", exactly));
    }
    flags += method.parentPruning ? "" : " --no-parent-pruning";
    flags += conventionFlags(method.conventions);
    flags += method.sequencePruning ? "" : " --no-sequence-pruning";
    constexpr std::array tableFlags{"", " --tables small", " --tables large"};
    flags += tableFlags[static_cast<std::size_t>(method.tableSize)];
    flags += limits.seconds ? " --time-limit " + exactly(*limits.seconds) : "";
    if (limits.memoryBytes) {
        flags += " --memory-limit " + exactly(static_cast<double>(*limits.memoryBytes) / megabyte);
    }
    flags += limits.depth ? concat(" --depth-limit ", *limits.depth) : "";
    return flags;
}

std::string methodFlags(const Method& method, const Limits& limits) {
    const std::string flags = methodFlags({{method.heuristic}}, method, limits);
    return "--heuristic" + flags.substr(flags.find(' '));
}

std::string shuffleFlags(const ShufflePlan& plan) {
    constexpr std::array kindFlags{"", " --walk ", " --misplaced ", " --depth "};
    const ShuffleKind::Type type = plan.kinds.front().type;
    const std::string amounts =
        join(plan.kinds, ",", [](ShuffleKind kind) { return std::to_string(kind.amount); });
    return concat("--size ", toText(plan.goal.shape()), " --goal ", shellWord(goalText(plan.goal)),
                  " --count ", plan.count, " --seed ", plan.seed,
                  plan.kinds.size() > 1 ? " --depths " : kindFlags[static_cast<std::size_t>(type)],
                  type == ShuffleKind::Type::Uniform ? "" : amounts);
}

std::string puzzleArguments(const Puzzle& puzzle) {
    return shellWord(toText(puzzle.start())) + " --goal " + shellWord(goalText(puzzle.goal()));
}

} // namespace slidestar
