#pragma once

#include "core/heuristics/heuristic.h"
#include "core/script/sandbox.h"

namespace slidestar {

/// Calls a script's `heuristic(board)`. This is the whole interface that docs/heuristics.md describes.
/// One runner serves one thread.
class ScriptRunner {
public:
    /// Runs the script's top level. Throws ScriptError or Interrupted.
    ScriptRunner(const Script& script, const HeuristicContext& context);

    /// A finite number that is not negative. Throws ScriptError, which shows the board, or Interrupted.
    [[nodiscard]] double value(Cells cells);

    /// Changes if the script's variables do.
    [[nodiscard]] std::uint64_t fingerprint() { return sandbox_.fingerprint(); }

private:
    static int builtin(lua_State* lua);
    [[nodiscard]] std::optional<double> tryBuiltin(const char* name);
    [[nodiscard]] double builtinValue(const std::string& name);
    void makeBoardTables();
    void pushBoard();
    void fillPlaces(int board, Cells cells, int firstField);
    [[noreturn]] void fail(const Sandbox::Failure& failure) const;

    std::string name_;
    Board goal_;
    TableStore& tables_;
    TableWork work_;
    Cells cells_;
    std::map<std::string, std::unique_ptr<Heuristic>> builtins_;
    /// Why tryBuiltin() gave no value. Filling a string could itself throw.
    std::array<char, 320> complaint_{};
    Sandbox sandbox_;
};

} // namespace slidestar
