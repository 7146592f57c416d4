#include "core/game/deal.h"
#include "core/game/game.h"
#include "core/search/shuffle/shuffle.h"
#include "core/search/shuffle/shuffler.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

#include <set>

namespace slidestar::test {

namespace {

using Kind = ShuffleKind::Type;

std::vector<Puzzle> dealt(Shape shape, ShuffleKind kind, std::size_t count, std::uint64_t seed = 1) {
    return ShufflePlan{goalBoard(Goal::BlankLast, shape), seed, count, {kind}}.puzzles(sharedTables());
}

} // namespace

class PuzzleTest : public QObject {
    Q_OBJECT

private slots:
    static void goalsAreAsNamed() {
        QCOMPARE(toText(goalBoard(Goal::BlankLast, {3, 3})), "1 2 3/4 5 6/7 8 0");
        QCOMPARE(toText(goalBoard(Goal::BlankFirst, {3, 3})), "0 1 2/3 4 5/6 7 8");
        QCOMPARE(toText(goalBoard(Goal::Spiral, {3, 3})), "1 2 3/8 0 4/7 6 5");
        QCOMPARE(toText(goalBoard(Goal::Spiral, {4, 4})), "1 2 3 4/12 13 14 5/11 0 15 6/10 9 8 7");
        QCOMPARE(toText(goalBoard(Goal::Spiral, {4, 2})), "1 2/0 3/7 4/6 5");
        QCOMPARE(readGoal("Snail", {2, 3}), readBoard("1 2 3/0 5 4"));
    }

    static void badPuzzlesCannotBeMade() {
        VERIFY_HOLDS(refusalOf([] { Shape(1, 5); }), "2x2 to 10x10");
        VERIFY_HOLDS(refusalOf([] { Shape(3, 259); }), "2x2 to 10x10");
        VERIFY_HOLDS(refusalOf([] { Board({2, 2}, std::vector<Tile>{1, 2, 0}); }), "4 cells, not 3");
        VERIFY_HOLDS(refusalOf([] { Board({2, 2}, std::vector<Tile>{1, 1, 3, 0}); }),
                     "tile 1 appears twice, and 2 is missing");
        VERIFY_HOLDS(refusalOf([] { puzzleOf("1 2/3 0", hardest3x3); }), "goal is 3x3 but the board is 2x2");
        VERIFY_HOLDS(refusalOf([] { std::ignore = readBoard("1 2/3 0").after(Move::Up); }), "impossible");
    }

    static void solvabilityAgreesWithSearch() {
        for (const Shape shape : {Shape(2, 2), Shape(2, 3), Shape(3, 2), Shape(2, 4), Shape(4, 2)}) {
            for (const Goal standard : standardGoals) {
                const Board goal = goalBoard(standard, shape);
                std::size_t arrangements = 1;
                for (int factor = 2; factor <= shape.cells(); ++factor) {
                    arrangements *= factor;
                }
                // The search reaches half of all boards, and one swap turns those into the other half.
                QCOMPARE(2 * trueDistances(goal).size(), arrangements);
                for (const auto& [board, moves] : trueDistances(goal)) {
                    QVERIFY(Puzzle(board, goal).solvable());
                    QVERIFY(!Puzzle(board.swapped(board.cellOf(1), board.cellOf(2)), goal).solvable());
                }
            }
        }
    }

    static void solvabilityDependsOnTheGoal() {
        const Puzzle puzzle = puzzleOf("1 3 4/8 0 2/7 6 5");
        QVERIFY(!puzzle.solvable());
        QVERIFY(Puzzle(puzzle.start(), Goal::Spiral).solvable());
        VERIFY_HOLDS(explainUnsolvable(puzzle), "can reach the goal spiral.");
        VERIFY_HOLDS(explainUnsolvable(puzzleOf("1 2 3/4 5 6/8 7 0")), "tiles 7 and 8");
    }

    static void aGameUndoesAndRedoes() {
        Game game(puzzleOf("1 2 3/4 0 6/7 5 8"));
        QVERIFY(game.play(Move::Up));
        QVERIFY(!game.play(Move::Up));
        QVERIFY(game.play(Move::Left));
        QVERIFY(game.solved());
        game.seek(0);
        QCOMPARE(game.board(), game.puzzle().start());
        QVERIFY(game.play(Move::Up));
        QCOMPARE(toText(game.undone()), "L");
        QVERIFY(game.play(Move::Right));
        game.seek(99);
        QCOMPARE(toText(game.played()), "UR");
    }

