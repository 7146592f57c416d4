#include "core/comparison/metrics.h"
#include "core/comparison/scale.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

#include <cmath>

namespace slidestar::test {

class StatisticsTest : public QObject {
    Q_OBJECT

private slots:
    static void statisticsMatchValuesWorkedByHand() {
        // The squared distances from the mean of 5 add up to 32.
        const Statistics even = statisticsOf({9, 2, 4, 5, 4, 7, 4, 5}).value();
        QCOMPARE(concat(even.count, ' ', even.min, ' ', even.lowerQuartile, ' ', even.median, ' ',
                        even.upperQuartile, ' ', even.max, ' ', even.mean),
                 "8 2 4 4.5 5.5 9 5");
        QCOMPARE(even.stddev.value(), std::sqrt(32.0 / 7));

        const Statistics large = statisticsOf({1e12 + 3, 1e12 + 1, 1e12 + 2}).value();
        QCOMPARE(large.median - 1e12, 2.0);
        QCOMPARE(large.stddev.value(), 1.0);

        QVERIFY(!statisticsOf({7}).value().stddev);
        QVERIFY(!statisticsOf({}));
    }

    static void branchingFactorsMatchTheirDefinitions() {
        QCOMPARE(std::lround(100 * effectiveBranching(52, 5)), 192);
        QCOMPARE(std::lround(1e6 * effectiveBranching(3 + 9 + 27, 3)), 3'000'000);
        QCOMPARE(std::lround(1e6 * effectiveBranching(2000, 2000)), 1'000'000);
        const Result atGoal = solve(puzzleOf("1 2/3 0"), methodOf(Algorithm::AStar));
        for (const char* name : {"b_effective", "b_stored", "b_ratio"}) {
            QVERIFY(!metric(name).of(atGoal));
        }
    }

    static void scalesHaveRoundTicksAroundTheValues() {
        const Scale linear({0, 730}, false, true);
        QCOMPARE(linear.ticks(), (std::vector<double>{0, 200, 400, 600, 800}));
        QCOMPARE(linear.place(200), 0.25);
        const Scale logarithmic({30, 2000}, true, true);
        QCOMPARE(logarithmic.ticks(), (std::vector<double>{10, 100, 1000, 10'000}));
        QCOMPARE(logarithmic.place(0), 0);
        QCOMPARE(Scale({0, 2000}, true, true).ticks().front(), 1);
        QCOMPARE(Scale({}, false, true).ticks(), (std::vector<double>{0, 1}));
    }
};

SLIDESTAR_SUITE(StatisticsTest)

} // namespace slidestar::test

#include "statistics_test.moc"
