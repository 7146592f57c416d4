#include "core/game/storage/saved_records.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class GameLogTest : public QObject {
    Q_OBJECT

private slots:
    static void averagesDropTheBestAndTheWorstOfTheirOwnCategory() {
        GameLog log;
        for (const double seconds : {10, 1, 20, 100, 60, 40}) {
            log.entries.push_back({"", {"4x4", "full"}, seconds, 100});
            log.entries.push_back({"", {"3x3", "full"}, 7, 30});
        }
        const std::vector<std::optional<double>> averages = log.averages(5);
        QVERIFY(!averages[6]);
        QCOMPARE(*averages[8], 30);
        QCOMPARE(*averages[9], 7);
        QCOMPARE(*averages[10], 40);
        QCOMPARE(log.bestAverages(5).at({"4x4", "full"}), 30);
        QVERIFY(!log.averages(12).back());
    }

    static void aGameThatIsGivenUpIsTheWorstUntilItIsFinished() {
        Random random(1);
        const Board goal = goalBoard(Goal::BlankLast, {4, 4});
        Records records;
        const GameLog& log = records.history;
        Attempt attempt{Puzzle(goal), "full", {}};
        const auto add = [&](double seconds, bool finished) {
            attempt = {{uniformShuffle(goal, random), goal}, "full", {}, seconds, finished};
            records.add({{"name", {"date", attempt}}});
        };
        add(1, false);
        for (const double seconds : {10, 20, 30, 40}) {
            add(seconds, true);
        }
        QCOMPARE(log.latestAverages().at(0).seconds, 30);
        QVERIFY(log.latestAverages().at(0).best);
        add(2, false);
        QVERIFY(!log.latestAverages().at(0).best);
        add(3, false);
        QCOMPARE(log.latestAverages().at(0).seconds, qInf());

        attempt.finished = true;
        attempt.seconds = 5;
        records.add({{"name", {"date", attempt}}});
        QCOMPARE(log.entries.size(), 7U);
        QCOMPARE(log.latestAverages().at(0).seconds, 30);
    }

    static void everyVersionOfTheHistoryOpens() {
        const GameLog::Entry first{"2026-12-24T15:00:00Z", {"4x4", "full"}, 61.25, 147};
        QVERIFY(readGameLog(contentsOf(TEST_DATA "/history-v1.json")).entries == std::vector{first});
        const std::string second = contentsOf(TEST_DATA "/history-v2.json");
        QCOMPARE(toText(readGameLog(second).entries.at(1).path), "DLU");
        QCOMPARE(readGameLog(second).entries.at(1).time(), qInf());
        VERIFY_HOLDS(refusalOf([] { std::ignore = readGameLog(R"({"version": 3})"); }), "newer");
        VERIFY_HOLDS(refusalOf([] { std::ignore = readGameLog(R"({"version": 1, "games": [{}]})"); }),
                     "damaged");
        const std::string brackets = "\\\"" + repeated("[", 30); // within a string they nest nothing
        QVERIFY(
            readGameLog("{\"version\": 1, \"games\": [], \"note\": \"" + brackets + "\"}").entries.empty());
    }
};

SLIDESTAR_SUITE(GameLogTest)

} // namespace slidestar::test

#include "game_log_test.moc"
