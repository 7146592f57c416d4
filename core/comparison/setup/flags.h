#pragma once

#include "core/comparison/setup/setup.h"

namespace slidestar {

/// What can be done with a set-up.
enum class Command : std::uint8_t {
    Solve,
    Compare,
    Shuffle,
    Experiment,
    Check,
    Explain,
    Verify,
    Worksheet,
    Tables
};

[[nodiscard]] const char* commandName(Command command);

/// A member of Setup as text: on the command line, as a key of a config file, and in an exported command.
struct SetupFlag {
    /// With its dashes. "board" has none: it is the argument that stands alone.
    std::string name;
    /// What the help calls its value. Empty for a switch, whose value is true or false.
    std::string valueName;
    std::string help;
    /// Throws InputError.
    std::function<void(Setup& setup, const std::string& value)> read;
    /// What read() takes back. Nothing if the flag can be left out.
    std::function<std::optional<std::string>(const Setup& setup)> write;
    /// Another name for it, if any.
    std::string alias = {};
};

/// The flags that a command takes, in the order in which they are written.
[[nodiscard]] std::vector<const SetupFlag*> flagsOf(Command command);

} // namespace slidestar
