#include "core/comparison/experiment/tally.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class TallyTest : public QObject {
    Q_OBJECT

    static Run runOf(std::size_t board, std::size_t contender, Status status, std::size_t length,
                     std::uint64_t expanded) {
        return {board,
                contender,
                puzzleOf(depth24),
                {.status = status,
                 .moves = Path(length),
                 .cost = static_cast<Cost>(length),
                 .counters = {.expanded = expanded}}};
    }

private slots:
    static void aTallyCountsWhatItLeavesOut() {
        const Batch batch{.lineup = {{"zero", "manhattan-misplaced"}}};
        Tally tally(batch);
        for (const Run& run : {runOf(0, 0, Status::Solved, 4, 10), runOf(0, 1, Status::Solved, 6, 7),
                               runOf(1, 0, Status::Solved, 4, 30), runOf(1, 1, Status::Solved, 4, 5),
                               runOf(2, 0, Status::TimeLimit, 0, 999), runOf(2, 1, Status::Solved, 20, 60)}) {
            tally.add(run);
        }
        const std::vector<Tally::Line> lines = tally.lines();
        const std::size_t expanded = indexOf(metric("expanded"));
        QCOMPARE(lines[0].count(Status::Solved), 2);
        QCOMPARE(lines[0].atLimit(), 1);
        QCOMPARE(lines[0].longer, 0);
        QCOMPARE(lines[0].statistics[expanded].value().mean, 20.0);
        QCOMPARE(lines[1].longer, 1U);
        QCOMPARE(lines[1].byDepth.size(), 2U);
        QCOMPARE(lines[1].byDepth.at(4)[expanded].value().mean, 6.0);
        QCOMPARE(lines[1].byDepth.at(20)[expanded].value().mean, 60.0);
        QVERIFY(!lines[0].byDepth.at(20)[expanded]);
    }

    static void aDepthIsMeasuredWhateverTheRunsOwnLimit() {
        Batch batch{.method = methodOf(Algorithm::Greedy), .limits = {.seconds = 0}};
        batch.setPuzzles({puzzleOf(depth24)});
        Tally tally(batch);
        tally.add(runOf(0, 0, Status::Solved, 40, 362));
        tally.measureDepths({});
        QCOMPARE(tally.lines().at(0).byDepth.begin()->first, 24);
    }
};

SLIDESTAR_SUITE(TallyTest)

} // namespace slidestar::test

#include "tally_test.moc"
