#include "core/comparison/check/heuristic_check.h"
#include "core/comparison/script/script_heuristic.h"
#include "core/comparison/script/user_heuristic.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

namespace slidestar::test {

namespace {

constexpr const char* small = "4 1 3/2 0 5";

/// A script whose line 2 is `body`.
std::string scriptWith(const std::string& body) {
    return "function heuristic(board)\n" + body + "\nend\n";
}

double valueOf(const std::string& text, const Puzzle& puzzle = puzzleOf(depth24)) {
    return ScriptRunner({"mine.lua", text}, {puzzle.goal(), {}, *sharedTables()})
        .value(puzzle.start().cells());
}

/// A* with the script, and a store that holds no certificates but those in `cache`.
Method methodWith(const std::string& text, const std::filesystem::path& cache = {}) {
    return {.algorithm = Algorithm::AStar,
            .heuristic = scriptChoice({"mine.lua", text}),
            .threads = 1,
            .tables = openTableStore(cache, 1)};
}

} // namespace

class ScriptTest : public QObject {
    Q_OBJECT

private slots:
    static void aHugeValueDoesNotDrownOutG() {
        const Result result = solve(puzzleOf(small), methodWith(scriptWith("return 1e308")));
        QCOMPARE(result.length(), solve(puzzleOf(small)).length());
        QCOMPARE(result.counters.reopened, 0U);
    }

    static void theBoardIsAsDocumented() {
        const Puzzle puzzle = puzzleOf("4 1 3/5 0 2", "blank-first");
        for (const auto& [expression, expected] : std::map<std::string, double>{{"board.rows", 2},
                                                                                {"board.cols", 3},
                                                                                {"board.tiles", 5},
                                                                                {"board.row[0]", 2},
                                                                                {"board.col[3]", 3},
                                                                                {"board.goal_row[3]", 2},
                                                                                {"board.goal_col[3]", 1},
                                                                                {"board.at[2][1]", 5},
                                                                                {"board.goal_at[1][3]", 2},
                                                                                {"builtin('misplaced')", 4},
                                                                                {"math.sqrt(2.25)", 1.5}}) {
            QCOMPARE(valueOf(scriptWith("return " + expression), puzzle), expected);
        }
    }

    static void theManhattanScriptSearchesAsTheBuiltInDoes() {
        for (const Algorithm algorithm :
             {Algorithm::AStar, Algorithm::Greedy, Algorithm::Weighted, Algorithm::Ida}) {
            const Result builtIn = solve(puzzleOf(depth24), methodOf(algorithm, "manhattan"));
            const Result scripted =
                solve(puzzleOf(depth24), methodOf(algorithm, scriptChoice({"m", manhattanScript})));
            QCOMPARE(toText(scripted.moves), toText(builtIn.moves));
            QCOMPARE(scripted.counters, builtIn.counters);
        }
    }

    static void anInconsistentScriptReopensAndStaysShortest() {
        const Method method =
            methodWith(scriptWith("return board.at[1][1] % 2 * builtin('pattern-database')"));
        const Board goal = goalBoard(Goal::BlankLast, {2, 4});
        const CheckReport report = checkHeuristic(goal, {}, method);
        QCOMPARE(report.admissible, true);
        QCOMPARE(report.consistent, false);
        QVERIFY(report.drop);
        std::uint64_t reopened = 0;
        for (std::size_t index = 0; index < trueDistances(goal).size(); index += 701) {
            const auto& [board, moves] = trueDistances(goal)[index];
            const Result result = solve({board, goal}, method);
            QCOMPARE(result.length(), moves);
            QVERIFY(result.provenOptimal);
            reopened += result.counters.reopened;
        }
        QCOMPARE_GT(reopened, 0U);
    }

    static void aProofNeedsTheCheckOfThatTextAndGoal() {
        const Scratch cache;
        const Puzzle puzzle = puzzleOf(small);
        const auto proves = [&](const std::string& text, const Puzzle& task) {
            return solve(task, methodWith(text, cache.path())).provenOptimal;
        };
        QVERIFY(!proves(manhattanScript, puzzle));
        QCOMPARE(checkHeuristic(puzzle.goal(), {}, methodWith(manhattanScript, cache.path())).admissible,
                 true);
        QVERIFY(proves(manhattanScript, puzzle));
        QVERIFY(!proves(manhattanScript + std::string(" "), puzzle));
        QVERIFY(!proves(manhattanScript, Puzzle(puzzle.goal(), puzzle.start())));

        const std::filesystem::path record = *std::filesystem::directory_iterator(cache.path() / "checks");
        std::filesystem::resize_file(record, std::filesystem::file_size(record) - 1);
        QVERIFY(!proves(manhattanScript, puzzle));
    }

    static void aScriptThatCanChangeItsMindProvesNothing_data() {
        textColumns({"text"});
        textRow("alternates", {"n = 0 " + scriptWith("n = n + 1 return n % 2 * builtin('manhattan')")});
        textRow("counts in a local", {"local n = 0 " + scriptWith("n = n + 1 return n > 1e7 and 99 or 0")});
        textRow("counts in the board", {scriptWith("board.n = (board.n or 0) + 1 return board.n // 1e7")});
    }
    static void aScriptThatCanChangeItsMindProvesNothing() {
        QFETCH(const std::string, text);
        const Method method = methodWith(text);
        QVERIFY(!checkHeuristic(puzzleOf(small).goal(), {}, method).unrepeatable.empty());
        const Result result = solve(puzzleOf(small), method);
        QVERIFY(result.solved());
        QVERIFY(!result.provenOptimal);
    }

