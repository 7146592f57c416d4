#include "core/game/review.h"
#include "core/search/by_hand/by_hand.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/moves.h"

namespace slidestar::test {

class ReviewTest : public QObject {
    Q_OBJECT

private slots:
    static void aReviewPointsAtTheMovesThatLedAway() {
        const Puzzle puzzle = puzzleOf("0 1 2/4 5 3/7 8 6");
        const Review review = reviewGame(puzzle, readMoves("LUDLURLU", puzzle.start()), sharedTables(), 100);
        QVERIFY(review.proven());
        QCOMPARE(review.wasted(), std::vector<std::size_t>({1, 5}));
        QCOMPARE(join(review.points, "",
                      [](const Review::Point& point) { return std::to_string(point.distance); }),
                 "434321210");
        QVERIFY(review.points[1].best == Move::Left);

        const Puzzle large = puzzleOf(hopeless5x5);
        const Review unproven = reviewGame(large, solveByHand(large), sharedTables(), 0.3);
        QVERIFY(!unproven.points.front().proven);
        QVERIFY(unproven.points.back().proven);
    }
};

SLIDESTAR_SUITE(ReviewTest)

} // namespace slidestar::test

#include "review_test.moc"
