#pragma once

#include <CLI/CLI.hpp>

namespace slidestar::cli {

/// Gives `command` the options in a TOML or INI file that its command line did not. Keys stand at the top or
/// under the command's name; those meant for other commands are passed over. Throws InputError.
void applyConfigFile(const std::string& path, const CLI::App& app, CLI::App& command);

} // namespace slidestar::cli
