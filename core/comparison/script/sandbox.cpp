#include "core/comparison/script/sandbox.h"

#include "core/system/checksum.h"
#include "core/system/strings.h"

#include <lua.hpp>

#include <bit>
#include <cstdlib>
#include <unordered_map>

namespace slidestar {

namespace {

constexpr std::size_t mostBytes = 32 * megabyte;
constexpr std::size_t longestString = 16 * kilobyte;
constexpr int longestList = 10'000;
constexpr int instructionsPerLook = 200;

/// Stands in front of a function of the table library. A table's length can be made enormous with a few keys.
int withShortList(lua_State* lua) {
    if (lua_istable(lua, 1) && lua_rawlen(lua, 1) > longestList) {
        return luaL_error(lua, "the table functions take lists of up to %d items", longestList);
    }
    const int results = lua_tocfunction(lua, lua_upvalueindex(1))(lua);
    // Lua 5.5 makes the result of table.concat where the allocator cannot see that it is a string.
    if (results > 0 && lua_type(lua, -1) == LUA_TSTRING && lua_rawlen(lua, -1) > longestString) {
        lua_newuserdatauv(lua, mostBytes + 1, 0); // raises the allocator's own error
    }
    return results;
}

lua_State* newInterpreter(lua_Alloc allocate, void* owner) {
#if LUA_VERSION_NUM >= 505
    return lua_newstate(allocate, owner, 0);
#else
    return lua_newstate(allocate, owner);
#endif
}

/// Pushes a table with only the named fields of the one on top, which it replaces.
void keepOnly(lua_State* lua, std::initializer_list<const char*> names, lua_CFunction guard = nullptr) {
    lua_newtable(lua);
    for (const char* name : names) {
        lua_getfield(lua, -2, name);
        if (guard != nullptr) {
            lua_pushcclosure(lua, guard, 1);
        }
        lua_setfield(lua, -2, name);
    }
    lua_remove(lua, -2);
}

/// It makes no call that can raise a Lua error, and so needs no Sandbox::run() and may own memory.
class Fingerprinter {
public:
    explicit Fingerprinter(lua_State* lua) : lua_(lua) {}

    /// Pops the value.
    std::uint64_t take(int depth = 0) {
        constexpr int deepest = 150;
        const int type = lua_type(lua_, -1);
        std::uint64_t hash = static_cast<unsigned>(type + lua_toboolean(lua_, -1) * LUA_NUMTYPES);
        if (type == LUA_TNUMBER) {
            hash += std::bit_cast<std::uint64_t>(lua_tonumber(lua_, -1)) + scrambled(lua_tointeger(lua_, -1));
        } else if (type == LUA_TSTRING) {
            hash += checksum({lua_tostring(lua_, -1), lua_rawlen(lua_, -1)});
        } else if (type == LUA_TTABLE || type == LUA_TFUNCTION) {
            const void* const address = lua_topointer(lua_, -1);
            if (seen_.emplace(address, 0).second) {
                const bool tooDeep = depth > deepest || lua_checkstack(lua_, 4) == 0;
                seen_[address] = tooDeep              ? std::bit_cast<std::uintptr_t>(address)
                                 : type == LUA_TTABLE ? ofTable(depth)
                                                      : ofClosure(depth);
            }
            hash += seen_[address];
        }
        lua_pop(lua_, 1);
        return scrambled(hash);
    }

private:
    std::uint64_t ofTable(int depth) {
        std::uint64_t sum = 0;
        for (lua_pushnil(lua_); lua_next(lua_, -2) != 0;) {
            const std::uint64_t value = take(depth + 1);
            lua_pushvalue(lua_, -1);
            sum += scrambled(value + 3 * take(depth + 1));
        }
        return sum;
    }

    std::uint64_t ofClosure(int depth) {
        lua_Debug where{};
        lua_pushvalue(lua_, -1);
        lua_getinfo(lua_, ">S", &where);
        auto hash = static_cast<std::uint64_t>(where.linedefined);
        for (int index = 1; lua_getupvalue(lua_, -1, index) != nullptr; ++index) {
            hash = scrambled(hash + take(depth + 1));
        }
        return hash;
    }

