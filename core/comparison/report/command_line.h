#pragma once

#include "core/comparison/setup/flags.h"
#include "core/system/os.h"

namespace slidestar {

// Terminal commands that give the same results as the window did. Exports carry them.

/// `text` as one word of a command.
[[nodiscard]] std::string shellWord(const std::string& text, os::Shell shell = os::shell());

/// A command that prints a line, for a pipe. The line holds none of cmd's special characters but paired
/// quotes.
[[nodiscard]] std::string printingCommand(const std::string& line, os::Shell shell = os::shell());

/// The same command in lines that fit a page, broken before its flags.
[[nodiscard]] std::string foldedCommand(std::string_view command, os::Shell shell = os::shell());

/// The command that runs a set-up. Puzzles that came from no file are piped in, unless they are too many.
[[nodiscard]] std::string commandLine(Command command, Setup setup);

} // namespace slidestar
