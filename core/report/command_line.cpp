#include "core/report/command_line.h"

#include "core/search/algorithms.h"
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

std::string printingCommand(const std::string& line, os::Shell shell) {
    return "echo " +
           (shell == os::Shell::Cmd ? line : shellWord(line, shell)); // cmd's echo prints any quotes
}

std::string methodFlags(std::span<const HeuristicChoice> heuristics, const Method& method,
                        const Limits& limits) {
    std::string flags =
        concat("--heuristics ",
               shellWord(join(heuristics, ",", [](const HeuristicChoice& choice) { return choice.name(); })),
               " --algorithm ", info(method.algorithm).name);
    flags += method.algorithm == Algorithm::Weighted ? " --weight " + exactly(method.weight) : "";
    flags += method.parentPruning ? "" : " --no-parent-pruning";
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
    const std::string flags = methodFlags({&method.heuristic, 1}, method, limits);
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
