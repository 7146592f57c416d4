#include "core/comparison/script/script_runner.h"

#include "core/heuristics/catalog.h"
#include "core/puzzle/notation.h"
#include "core/system/strings.h"

#include <lua.hpp>

#include <cmath>

namespace slidestar {

namespace {

// The tables behind `board` are made once and kept in the registry, where a script cannot replace them. They
// are filled again for every call, so whatever a script writes there is gone by the next.
constexpr int boardSlot = 10;
constexpr int firstFieldSlot = 11;
constexpr int firstRowSlot = 20;
constexpr int priceSlot = firstRowSlot + 2 * maxSide;
constexpr std::array fieldNames{"row", "col", "at", "goal_row", "goal_col", "goal_at"};

} // namespace

ScriptRunner::ScriptRunner(const Script& script, const HeuristicContext& context, Printed* printed)
    : name_(script.name), goal_(context.goal), costs_(context.costs), tables_(context.tables),
      work_{1, context.work.deadline, {}}, sandbox_(context.work.deadline) {
    scriptLimit.enforce(script.text.size());
    lua_State* const lua = sandbox_.lua();
    const auto failure = sandbox_.run([&] {
        makeBoardTables();
        lua_pushlightuserdata(lua, this);
        lua_pushcclosure(lua, price, 1);
        lua_rawseti(lua, LUA_REGISTRYINDEX, priceSlot);
        lua_pushlightuserdata(lua, this);
        lua_pushcclosure(lua, builtin, 1);
        lua_setglobal(lua, "builtin");
        lua_pushlightuserdata(lua, printed);
        lua_pushcclosure(lua, print, 1);
        lua_setglobal(lua, "print");
        sandbox_.execute(script.text);
        if (lua_getglobal(lua, "heuristic") != LUA_TFUNCTION) {
            luaL_error(lua, "it must define: function heuristic(board)");
        }
    });
    if (failure) {
        fail(*failure);
    }
}

void ScriptRunner::makeBoardTables() {
    for (int slot = boardSlot; slot < priceSlot; ++slot) {
        lua_createtable(sandbox_.lua(), slot == boardSlot ? 0 : goal_.shape().cells(),
                        slot == boardSlot ? 16 : 1);
        lua_rawseti(sandbox_.lua(), LUA_REGISTRYINDEX, slot);
    }
}

/// Fills the three fields from `firstField` on: each tile's row, its column, and the tile at each place.
void ScriptRunner::fillPlaces(int board, Cells cells, int firstField) {
    lua_State* const lua = sandbox_.lua();
    for (int field = firstField; field < firstField + 3; ++field) {
        lua_rawgeti(lua, LUA_REGISTRYINDEX, firstFieldSlot + field);
    }
    const int at = lua_gettop(lua);
    const auto set = [&](int table, int key, int value) {
        lua_pushinteger(lua, value);
        lua_rawseti(lua, table, key);
    };
    const Shape shape = goal_.shape();
    for (int row = 0; row < shape.rows(); ++row) {
        lua_rawgeti(lua, LUA_REGISTRYINDEX, firstRowSlot + (firstField == 0 ? 0 : maxSide) + row);
        for (int col = 0; col < shape.cols(); ++col) {
            const Tile tile = cells[shape.cellAt(row, col)];
            set(at - 2, tile, row + 1);
            set(at - 1, tile, col + 1);
            set(at + 1, col + 1, tile);
        }
        lua_rawseti(lua, at, row + 1);
    }
    for (int field = firstField + 2; field >= firstField; --field) {
        lua_setfield(lua, board, fieldNames[field]);
    }
}

void ScriptRunner::pushBoard() {
    lua_State* const lua = sandbox_.lua();
    lua_rawgeti(lua, LUA_REGISTRYINDEX, boardSlot);
    const Shape shape = goal_.shape();
    for (const auto& [name, value] :
         {std::pair{"rows", shape.rows()}, {"cols", shape.cols()}, {"tiles", shape.cells() - 1}}) {
        lua_pushinteger(lua, value);
        lua_setfield(lua, -2, name);
    }
    lua_rawgeti(lua, LUA_REGISTRYINDEX, priceSlot);
    lua_setfield(lua, -2, "price");
    fillPlaces(lua_gettop(lua), cells_, 0);
    fillPlaces(lua_gettop(lua), goal_.cells(), 3);
}

double ScriptRunner::value(Cells cells) {
    cells_ = cells;
    double result = 0;
    const auto failure = sandbox_.run([this, &result] {
        lua_State* const lua = sandbox_.lua();
        lua_getglobal(lua, "heuristic");
        pushBoard();
        lua_call(lua, 1, 1);
        if (lua_type(lua, -1) != LUA_TNUMBER) {
            luaL_error(lua, "heuristic must return a number, but returned %s%s",
                       lua_isnil(lua, -1) ? "nothing" : "a ",
                       lua_isnil(lua, -1) ? "" : luaL_typename(lua, -1));
        }
        result = lua_tonumber(lua, -1);
    });
    if (failure) {
        fail(*failure);
    }
    if (!std::isfinite(result) || result < 0) {
        fail({concat("heuristic must return a finite number of 0 or more, but returned ",
                     std::isnan(result)   ? "NaN"
                     : std::isinf(result) ? "infinity"
                                          : concat("the negative number ", result)),
              {}});
    }
    return result + 0.0; // -0 becomes 0
}

bool ScriptRunner::clearGlobal(const std::string& name) {
    bool held = false;
    std::ignore = sandbox_.run([&] {
        const int type = lua_getglobal(sandbox_.lua(), name.c_str());
        held = type != LUA_TNIL && type != LUA_TFUNCTION;
        if (held) {
            lua_pushnil(sandbox_.lua());
            lua_setglobal(sandbox_.lua(), name.c_str());
        }
    });
    return held;
}

int ScriptRunner::print(lua_State* lua) {
    auto* const printed = static_cast<Printed*>(lua_touserdata(lua, lua_upvalueindex(1)));
    const int count = lua_gettop(lua);
    for (int index = 1; printed != nullptr && !printed->cutOff && index <= std::max(count, 1); ++index) {
        std::size_t length = 0;
        const char* const text = index <= count ? luaL_tolstring(lua, index, &length) : "";
        printed->add({text, length});
        printed->add(index < count ? "  " : "\n");
        lua_settop(lua, count);
    }
    return 0;
}

int ScriptRunner::price(lua_State* lua) {
    static constexpr std::array<const char*, 5> directions{"U", "D", "L", "R", nullptr};
    const auto& runner = *static_cast<const ScriptRunner*>(lua_touserdata(lua, lua_upvalueindex(1)));
    const lua_Integer tile = luaL_checkinteger(lua, 1);
    if (tile < 0 || tile >= runner.goal_.shape().cells()) {
        return luaL_argerror(lua, 1, "the board has no such tile");
    }
    const int times = lua_isnoneornil(lua, 2) ? 1
                                              : runner.costs_.ofDirection(static_cast<Move>(
                                                    luaL_checkoption(lua, 2, nullptr, directions.data())));
    lua_pushinteger(lua, tile == 0 ? 0 : lua_Integer{runner.costs_.ofTile(static_cast<Tile>(tile))} * times);
    return 1;
}

int ScriptRunner::builtin(lua_State* lua) {
    auto& runner = *static_cast<ScriptRunner*>(lua_touserdata(lua, lua_upvalueindex(1)));
    const std::optional<double> value = runner.tryBuiltin(luaL_checkstring(lua, 1));
    if (!value) {
        return luaL_error(lua, "%s", runner.complaint_.data());
    }
    *value == std::floor(*value) ? lua_pushinteger(lua, static_cast<lua_Integer>(*value))
                                 : lua_pushnumber(lua, *value);
    return 1;
}

/// The border between Lua's errors and exceptions: by the time it returns, every destructor has run.
std::optional<double> ScriptRunner::tryBuiltin(const char* name) {
    try {
        return builtinValue(name);
    } catch (const std::exception& error) {
        complaint_ = {};
        std::string_view(error.what()).copy(complaint_.data(), complaint_.size() - 1);
        return std::nullopt;
    }
}

double ScriptRunner::builtinValue(const std::string& name) {
    if (cells_.empty()) {
        throw InputError("builtin can only be called inside heuristic(board)");
    }
    const HeuristicChoice choice(name);
    const HeuristicKind& kind = resolve(choice, {goal_.shape(), costs_});
    std::unique_ptr<Heuristic>& heuristic = builtins_[kind.name];
    if (!heuristic) {
        sandbox_.offTheClock([&] { heuristic = kind.make({goal_, costs_, tables_, work_}); });
    }
    return heuristic->estimate(cells_).value;
}

void ScriptRunner::fail(const Sandbox::Failure& failure) const {
    throw ScriptError(
        concat(name_, failure.line ? concat(", line ", *failure.line) : "", ": ", failure.message,
               cells_.empty() ? "" : " (on the board " + toText(Board(goal_.shape(), cells_)) + ")"),
        failure.line);
}

} // namespace slidestar
