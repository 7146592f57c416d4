#pragma once

#include "core/comparison/script/sandbox.h"
#include "core/heuristics/heuristic.h"
#include "core/system/strings.h"

namespace slidestar {

/// The beginning of what a script has printed. It has its room from the start, so adding cannot throw.
struct Printed {
    std::array<char, 4 * kilobyte> bytes{};
    std::size_t size = 0;
    bool cutOff = false;

    void add(std::string_view text) {
        const std::string_view fitting = firstLetters(text, cutOff ? 0 : bytes.size() - size);
        size += fitting.copy(bytes.data() + size, fitting.size());
        cutOff = cutOff || fitting.size() < text.size();
    }
};

/// Calls a script's `heuristic(board)`. This is the whole interface that docs/heuristics.md describes.
/// One runner serves one thread.
class ScriptRunner {
public:
    /// Runs the script's top level. What it prints goes to `printed`, if that is given. Throws ScriptError or
    /// Interrupted.
    ScriptRunner(const Script& script, const HeuristicContext& context, Printed* printed = nullptr);

    /// A finite number that is not negative. Throws ScriptError, which shows the board, or Interrupted.
    [[nodiscard]] double value(Cells cells);

    /// Changes if the script's variables do.
    [[nodiscard]] std::uint64_t fingerprint() { return sandbox_.fingerprint(); }

    /// Sets a global variable to nil, unless it holds a function. Returns whether it held anything else.
    bool clearGlobal(const std::string& name);

private:
    static int print(lua_State* lua);
    static int price(lua_State* lua);
    static int builtin(lua_State* lua);
    [[nodiscard]] std::optional<double> tryBuiltin(const char* name);
    [[nodiscard]] double builtinValue(const std::string& name);
    void makeBoardTables();
    void pushBoard();
    void fillPlaces(int board, Cells cells, int firstField);
    [[noreturn]] void fail(const Sandbox::Failure& failure) const;

    std::string name_;
    Board goal_;
    Costs costs_;
    TableStore& tables_;
    TableWork work_;
    Cells cells_;
    std::map<std::string, std::unique_ptr<Heuristic>> builtins_;
    /// Why tryBuiltin() gave no value. Filling a string could itself throw.
    std::array<char, 320> complaint_{};
    Sandbox sandbox_;
};

} // namespace slidestar
