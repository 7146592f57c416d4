#pragma once

#include "core/comparison/lineup.h"
#include "core/shuffle/shuffler.h"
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

/// The flags for the lineup, and whatever else differs from the defaults.
[[nodiscard]] std::string methodFlags(const Lineup& lineup, const Method& method, const Limits& limits);

/// The same for `solve`, which takes the one heuristic of the method.
[[nodiscard]] std::string methodFlags(const Method& method, const Limits& limits);

/// The flags for a plan, whose kinds must all be depths if there are several.
[[nodiscard]] std::string shuffleFlags(const ShufflePlan& plan);

/// A board and its goal as arguments.
[[nodiscard]] std::string puzzleArguments(const Puzzle& puzzle);

} // namespace slidestar