    static void theGeneratorIsSplitMix64() {
        Random random(0);
        QCOMPARE(random.next(), 0xE220A8397B1DCDAFULL);
        QCOMPARE(random.next(), 0x6E789E6AA1B965F4ULL);
    }

    static void aSeedAlwaysMeansTheSameBoard_data() { addDataRows("seeded-shuffles.tsv"); }
    static void aSeedAlwaysMeansTheSameBoard() {
        QFETCH(const DataRow, row);
        const std::map<std::string, Kind> kinds{{"uniform", Kind::Uniform},
                                                {"walk", Kind::Walk},
                                                {"misplaced", Kind::Misplaced},
                                                {"depth", Kind::Depth}};
        const ShuffleKind kind{kinds.at(row.at("kind")), std::stoi(row.at("amount"))};
        QCOMPARE(toText(dealt(readShape(row.at("size")), kind, 1, std::stoull(row.at("seed")))[0].start()),
                 row.at("board"));
    }

    static void uniformShufflesAreEquallyLikely() {
        constexpr int boards = 359;
        constexpr int each = 50;
        std::map<std::string, int> counts;
        for (const Puzzle& puzzle : dealt({2, 3}, {}, std::size_t{boards} * each)) {
            ++counts[toText(puzzle.start())];
        }
        QCOMPARE(std::ssize(counts), boards);
        double chiSquared = 0;
        for (const auto& [board, count] : counts) {
            chiSquared += static_cast<double>((count - each) * (count - each)) / each;
        }
        QCOMPARE_LT(chiSquared, 447); // the 99.9th percentile for 358 degrees of freedom
    }

    static void aDepthShuffleDrawsFromAllBoardsOfThatDepth() {
        std::set<std::string> expected;
        for (const auto& [board, moves] : trueDistances(goalBoard(Goal::BlankLast, {3, 3}))) {
            if (moves == 6) {
                expected.insert(toText(board));
            }
        }
        std::set<std::string> drawn;
        for (const Puzzle& puzzle : dealt({3, 3}, {Kind::Depth, 6}, 600)) {
            drawn.insert(toText(puzzle.start()));
        }
        QCOMPARE(drawn, expected);
    }

    static void everyDifficultyHasItsDepth() {
        for (const Shape shape :
             {Shape(2, 2), Shape(3, 2), Shape(2, 4), Shape(3, 4), Shape(4, 4), Shape(10, 10)}) {
            for (const char* difficulty : difficultyNames) {
                const int depth = dealOf(difficulty, shape).kind.amount;
                const Puzzle puzzle = dealt(shape, {Kind::Depth, depth}, 1)[0];
                QCOMPARE(solve(puzzle, methodOf(Algorithm::Ida)).length(), depth);
            }
        }
    }

    static void aWalkNeverUndoesAMove() {
        // The shortest cycle has 12 moves, so a walk of 6 that never turns back is a shortest path.
        for (const Puzzle& puzzle : dealt({3, 3}, {Kind::Walk, 6}, 50)) {
            QCOMPARE(solve(puzzle, methodOf(Algorithm::AStar, "manhattan")).length(), 6);
        }
    }

    static void impossibleShufflesSayWhy() {
        const auto refusal = [](Shape shape, Kind kind, int amount) {
            return refusalOf([&] { dealt(shape, {kind, amount}, 1); });
        };
        VERIFY_HOLDS(refusal({3, 3}, Kind::Depth, 32), "none needs more than 31");
        VERIFY_HOLDS(refusal({4, 4}, Kind::Depth, 81), "none needs more than 80");
        VERIFY_HOLDS(refusal({10, 10}, Kind::Depth, 5000), "ask for fewer moves");
        VERIFY_HOLDS(refusal({3, 3}, Kind::Depth, 0), "at least 1 move");
        VERIFY_HOLDS(refusal({3, 3}, Kind::Misplaced, 9), "1 to 8 tiles");
        VERIFY_HOLDS(refusal({3, 3}, Kind::Misplaced, 0), "1 to 8 tiles");
        VERIFY_HOLDS(refusal({3, 3}, Kind::Walk, 0), "a walk takes 1 to");
        VERIFY_HOLDS(refusal({2, 2}, Kind::Walk, 24), "always ends on the goal");
        VERIFY_HOLDS(refusalOf([] { dealt({3, 3}, {}, ShufflePlan::mostBoards + 1); }), "too many boards");
    }
};

SLIDESTAR_SUITE(PuzzleTest)

} // namespace slidestar::test

#include "puzzle_test.moc"
