#pragma once

#include "core/comparison/setup/flags.h"
#include "core/system/os.h"

namespace slidestar {

// Terminal commands that give the same results as the window did. Exports carry them.

/// `text` as one word of a command.
[[nodiscard]] std::string shellWord(const std::string& text, os::Shell shell = os::shell());

/// On Windows, one line serves both cmd and PowerShell, unless a name in it has a character such as $ or %,
/// which no quotes make plain text in both. Such a line begins with words that say that it is for cmd.
[[nodiscard]] std::string withShellNamed(const std::string& command, os::Shell shell = os::shell());

/// A command in lines that fit a page, broken before its flags.
[[nodiscard]] std::string foldedCommand(std::string_view command, os::Shell shell = os::shell());

/// The command that runs a set-up, with `more` words at its end. Puzzles that came from no file are piped in,
/// unless they are too many.
[[nodiscard]] std::string commandLine(Command command, Setup setup,
                                      std::initializer_list<std::string> more = {});

} // namespace slidestar
