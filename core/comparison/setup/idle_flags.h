#pragma once

#include "core/comparison/setup/flags.h"

namespace slidestar {

/// A flag whose value, whatever it is, changes nothing about a run.
struct IdleFlag {
    std::string name;
    std::string reason;
};

/// The command's flags that the rest of the set-up leaves nothing to do, whether or not they were given.
/// `boards` has the rules of each kind of board; with none, a flag is idle only if it would be on any board.
[[nodiscard]] std::vector<IdleFlag> idleFlags(Command command, const Setup& setup,
                                              std::span<const Rules> boards = {});

/// The flags that describe a set-up, each with its value. Flags that would be idle on every board are left
/// out. The heuristic flags always stay, since they also decide what a page draws and how many rows a table
/// has.
[[nodiscard]] std::vector<std::pair<const SetupFlag*, std::string>> writtenFlags(Command command,
                                                                                 const Setup& setup);

} // namespace slidestar
