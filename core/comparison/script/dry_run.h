#pragma once

#include "core/comparison/script/script.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/puzzle/puzzle.h"

namespace slidestar {

/// Something that Lua allows, but that is hardly ever meant.
struct ScriptWarning {
    enum class Kind : std::uint8_t { NeverRead, AlwaysZero };

    Kind kind;
    /// For NeverRead: the global that `heuristic` assigns and nothing reads.
    std::string name = {};
    std::optional<int> line = {};
};

/// A script's value for one board, and warnings from calling it on a few more.
struct DryRun {
    /// Exactly one of these two is set.
    std::optional<double> value = {};
    std::optional<ScriptError> error = {};
    /// What it printed while loading and for that board, up to a limit.
    std::string printed = {};
    bool printedMore = false;
    std::vector<ScriptWarning> warnings = {};
};

/// Throws Interrupted, or InputError if the script is too long.
[[nodiscard]] DryRun dryRun(const Script& script, const Puzzle& puzzle, TableStore& tables,
                            const std::stop_token& stop = {});

} // namespace slidestar
