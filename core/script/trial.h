#pragma once

#include "core/patterns/table_store.h"
#include "core/puzzle/puzzle.h"
#include "core/script/script.h"

namespace slidestar {

/// Something that Lua allows, but that is hardly ever meant.
struct Slip {
    enum class Kind : std::uint8_t { NeverRead, AlwaysZero };

    Kind kind;
    /// Of a global that `heuristic` assigns and nothing reads.
    std::string name = {};
    std::optional<int> line = {};
};

/// What a script does on one board, and what a few others show of it.
struct Trial {
    /// One of the two.
    std::optional<double> value = {};
    std::optional<ScriptError> error = {};
    /// By its top level and for that board, up to a limit.
    std::string printed = {};
    bool printedMore = false;
    std::vector<Slip> slips = {};
};

/// Throws Interrupted, or InputError if the script is too long.
[[nodiscard]] Trial tryScript(const Script& script, const Puzzle& puzzle, TableStore& tables,
                              const std::stop_token& stop = {});

} // namespace slidestar
