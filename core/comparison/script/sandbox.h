#pragma once

#include "core/comparison/script/script.h"
#include "core/system/deadline.h"

#include <functional>
#include <memory>

struct lua_State;
struct lua_Debug; // NOLINT(readability-identifier-naming): it is Lua's

namespace slidestar {

/// A Lua interpreter that a script can neither escape nor hang.
///
/// An allocator caps memory and a hook caps time. The hook only sees Lua instructions, so no single
/// instruction or library call may be able to run long: strings and the tables that the library walks have
/// size limits, and there are no metatables, patterns, files or modules.
class Sandbox {
public:
    static constexpr double secondsPerCall = 1;

    explicit Sandbox(Deadline deadline);
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;
    ~Sandbox();

    [[nodiscard]] lua_State* lua() const { return lua_; }

    struct Failure {
        std::string message;
        std::optional<int> line;
    };

    /// Runs `work`, which may use the Lua API freely, under the limits. Throws Interrupted if the deadline
    /// passes.
    ///
    /// Lua is C, and raises an error by longjmp. So `work`, and any function that Lua calls, must hold
    /// nothing that has a destructor while it calls Lua, and must let no exception out.
    [[nodiscard]] std::optional<Failure> run(const std::function<void()>& work);

    /// For run(): compiles `text`, never as bytecode, and runs its top level.
    void execute(const std::string& text);

    /// During run(): does slow work of the program's own without charging it to the script.
    void offTheClock(const std::function<void()>& work);

    /// Between runs: a hash of all that the globals and the registry reach, through tables and closures.
    [[nodiscard]] std::uint64_t fingerprint();

private:
    [[nodiscard]] static Sandbox& of(lua_State* lua);
    static void* allocate(void* owner, void* block, std::size_t oldSize, std::size_t newSize);
    static void checkClock(lua_State* lua, lua_Debug* where);
    static int guardedPcall(lua_State* lua);
    static int noteLine(lua_State* lua);
    void openLibrary();

    Deadline deadline_;
    std::size_t bytes_ = 0;
    /// Started by the first look at the clock, since most calls end before there is one.
    std::optional<Stopwatch> callTime_;
    bool halted_ = false;
    std::optional<int> line_;
    lua_State* lua_;
};

} // namespace slidestar
