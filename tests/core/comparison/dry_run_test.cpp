#include "core/comparison/check/heuristic_check.h"
#include "core/comparison/script/dry_run.h"
#include "core/comparison/script/script_heuristic.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class DryRunTest : public QObject {
    Q_OBJECT

    static DryRun dryRunOf(const std::string& body) {
        return dryRun({"mine", "function heuristic(board)\n" + body + "\nend"}, puzzleOf(depth24),
                      *sharedTables());
    }

private slots:
    static void printingIsKeptUpToALimit() {
        QCOMPARE(dryRunOf("print('tiles', board.tiles, nil) print() return 1").printed, "tiles  8  nil\n\n");
        const DryRun endless = dryRunOf("while true do print('é') end");
        QVERIFY(endless.printedMore);
        QCOMPARE_LE(endless.printed.size(), 4096);
        QVERIFY(endless.printed.starts_with("é\né\n"));
        VERIFY_HOLDS(endless.error.value_or(ScriptError("", {})).what(), "endless loop");
        const Script printing{"mine", "function heuristic() print(1) return builtin('manhattan') end"};
        QCOMPARE(solve(puzzleOf(depth24), methodOf(Algorithm::AStar, scriptChoice(printing))).length(), 24);
    }

    static void theUsualMistakesGetAWarning() {
        const std::string typo =
            "local sum = 0\nfor tile = 1, board.tiles do\n summ = sum + 1 -- summ\nend\nreturn sum";
        const std::vector<ScriptWarning> warnings = dryRunOf(typo).warnings;
        QCOMPARE(warnings.size(), 2U);
        QCOMPARE(warnings[0].kind, ScriptWarning::Kind::NeverRead);
        QCOMPARE(warnings[0].name, "summ");
        QCOMPARE(warnings[0].line, 4);
        QCOMPARE(warnings[1].kind, ScriptWarning::Kind::AlwaysZero);
        const Script script{"mine", "function heuristic(board)\n" + typo + "\nend"};
        QCOMPARE(checkHeuristic(goalBoard(Goal::BlankLast, {2, 3}), {},
                                methodOf(Algorithm::Auto, scriptChoice(script)))
                     .warnings.size(),
                 2U);

        for (const char* fine :
             {"total = 1 return total", "local unused = {key = 1} return 1",
              "seen = 1 if false then return seen end return 1", "return board.at[1][1] == 1 and 1 or 0",
              "return 1 end constant = 3 function unused()"}) {
            const DryRun run = dryRunOf(fine);
            QVERIFY2(run.value, fine);
            QVERIFY2(run.warnings.empty(), fine);
        }
    }
};

SLIDESTAR_SUITE(DryRunTest)

} // namespace slidestar::test

#include "dry_run_test.moc"
