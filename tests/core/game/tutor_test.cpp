#include "core/game/tutor.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class TutorTest : public QObject {
    Q_OBJECT

    Random random_{15};

private slots:
    void itLeadsHomeFromWhereverThePlayerWanders() {
        for (int round = 0; round < 60; ++round) {
            const Board goal = randomGoal(random_, 5);
            Board board = uniformShuffle(goal, random_);
            Tutor tutor({board, goal});
            int strays = 4;
            for (int count = 0; tutor.instruction(); ++count) {
                QCOMPARE_LT(count, 2000);
                const bool stray = random_.below(15) == 0 && strays-- > 0;
                board =
                    stray ? walkShuffle(board, 3, random_) : board.after(tutor.instruction()->moves.front());
                const bool setBack = tutor.setback().has_value();
                tutor.see(board, true);
                QVERIFY(stray || setBack || !tutor.setback());
            }
            QCOMPARE(board, goal);
        }
    }

    static void itKeepsFinishedRowsThatTheShortestWayBreaks() {
        const Tutor tutor(puzzleOf("1 2 3 4/5 6 7 8/14 15 13 12/11 10 0 9"));
        QCOMPARE(tutor.instruction()->stage, 7U);
        QCOMPARE(tutor.instruction()->tiles, std::vector<Tile>({9, 13}));
    }
};

SLIDESTAR_SUITE(TutorTest)

} // namespace slidestar::test

#include "tutor_test.moc"
