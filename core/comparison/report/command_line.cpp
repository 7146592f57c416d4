#include "core/comparison/report/command_line.h"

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

/// On one line, and as short as the board reader allows.
std::string puzzlesAsJson(const std::vector<Puzzle>& puzzles) {
    const auto object = [](const Puzzle& puzzle) {
        std::string board = toText(puzzle.start());
        if (puzzle.shape().cells() <= 10) { // every tile has one digit
            std::erase(board, ' ');
        }
        const bool usual = standardGoalOf(puzzle.goal()) == Goal::BlankLast;
        return concat(R"({"board":")", board, usual ? "" : R"(","goal":")" + goalText(puzzle.goal()),
                      R"("})");
    };
    return '[' + join(puzzles, ",", object) + ']';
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
    return folded;
}

std::string printingCommand(const std::string& line, os::Shell shell) {
    return "echo " +
           (shell == os::Shell::Cmd ? line : shellWord(line, shell)); // cmd's echo prints any quotes
}

std::string commandLine(Command command, Setup setup) {
    constexpr std::size_t longestPipedText = 2000; // cmd takes lines of 8,191 characters
    std::string line;
    if (setup.file == "-" && setup.puzzles && setup.puzzles->size() < longestPipedText) {
        if (const std::string json = puzzlesAsJson(*setup.puzzles); json.size() <= longestPipedText) {
            line = printingCommand(json) + " | ";
            setup.goal.reset();
            setup.pairs = false;
        }
    }
    line += concat("slidestar-cli ", commandName(command));
    for (const SetupFlag* flag : flagsOf(command)) {
        if (const std::optional<std::string> value = flag->write(setup)) {
            line += flag->name.starts_with("--") ? ' ' + flag->name : "";
            line += flag->valueName.empty() ? "" : ' ' + shellWord(*value);
        }
    }
    return line;
}

} // namespace slidestar
