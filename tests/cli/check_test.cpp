#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

/// check and explain, and scripts wherever a heuristic is named.
class CheckCommandTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void aSoundHeuristicHasNoCounterexample() {
        const Ending ending = terminal_.json({"check", "--heuristic", "manhattan"});
        QCOMPARE(ending.fields({"heuristic", "states", "exhaustive", "admissible", "consistent",
                                "overestimated_states", "largest_overestimate", "mean_h", "counterexample"}),
                 "manhattan 181440 true true true 0 0 14 null");
        QCOMPARE(std::lround(1e4 * ending.objects().at(0)["mean_distance"].toDouble()), 219'724);
    }

    void explainGivesThePartsOfAValue() {
        QCOMPARE(
            terminal_.json({"explain", "1 2 3/4 5 6/0 7 8", "--heuristic", "misplaced"}).out,
            R"({"board":"1 2 3/4 5 6/0 7 8","goal":"1 2 3/4 5 6/7 8 0","heuristic":"misplaced","h":2,"parts":[)"
            R"({"tiles":[7],"value":1,"reason":"not in its goal cell"},)"
            R"({"tiles":[8],"value":1,"reason":"not in its goal cell"}]})"
            "\n");
        VERIFY_HOLDS(terminal_.run({"explain", depth24, "--heuristic", "linear-conflict"}).out, "= 14\n");
        const std::string cycles = terminal_.file(
            "cycles.json", terminal_.json({"explain", depth24, "--heuristic", "gaschnig"}).out);
        QCOMPARE(terminal_.json({"solve", "--file", cycles}).fields({"length"}), "24");
        QCOMPARE(terminal_.run({"explain", "2 1 3/4 5 6/7 8 0"}).code, 1);
        QCOMPARE(terminal_.run({"explain", hopeless5x5, "--heuristic", "walking-distance"}).code, 2);

        const std::string script =
            terminal_.file("talks.lua", "function heuristic(b) print('hi') unread = 1 return 2.5 end");
        const Ending scripted = terminal_.json({"explain", depth24, "--heuristic", script});
        QCOMPARE(scripted.fields({"h"}), "2.5");
        QCOMPARE(scripted.err, "hi\n");
        VERIFY_HOLDS(terminal_.run({"check", "--size", "2x2", "--heuristic", script}).err, "never read");
    }

    void aValueAtTheGoalIsNotCalledAFall() {
        const std::string script =
            terminal_.file("more.lua", "function heuristic(b) return builtin('manhattan') + 1 end");
        const std::string report = terminal_.run({"check", "--size", "3x4", "--heuristic", script}).out;
        VERIFY_HOLDS(report, "no: h is 1 at the goal");
        QCOMPARE(report.find("a fall of"), std::string::npos);
    }

    void anOverestimateIsAFindingAndNotAnError() {
        const Ending ending = terminal_.json({"check", "--heuristic", "manhattan-misplaced"});
        QCOMPARE(ending.code, 0);
        QCOMPARE(ending.fields({"admissible", "overestimated_states", "largest_overestimate"}),
                 "false 60669 8");
        VERIFY_HOLDS(ending.out, R"("counterexample":{"board":"1 2 3/4 5 0/7 8 6","h":2,"distance":1})");
        VERIFY_HOLDS(terminal_.run({"check", "--heuristic", "manhattan-misplaced", "--size", "2x3"}).out,
                     "has h = 2, but is 1 move from the goal");
    }

    void aSampleIsNeverCalledAdmissible() {
        const std::string text = terminal_.run({"check", "--heuristic", "manhattan", "--size", "3x4"}).out;
        VERIFY_HOLDS(text, "No counterexample in ");
        QCOMPARE(text.find("dmissible"), std::string::npos);
    }

    void aScriptProvesOnlyAfterItsCheck() {
        const std::string path = terminal_.file("mine.lua", utf16(manhattanScript));
        const auto solvedWith = [&](const std::string& heuristic) {
            return terminal_.json({"solve", depth24, "--heuristic", heuristic})
                .fields({"proven_optimal", "moves", "expanded", "generated", "stored"});
        };
        QVERIFY(solvedWith(path).starts_with("false "));
        QCOMPARE(terminal_.json({"check", "--heuristic", path}).fields({"states", "admissible"}),
                 "181440 true");
        QCOMPARE(solvedWith(path), solvedWith("manhattan"));
        writeFile(path, manhattanScript + std::string("-- edited"));
        QVERIFY(solvedWith(path).starts_with("false "));
    }

    void aBadScriptIsRefusedByEveryCommand() {
        const std::string path =
            terminal_.file("bad.lua", "function heuristic(board)\n  return board.oops + 1\nend");
        for (Arguments arguments :
             {Arguments{"solve", depth24}, {"compare", depth24}, {"experiment", "--seed", "1"}, {"check"}}) {
            arguments.insert(arguments.end(), {"--heuristic", path});
            VERIFY_HOLDS(terminal_.run(arguments).refusal(),
                         "bad.lua, line 2: attempt to perform arithmetic");
        }
        writeFile(path, "\x1BLuaT");
        VERIFY_HOLDS(terminal_.run({"check", "--heuristic", path}).refusal(), "only text is loaded");
    }

    void aScriptsNameIsNoFormulaInASpreadsheet() {
        writeFile(terminal_.path() / "=1+1.lua", manhattanScript);
        VERIFY_HOLDS(
            terminal_.run({"compare", "1 2/0 3", "--heuristics", "zero,=1+1.lua", "--format", "csv"}).out,
            ",astar,'=1+1.lua,solved,");
    }
};

SLIDESTAR_SUITE(CheckCommandTest)

} // namespace slidestar::test

#include "check_test.moc"
