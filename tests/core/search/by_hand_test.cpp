#include "core/reading/text/goal_text.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

#include <set>

namespace slidestar::test {

class ByHandTest : public QObject {
    Q_OBJECT

    Random random_{15};

private slots:
    void theStagesJoinToASolutionAndDisturbNothingFinished() {
        std::set<std::pair<int, int>> shapes;
        int traps = 0;
        for (int round = 0; round < 700; ++round) {
            const Board goal = randomGoal(random_);
            const Puzzle puzzle(
                round % 5 == 0 ? walkShuffle(goal, 11, random_) : uniformShuffle(goal, random_), goal);
            const Result result = solve(puzzle, methodOf(Algorithm::ByHand));
            const Shape shape = goal.shape();
            shapes.emplace(shape.rows(), shape.cols());
            Board board = puzzle.start();
            Path joined;
            std::vector<bool> finished(shape.cells());
            for (const Stage& stage : result.stages) {
                QCOMPARE_GE(stage.tiles.size(), 1U);
                QCOMPARE_LE(stage.tiles.size(), 3U);
                QVERIFY(!stage.says.empty());
                QCOMPARE(stage.says.find('%'), std::string::npos);
                QCOMPARE(stage.says.find("behind"), std::string::npos);
                for (const Move move : stage.moves) {
                    board = board.after(move);
                    joined.push_back(move);
                    QVERIFY2(!finished[board.blank()], toText(puzzle).c_str());
                }
                for (const Tile tile : stage.tiles) {
                    QCOMPARE(board.cellOf(tile), goal.cellOf(tile));
                    QVERIFY(!finished[goal.cellOf(tile)]);
                    finished[goal.cellOf(tile)] = true;
                }
                traps += stage.says.find("stuck") != std::string::npos ? 1 : 0;
            }
            QCOMPARE(toText(joined), toText(result.moves));
            QCOMPARE(board, goal);
            QCOMPARE(std::ranges::count(finished, true), shape.cells() - 1);
        }
        QCOMPARE(shapes.size(), 81U);
        QCOMPARE_GT(traps, 100);
    }

    static void rowsComeFirstAndThenColumns() {
        const auto order = [](const char* goal) {
            return join(
                solve(puzzleOf(goal == std::string("blank-last") ? medium4x4
                                                                 : "1 0 2 3/4 5 6 7/8 9 10 11/12 13 14 15",
                               goal),
                      methodOf(Algorithm::ByHand))
                    .stages,
                " ", [](const Stage& stage) {
                    return join(stage.tiles, ",", [](int tile) { return std::to_string(tile); });
                });
        };
        QCOMPARE(order("blank-last"), "1 2 3,4 5 6 7,8 9,13 10,14 11,12,15");
        QCOMPARE(order("blank-first"), "12 13 14,15 8 9 10,11 3,7 2,6 1,4,5");
        QVERIFY(solve(puzzleOf(medium4x4), methodOf(Algorithm::ByHand), {.depth = 50}).status ==
                Status::DepthLimit);
    }
};

SLIDESTAR_SUITE(ByHandTest)

} // namespace slidestar::test

#include "by_hand_test.moc"