    lua_State* lua_;
    std::unordered_map<const void*, std::uint64_t> seen_;
};

} // namespace

Sandbox::Sandbox(Deadline deadline) : deadline_(std::move(deadline)), lua_(newInterpreter(allocate, this)) {
    if (lua_ == nullptr) {
        throw std::bad_alloc();
    }
    if (run([this] { openLibrary(); })) {
        lua_close(lua_);
        throw std::bad_alloc();
    }
    lua_sethook(lua_, checkClock, LUA_MASKCOUNT, instructionsPerLook);
}

Sandbox::~Sandbox() {
    lua_close(lua_);
}

Sandbox& Sandbox::of(lua_State* lua) {
    void* owner = nullptr;
    lua_getallocf(lua, &owner);
    return *static_cast<Sandbox*>(owner);
}

void Sandbox::openLibrary() {
    luaopen_base(lua_);
    keepOnly(lua_, {"assert", "error", "ipairs", "next", "pairs", "select", "tonumber", "tostring", "type"});
    luaopen_math(lua_);
    keepOnly(lua_, {"abs",  "acos", "asin", "atan", "ceil",       "cos", "exp",        "floor",
                    "fmod", "huge", "log",  "max",  "maxinteger", "min", "mininteger", "modf",
                    "pi",   "sin",  "sqrt", "tan",  "tointeger",  "type"});
    lua_setfield(lua_, -2, "math");
    luaopen_table(lua_);
    keepOnly(lua_, {"concat", "insert", "pack", "remove", "sort", "unpack"}, withShortList);
    lua_setfield(lua_, -2, "table");
    lua_pushcfunction(lua_, guardedPcall);
    lua_setfield(lua_, -2, "pcall");
    lua_rawseti(lua_, LUA_REGISTRYINDEX, LUA_RIDX_GLOBALS);
}

// NOLINTBEGIN(*-no-malloc): this is Lua's allocator
void* Sandbox::allocate(void* owner, void* block, std::size_t oldSize, std::size_t newSize) {
    std::size_t& bytes = static_cast<Sandbox*>(owner)->bytes_;
    // For a new block, Lua passes its type in place of the old size.
    const std::size_t held = block == nullptr ? 0 : oldSize;
    if (newSize == 0) {
        std::free(block);
        bytes -= held;
        return nullptr;
    }
    if (bytes - held + newSize > mostBytes ||
        (block == nullptr && oldSize == LUA_TSTRING && newSize > longestString)) {
        return nullptr;
    }
    void* const resized = std::realloc(block, newSize);
    bytes += resized == nullptr ? 0 : newSize - held;
    return resized;
}
// NOLINTEND(*-no-malloc)

void Sandbox::checkClock(lua_State* lua, lua_Debug* /*where*/) {
    Sandbox& sandbox = of(lua);
    if (!sandbox.callTime_) {
        sandbox.callTime_.emplace();
    } else if (sandbox.callTime_->seconds() > secondsPerCall || sandbox.deadline_.passed()) {
        sandbox.halted_ = true;
        lua_pushliteral(lua, "stopped at the time limit of 1 second; is there an endless loop?");
        lua_error(lua);
    }
}

/// pcall, except that it cannot catch the errors that enforce the limits.
int Sandbox::guardedPcall(lua_State* lua) {
    luaL_checkany(lua, 1);
    const int status = lua_pcall(lua, lua_gettop(lua) - 1, LUA_MULTRET, 0);
    if (of(lua).halted_ || status == LUA_ERRMEM) {
        return lua_error(lua);
    }
    luaL_checkstack(lua, 1, nullptr);
    lua_pushboolean(lua, status == LUA_OK ? 1 : 0);
    lua_insert(lua, 1);
    return lua_gettop(lua);
}

/// Called where an error is raised, while the line that raised it is still known.
int Sandbox::noteLine(lua_State* lua) {
    lua_Debug frame{};
    for (int level = 0; !of(lua).line_ && level < 10 && lua_getstack(lua, level, &frame) != 0; ++level) {
        if (lua_getinfo(lua, "l", &frame) != 0 && frame.currentline > 0) {
            of(lua).line_ = frame.currentline;
        }
    }
    return 1;
}

std::optional<Sandbox::Failure> Sandbox::run(const std::function<void()>& work) {
    callTime_.reset();
    line_.reset();
    halted_ = false;
    lua_settop(lua_, 0);
    lua_pushcfunction(lua_, noteLine);
    lua_pushcfunction(lua_, [](lua_State* lua) {
        (*static_cast<const std::function<void()>*>(lua_touserdata(lua, 1)))();
        return 0;
    });
    lua_pushlightuserdata(lua_,
                          const_cast<std::function<void()>*>(&work)); // NOLINT(*-const-cast): only read back
    const int status = lua_pcall(lua_, 1, 0, 1);
    if (status == LUA_OK) {
        return std::nullopt;
    }
    deadline_.throwIfPassed();
    if (status == LUA_ERRMEM) {
        return Failure{"stopped at the memory limit (32 MB in all, 16 KB a string); is there endless "
                       "recursion, or a table that keeps growing?",
                       line_};
    }
    Failure failure{lua_type(lua_, -1) == LUA_TSTRING
                        ? lua_tostring(lua_, -1)
                        : concat("it raised an error that is a ", luaL_typename(lua_, -1)),
                    line_};
    // Lua begins its own messages with "script:12: ".
    constexpr std::string_view chunk = "script:";
    if (const std::size_t end = failure.message.find(": ");
        failure.message.starts_with(chunk) && end != std::string::npos) {
        failure.line = static_cast<int>(std::strtol(&failure.message[chunk.size()], nullptr, 10));
        failure.message.erase(0, end + 2);
    }
    failure.message.resize(firstLetters(failure.message, 300).size());
    std::ranges::replace_if(failure.message, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return failure;
}

void Sandbox::execute(const std::string& text) {
    if (luaL_loadbufferx(lua_, text.data(), text.size(), "=script", "t") != LUA_OK) {
        lua_error(lua_);
    }
    lua_call(lua_, 0, 0);
}

void Sandbox::offTheClock(const std::function<void()>& work) {
    work();
    callTime_.reset();
}

std::uint64_t Sandbox::fingerprint() {
    lua_settop(lua_, 0);
    lua_pushvalue(lua_, LUA_REGISTRYINDEX);
    return Fingerprinter(lua_).take();
}

} // namespace slidestar
