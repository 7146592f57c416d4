#include "core/game/review.h"
#include "core/game/tutor.h"
#include "core/shuffle/shuffle.h"
#include "core/storage/game_log.h"
#include "core/text/half_typed.h"
#include "core/text/move_text.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

#include <set>

namespace slidestar::test {

/// What helps a player: the method by hand and its tutor, the review, the history, and typing a board.
class PlayerTest : public QObject {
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
                QVERIFY(!stage.tiles.empty() && stage.tiles.size() <= 3);
                QVERIFY(!stage.says.empty() && stage.says.find('%') == std::string::npos);
                for (const Move move : stage.moves) {
                    board = board.after(move);
                    joined.push_back(move);
                    QVERIFY2(!finished[board.blank()], toText(puzzle).c_str());
                }
                for (const Tile tile : stage.tiles) {
                    QVERIFY(board.cellOf(tile) == goal.cellOf(tile) && !finished[goal.cellOf(tile)]);
                    finished[goal.cellOf(tile)] = true;
                }
                traps += stage.says.find("stuck") != std::string::npos ? 1 : 0;
            }
            QVERIFY(result.solved() && joined == result.moves && board == goal);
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

    void theTutorLeadsHomeFromWhereverThePlayerWanders() {
        for (int round = 0; round < 60; ++round) {
            const Board goal = randomGoal(random_, 5);
            Board board = uniformShuffle(goal, random_);
            Tutor tutor;
            int strays = 4;
            for (int count = 0; const auto lesson = tutor.lessonFor({board, goal}); ++count) {
                QCOMPARE_LT(count, 2000);
                const bool stray = random_.below(15) == 0 && strays-- > 0;
                board = stray ? walkShuffle(board, 3, random_) : board.after(lesson->next);
            }
            QCOMPARE(board, goal);
        }
        // With two rows finished, the shortest way breaks one.
        const std::optional<Tutor::Lesson> lesson =
            Tutor().lessonFor(puzzleOf("1 2 3 4/5 6 7 8/14 15 13 12/11 10 0 9"));
        QVERIFY(lesson && lesson->stage == 7 && lesson->tiles == std::vector<Tile>({9, 13}));
    }

    static void aReviewPointsAtTheMovesThatLedAway() {
        const Puzzle puzzle = puzzleOf("0 1 2/4 5 3/7 8 6");
        const Review review = reviewGame(puzzle, readMoves("LUDLURLU", puzzle.start()), sharedTables(), 100);
        QVERIFY(review.proven() && review.wasted() == std::vector<std::size_t>({1, 5}));
        QCOMPARE(join(review.points, "",
                      [](const Review::Point& point) { return std::to_string(point.movesLeft); }),
                 "434321210");
        QVERIFY(review.points[1].best == Move::Left);

        const Puzzle large = puzzleOf(hopeless5x5);
        const Review unproven = reviewGame(large, solveByHand(large), sharedTables(), 0.3);
        QVERIFY(!unproven.proven() && !unproven.points.front().proven && unproven.points.back().proven);
    }

    static void averagesDropTheBestAndTheWorstOfTheirOwnCategory() {
        GameLog log;
        for (const double seconds : {10, 1, 20, 100, 60, 40}) {
            log.entries.push_back({"", {"4x4", "full"}, seconds, 100});
            log.entries.push_back({"", {"3x3", "full"}, 7, 30});
        }
        const std::vector<std::optional<double>> averages = log.averages(5);
        QVERIFY(!averages[6] && averages[8] == 30 && averages[9] == 7 && averages[10] == 40);
        QVERIFY(!log.averages(12).back());
        QVERIFY(readGameLog(toJson(log)).entries == log.entries);
    }

    static void everyVersionOfTheHistoryOpens() {
        const GameLog::Entry first{"2026-12-24T15:00:00Z", {"4x4", "full"}, 61.25, 147};
        QVERIFY(readGameLog(contentsOf(TEST_DATA "/history-v1.json")).entries == std::vector{first});
        VERIFY_HOLDS(refusalOf([] { std::ignore = readGameLog(R"({"version": 2})"); }), "newer");
        VERIFY_HOLDS(refusalOf([] { std::ignore = readGameLog(R"({"version": 1, "games": [{}]})"); }),
                     "damaged");
        const std::string brackets = "\\\"" + repeated("[", 30); // within a string they nest nothing
        QVERIFY(
            readGameLog("{\"version\": 1, \"games\": [], \"note\": \"" + brackets + "\"}").entries.empty());
    }

    void everyBeginningOfABoardIsHalfTypedOrABoard() {
        for (int round = 0; round < 30; ++round) {
            const Board board = uniformShuffle(randomGoal(random_, 5), random_);
            const std::string text = toText(board);
            for (std::size_t length = 0; length + 1 < text.size(); ++length) {
                const std::string typed = text.substr(0, length);
                QVERIFY2(halfTyped(typed, board.shape()), typed.c_str());
                QVERIFY2(halfTyped(typed, {}) ||
                             refusalOf([&] { std::ignore = readBoard(typed); }) == "(accepted)",
                         typed.c_str());
            }
            QVERIFY(!halfTyped(text, {}) && !halfTyped(text, board.shape()));
        }
        for (const char* beyondMending :
             {"1 2 2 ", "1 2 3/4 5/6", "1 2/3 4 5", "1 x", "1 2 3/4 5 6/7 8 8", "1 2 3 4 5 0"}) {
            QVERIFY2(!halfTyped(beyondMending, {}), beyondMending);
        }
        QVERIFY(halfTyped("1 2 3/4 5 6/7 8 9", {}).value_or(HalfTyped()).missing == std::vector<Tile>{0});
    }
};

SLIDESTAR_SUITE(PlayerTest)

} // namespace slidestar::test

#include "player_test.moc"
