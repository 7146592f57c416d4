#pragma once

#include "core/heuristics/choice.h"

#include <map>
#include <string>

namespace slidestar {

/// The texts of files that travel inside a lesson, by name.
using Attachments = std::map<std::string, std::string>;

/// A built-in's name, or the path of a script (.lua) or of a file of values (.tsv, .csv or .txt). An
/// attachment of that name comes before a file. Nothing is run. Throws InputError.
[[nodiscard]] HeuristicChoice readHeuristic(const std::string& nameOrPath,
                                            const Attachments& attachments = {});

} // namespace slidestar
