#include "core/comparison/explanation.h"
#include "core/heuristics/catalog.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class ExplanationTest : public QObject {
    Q_OBJECT

    Random random_{3};

    static std::string partsOf(const char* board, const char* heuristic) {
        return join(explain(puzzleOf(board), methodOf(Algorithm::Auto, heuristic)).parts, "; ",
                    [](const HeuristicPart& part) {
                        return concat(join(part.tiles, ",", [](int tile) { return std::to_string(tile); }),
                                      '=', part.value);
                    });
    }

private slots:
    void thePartsAddUpToH() {
        std::map<std::string, int> tried;
        for (int round = 0; round < 40; ++round) {
            // Tables for many shapes of middle size would take long to build.
            const Board goal = randomGoal(random_, round % 2 == 0 ? 4 : maxSide);
            for (const auto& kind : builtinHeuristics()) {
                const int cells = goal.shape().cells();
                if (!kind->fits(goal.shape()) ||
                    (kind->patternTables && cells > 16 && tried["large"]++ > 1)) {
                    continue;
                }
                const std::unique_ptr<Heuristic> heuristic = kind->make({goal, {}, *sharedTables()});
                for (const Board& board :
                     {goal, walkShuffle(goal, 7, random_), uniformShuffle(goal, random_)}) {
                    double sum = 0;
                    for (const HeuristicPart& part : heuristic->parts(board.cells())) {
                        QCOMPARE(std::ranges::count(part.tiles, 0), 0);
                        QCOMPARE_NE(*part.reason, '\0');
                        sum += part.value;
                    }
                    QVERIFY2(sum == heuristic->estimate(board.cells()).value,
                             (kind->name + ' ' + toText(Puzzle(board, goal))).c_str());
                }
                ++tried[kind->name];
            }
        }
        for (const auto& kind : builtinHeuristics()) {
            QCOMPARE_GE(tried[kind->name], 20);
        }
    }

    static void eachPartNamesItsTiles() {
        const char* const board = "3 1 2/4 5 6/0 7 8";
        QCOMPARE(partsOf(board, "misplaced"), "1=1; 2=1; 3=1; 7=1; 8=1");
        QCOMPARE(partsOf(board, "linear-conflict"), "1=1; 2=1; 3=2; 7=1; 8=1; 3,1,2=2");
        QCOMPARE(partsOf(board, "max-sort"), "3,2,1=2; 8,7=2");
        QCOMPARE(partsOf(board, "gaschnig"), "3,2,1=4; 8,7=2");
        QCOMPARE(partsOf(board, "zero"), "=0");
        QCOMPARE(partsOf(depth24, "pattern-database"), "1,2,3,4,5,6,7,8=24");
        VERIFY_HOLDS(refusalOf([] { partsOf("2 1 3/4 5 6/7 8 0", "pattern-database"); }),
                     "cannot reach its goal");

        const Language plain{[](const char* text) { return std::string(text); },
                             [](double number) { return concat(number); }};
        const Explanation manhattan = explain(puzzleOf(board), methodOf(Algorithm::Auto, "manhattan"));
        QCOMPARE(sumText(manhattan, 5, plain), "1 + 1 + 2 + 1 + 1 = 6");
        QCOMPARE(sumText(manhattan, 4, plain), "1 + 1 + … + 1 = 6");
    }
};

SLIDESTAR_SUITE(ExplanationTest)

} // namespace slidestar::test

#include "explanation_test.moc"
