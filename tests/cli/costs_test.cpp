#include "tests/cli/terminal.h"

namespace slidestar::test {

class CostsCommandTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void resultsEndWithTheCostAndTheCosts() {
        const Ending race = terminal_.json(wordsOf("compare 123465870 --costs tile --algorithms bfs,ucs"));
        QCOMPARE(race.fields({"length", "cost", "proven_optimal", "lower_bound", "costs"}),
                 "16 100 false 0 tile; 18 82 true 82 tile");
        QCOMPARE(terminal_.json(wordsOf("solve 123465870")).fields({"cost", "costs"}), "16 null");
        VERIFY_HOLDS(terminal_.run(wordsOf("solve 123465870 --costs tile,U=1 --format csv")).out,
                     ",82,\"tile,U=1\"\n");
        for (const std::string goal : {"", " goal blank-last"}) {
            const std::string line = "1 2 3/4 6 5/8 7 0" + goal + " costs tile";
            VERIFY_HOLDS(terminal_.run({"solve", line}).out, "18 moves, cost 82, cheapest possible");
            VERIFY_HOLDS(terminal_.run({"solve", "--file", terminal_.file("one.txt", line)}).out, "cost 82");
        }
    }

    void everyCommandThatSearchesTakesThem() {
        for (const char* command :
             {"solve 123465870", "compare 123465870", "experiment --count 2 --seed 1", "check",
              "explain 123465870", "verify --board 123465870 --heuristic manhattan --expanded 1",
              "worksheet --count 1 --seed 1"}) {
            VERIFY_HOLDS(terminal_.json(wordsOf(concat(command, " --costs D=2,tile"))).out,
                         R"("costs":"tile,D=2"})");
            VERIFY_HOLDS(terminal_.run(wordsOf(concat(command, " --costs 9=2"))).refusal(), "\"9=2\"");
        }
        VERIFY_HOLDS(
            terminal_.run(wordsOf("solve 123465870 --costs tile --heuristic pattern-database")).refusal(),
            "cannot weigh them by their prices");
    }

    void aSearchThatCirclesSaysSoAndShowsItsBoundRise() {
        for (const std::string algorithm : {"ida", "rbfs"}) {
            QProcess process;
            terminal_.start(process, wordsOf("solve 867254301 --costs 2=30,5=30 --algorithm " + algorithm));
            process.setReadChannel(QProcess::StandardError);
            QByteArray notes;
            while (!notes.contains("\nNo solution costs less than 1") && process.waitForReadyRead(60'000)) {
                notes += process.readAllStandardError();
            }
            process.kill();
            process.waitForFinished();
            VERIFY_HOLDS(notes.toStdString(), "A* keeps a record, and would end at once");
            VERIFY_HOLDS(notes.toStdString(), "\nNo solution costs less than 1");
        }
    }

    void aSummaryCountsDepthInMovesAndHasTheCost() {
        const Ending summary =
            terminal_.json(wordsOf("compare 123465870 --costs tile --algorithms ucs --summary --by-depth"));
        VERIFY_HOLDS(summary.fields({"metric", "mean", "depth"}), "cost 82 16");
        VERIFY_HOLDS(
            terminal_.run(wordsOf("compare 123465870 --costs tile --algorithms bfs,ucs --summary")).out,
            "bfs: 1 solved; dearer than another on 1");
    }
};

SLIDESTAR_SUITE(CostsCommandTest)

} // namespace slidestar::test

#include "costs_test.moc"
