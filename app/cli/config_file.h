#pragma once

#include "app/cli/options.h"

#include <CLI/CLI.hpp>

namespace slidestar::cli {

/// Gives `command` the options in a file of TOML, or an .ini file, that its command line did not. Keys stand
/// at the top or under the command's name; those meant for other commands are passed over. Of a lesson it
/// takes one set-up, and gives `options` the files inside it. Throws InputError.
void applyConfigFile(const std::string& path, const CLI::App& app, CLI::App& command, Options& options);

/// Options of which one or the other is given.
inline constexpr std::array singlesAndLists{std::pair("--algorithm", "--algorithms"),
                                            std::pair("--weight", "--weights")};

/// The names of the options that have a value, but for switches that are set to false.
[[nodiscard]] std::vector<std::string> givenFlags(const CLI::App& command);

/// Whether the command has the option, and a value for it.
[[nodiscard]] bool isGiven(const CLI::App& command, const std::string& flag);

} // namespace slidestar::cli
