#include "core/comparison/report/command_line.h"

#include "core/comparison/setup/idle_flags.h"
#include "core/reading/text/goal_text.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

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

/// "[[1,2],[3,0]]", which needs no quotes of its own.
std::string inBrackets(const Board& board) {
    return "[[" +
           join(toText(board), "",
                [](char c) { return c == '/' ? "],[" : std::string(1, c == ' ' ? ',' : c); }) +
           "]]";
}

/// A command that prints the set-up's puzzles for a pipe, and the flags that read them back. Empty if they
/// are too many.
std::string pipePuzzles(Setup& setup) {
    constexpr std::size_t longestText = 2000; // cmd takes lines of 8,191 characters
    const std::vector<Puzzle>& puzzles = *setup.puzzles;
    const Board& goal = puzzles.front().goal();
    const bool pairs =
        std::ranges::any_of(puzzles, [&](const Puzzle& puzzle) { return puzzle.goal() != goal; });
    const std::string text =
        join(std::span(puzzles).first(std::min(puzzles.size(), longestText)), ",", [&](const Puzzle& puzzle) {
            return inBrackets(puzzle.start()) + (pairs ? ',' + inBrackets(puzzle.goal()) : "");
        });
    if (text.size() > longestText) {
        return {};
    }
    setup.pairs = pairs;
    setup.goal = pairs ? std::nullopt : std::optional(goalText(goal));
    return concat("echo ", shellWord('[' + text + ']'),
                  " | "); // cmd prints the quotes too, which does no harm
}

} // namespace

std::string shellWord(const std::string& text, os::Shell shell) {
    const std::string_view marks = shell == os::Shell::Cmd ? "-_./\\:" : "-_./,=";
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
    constexpr std::size_t widestLine = 78;
    const bool cmd = shell == os::Shell::Cmd;
    std::string folded;
    std::size_t lineBegins = 0;
    bool quoted = false;
    for (std::size_t place = 0; place < command.size(); ++place) {
        const std::string_view rest = command.substr(place);
        if (!quoted && rest.starts_with(" --") &&
            place - lineBegins + rest.substr(0, rest.find(" --", 1)).size() > widestLine) {
            folded += cmd ? " ^\n " : " \\\n ";
            lineBegins = place;
        }
        const bool escaped = !quoted && place > 0 && command[place - 1] == (cmd ? '^' : '\\');
        quoted = quoted != (rest.front() == (cmd ? '"' : '\'') && !escaped);
        folded += rest.front();
    }
    return cmd && lineBegins > 0 ? "rem For cmd. For PowerShell, put it on one line, with no ^.\n" + folded
                                 : folded;
}

std::string withShellNamed(const std::string& command, os::Shell shell) {
    const auto holds = [&](std::string_view mark) { return command.find(mark) != std::string::npos; };
    const bool misread = std::ranges::any_of(std::array{"$", "`", "\"^", "\"\\^", "“", "”", "„"}, holds);
    // To cmd this is a test that always holds. PowerShell refuses the line, and so runs no part of it.
    return shell == os::Shell::Cmd && misread ? R"(if "for cmd" neq "for PowerShell" )" + command : command;
}

std::string commandLine(Command command, Setup setup, std::initializer_list<std::string> more) {
    std::string line = setup.file == "-" && setup.puzzles ? pipePuzzles(setup) : "";
    line += concat("slidestar-cli ", commandName(command));
    const bool heuristicIsIdle =
        std::ranges::count(idleFlags(command, setup), "--heuristic", &IdleFlag::name) > 0;
    for (const auto& [flag, value] : writtenFlags(command, setup)) {
        if (flag->name != "--heuristic" || !heuristicIsIdle) {
            line += flag->name.starts_with("--") ? ' ' + flag->name : "";
            line += flag->valueName.empty() ? "" : ' ' + shellWord(value);
        }
    }
    for (const std::string& word : more) {
        line += ' ' + shellWord(word);
    }
    return withShellNamed(line);
}

} // namespace slidestar
