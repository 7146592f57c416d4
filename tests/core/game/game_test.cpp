#include "core/game/game_list.h"
#include "core/game/path_cache.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/moves.h"
#include "tests/support/reference.h"

namespace slidestar::test {

class GameTest : public QObject {
    Q_OBJECT

    static PlayedGame playedWith(const char* board, const char* moves) {
        Game game(puzzleOf(board));
        for (const Move move : readMoves(moves, game.board())) {
            game.play(move);
        }
        return {game};
    }

private slots:
    static void onlyIdleGamesAreForgotten() {
        const PlayedGame begun = playedWith(hardest3x3, "D");
        GameList history{begun};
        for (int count = 0; count < 100; ++count) {
            history.start(playedWith(depth24, ""));
        }
        QCOMPARE(history.earlier.size(), 21U);
        QVERIFY(history.earlier[0] == begun);
    }

    static void aBoardIsRehearsedOnceAnotherTryHasMoves() {
        GameList history{playedWith(hardest3x3, "")};
        history.start(playedWith(hardest3x3, "D"));
        QVERIFY(!history.rehearsed());
        history.goBack();
        QVERIFY(history.rehearsed());
    }

    static void oneMoveOffAPathCostsOneMore() {
        const Puzzle puzzle = puzzleOf(hardest3x3);
        PathCache paths(puzzle);
        paths.learn(puzzle.start(), solve(puzzle).moves, 31, true);
        QVERIFY(paths.adviceFor(puzzle.start()).value().proven);
        QVERIFY(!paths.worthSearching(puzzle.start()));
        Random random(1);
        Game game(puzzle);
        for (int before = 31, round = 0; round < 200; ++round) {
            game.play(allMoves.at(random.below(4)));
            paths.retrace(game);
            const int now = paths.adviceFor(game.board()).value().distance;
            QCOMPARE_LE(std::abs(now - before), 1);
            before = now;
        }
    }

    static void knownWaysAreTrueAndNeverGrow() {
        const Board goal = goalBoard(Goal::Spiral, {2, 4});
        Random random(2);
        PathCache paths({goal, goal});
        std::vector<std::pair<Board, std::size_t>> promised;
        for (int round = 0; round < 60; ++round) {
            const Board board = uniformShuffle(goal, random);
            const Result result = solve(
                {board, goal}, methodOf(round % 4 == 3 ? Algorithm::AStar : Algorithm::Greedy, "misplaced"));
            paths.learn(board, result.moves, result.lowerBound.value());
            promised.emplace_back(board, result.moves.size());
            for (auto& [start, length] : promised) {
                const Path way = paths.pathFrom(start);
                QCOMPARE(start.after(way), goal);
                QCOMPARE(paths.adviceFor(start).value().distance, std::ssize(way));
                QCOMPARE_LE(way.size(), length);
                length = way.size();
            }
        }
        for (const auto& [start, length] : promised) {
            QVERIFY(!paths.adviceFor(start).value().proven ||
                    std::cmp_equal(length, trueDistance(start, goal)));
        }
    }
};

SLIDESTAR_SUITE(GameTest)

} // namespace slidestar::test

#include "game_test.moc"