    static void changingTheArgumentHarmsNoSearch() {
        const std::string vandal =
            scriptWith("local h = builtin('manhattan') + board.rows - #board.at[1]\n"
                       "board.at[1][1] = nil board.at[1] = 7 board.row = nil board.rows = 9\n"
                       "return h");
        const Result result = solve(puzzleOf(depth24), methodWith(vandal));
        QCOMPARE(result.counters, solve(puzzleOf(depth24), methodOf(Algorithm::AStar, "manhattan")).counters);
    }

    static void aBadScriptIsStoppedAndExplained_data() {
        textColumns({"text", "message"});
        const auto row = [](const char* name, const std::string& body, const std::string& message) {
            textRow(name, {scriptWith(body), message});
        };
        row("syntax", "return 1 +* 2", "mine.lua, line 2: unexpected symbol");
        row("exception", "error('oops')", "line 2: oops (on the board 0 7 2/4 6 1/3 5 8)");
        row("exception without words", "error({})", "line 2: it raised an error that is a table");
        row("missing field", "return board.rwo[1]", "line 2: attempt to index a nil value (field 'rwo')");
        row("NaN", "return 0/0", "returned NaN (on the board 0 7 2/4 6 1/3 5 8)");
        row("infinity", "return math.huge", "returned infinity (on the board");
        row("negative", "return -1", "the negative number -1 (on the board");
        row("nothing", "", "returned nothing (on the board");
        row("text", "return '3'", "returned a string (on the board");
        row("unknown built-in", "return builtin('nilsson')", "line 2: there is no heuristic \"nilsson\"");
        row("endless loop in pcall", "while true do pcall(function() while true do end end) end",
            "line 2: stopped at the time limit");
        row("endless loop in a library call", "table.sort({3, 2, 1}, function() while true do end end)",
            "line 2: stopped at the time limit");
        row("recursion", "return 1 + heuristic(board)", "endless recursion");
        row("recursion through pcall", "local function f() return pcall(f) end f() return -1", "mine.lua");
        row("growing table", "local t = {} for i = 1, 1e9 do t[i] = {i} end", "stopped at the");
        row("growing string", "local s = 'x' while true do s = s .. s end", "memory limit");
        row("joined string", "local t = {} for i = 1, 9000 do t[i] = 'abcdef' end return #table.concat(t)",
            "memory limit");
        // Under the address sanitizer, these show that an error skips no destructor.
        row("built-ins that fail in pcall",
            "for i = 1, 50 do pcall(builtin, 'a name too long to stay inside a string') end return -1",
            "the negative number");
        row("built-in with no name", "return builtin({})", "line 2: bad argument #1");
        row("allocation in pcall", "local s = 'x' while true do pcall(function() s = s .. s end) end",
            "memory limit");
        row("a list of enormous length",
            "local t = {} for i = 62, 0, -1 do t[1 << i] = 1 end table.insert(t, 1, 1) return -1",
            "mine.lua");
        row("unpacking without end", "return table.unpack({}, 1, 1e9)", "line 2: too many results");
        textRow("endless loop at the top", {"while true do end", "line 1: stopped at the time limit"});
        textRow("no function", {"x = 1", "it must define: function heuristic(board)"});
        textRow("built-in at the top", {"builtin('zero')", "only be called inside heuristic"});
        textRow("bytecode", {"\x1BLuaT", "attempt to load a binary chunk"});
        textRow("too long", {std::string(scriptLimit.bytes + 1, ' '), "the limit for a script is 64 KB"});
    }
    static void aBadScriptIsStoppedAndExplained() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, message);
        VERIFY_HOLDS(refusalOf([&] { std::ignore = solve(puzzleOf(depth24), methodWith(text)); }), message);
    }

    static void nothingOutsideTheScriptIsInReach() {
        for (const std::string name :
             {"io", "os", "require", "package", "load", "loadfile", "dofile", "debug", "coroutine", "string",
              "setmetatable", "getmetatable", "collectgarbage", "math.random", "_G"}) {
            QCOMPARE(valueOf(scriptWith("return " + name + " == nil and 1 or 0")), 1.0);
        }
    }

    static void aSearchsOwnLimitEndsAnEndlessLoop() {
        const Result result =
            solve(puzzleOf(depth24), methodWith(scriptWith("while true do end")), {.seconds = 0});
        QCOMPARE(result.status, Status::TimeLimit);
    }

    static void openingAFileRunsNothing() {
        const Scratch scratch;
        const std::string path = scratch.file("loud.lua", "error('ran')");
        QCOMPARE(readHeuristic(path).name(), path);
        VERIFY_HOLDS(refusalOf([&] { std::ignore = readHeuristic(path + ".lua"); }),
                     ".lua.lua: cannot open it");
    }

    static void filesOpenAsEditorsSaveThem() {
        const Scratch scratch;
        const std::string text = "-- h\r\nfunction heuristic(board)\r\n  return 7\r\nend";
        for (const std::string& bytes : {"\xEF\xBB\xBF" + text, utf16(text), "-- gr\xF6\xDF\r" + text}) {
            QCOMPARE(valueOf(readScript(scratch.file("mine.lua", bytes)).text), 7.0);
        }
    }
};

SLIDESTAR_SUITE(ScriptTest)

} // namespace slidestar::test

#include "script_test.moc"
