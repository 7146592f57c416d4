#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class CompareCommandTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void compareGivesTheCountsOfSingleSolves() {
        const Arguments names{"zero", "misplaced", "euclidean", "manhattan"};
        const Ending ending =
            terminal_.json({"compare", depth24, "--heuristics", join(names, ",", std::identity())});
        QCOMPARE(ending.code, 0);
        QCOMPARE(ending.fields({"heuristic", "length", "expanded"}),
                 join(names, "; ", [](const std::string& name) {
                     return concat(
                         name, " 24 ",
                         solve(puzzleOf(depth24), methodOf(Algorithm::AStar, name)).counters.expanded);
                 }));
    }

    void eachAlgorithmRunsWithEachHeuristicAndWeight() {
        const auto rows = [&](const std::string& flags) {
            return terminal_.json(wordsOf("compare 123406758 --heuristics misplaced,manhattan " + flags))
                .fields({"algorithm", "heuristic", "weight"});
        };
        QCOMPARE(rows("--algorithms ids,astar --ties oldest"),
                 "ids null null; astar misplaced null; astar manhattan null");
        QCOMPARE(
            rows("--weights 1.5,3"),
            "weighted misplaced 1.5; weighted manhattan 1.5; weighted misplaced 3; weighted manhattan 3");
        QCOMPARE(rows("--algorithm bfs"), "bfs null null; bfs null null");
    }

    void noHeuristicIsCreditedWithTheBeamsOfAnother() {
        const Ending ending =
            terminal_.json({"compare", hopeless5x5, "--heuristics", "zero,manhattan", "--time-limit", "0.1"});
        QCOMPARE(ending.fields({"algorithm", "status"}), "ida time-limit; ida time-limit");
    }

    void compareMarksWhatIsNotProven() {
        const Ending ending =
            terminal_.run({"compare", hardest3x3, "--heuristics", "auto,conflicts-inversions"});
        VERIFY_HOLDS(ending.out,
                     "conflicts-inversions (not admissible): 33 moves, not proven shortest; 2 more");
        const Ending limited = terminal_.json({"compare", medium4x4, "--heuristics", "zero,pattern-database",
                                               "--algorithm", "astar", "--memory-limit", "16"});
        QCOMPARE(limited.code, 1);
        QCOMPARE(limited.fields({"status", "length"}), "memory-limit null; solved 42");
    }

    void aRowIsPrintedBeforeTheNextSearchEnds() {
        QProcess process;
        terminal_.start(process, {"compare", medium4x4, "--heuristics", "manhattan,zero"});
        QByteArray printed;
        while (!printed.contains("\nmanhattan ") && process.waitForReadyRead(30'000)) {
            printed += process.readAllStandardOutput();
        }
        process.kill();
        process.waitForFinished();
        VERIFY_HOLDS(printed.toStdString(), "\nmanhattan ");
    }

    /// The one test that has to sit a default limit out.
    void heuristicsThatWereNotChosenHaveATimeLimit() {
        const Ending ending = terminal_.json(
            {"compare", hopeless5x5, "--costs", "tile", "--algorithm", "ida", "--threads", "2"});
        QCOMPARE(ending.fields({"heuristic", "status"}), "manhattan time-limit; linear-conflict time-limit");
        VERIFY_HOLDS(ending.err, "did not choose gets 10 seconds");
    }

    void theSummaryKeepsItsColumns() {
        const auto header = [&](const std::string& line) {
            return split(terminal_.run(wordsOf(line + " --format csv")).out, '\n').at(0);
        };
        QCOMPARE(header("compare 123406758 --summary --by-depth"),
                 "heuristic,metric,count,min,median,mean,max,stddev,algorithm,weight,depth");
    }
};

SLIDESTAR_SUITE(CompareCommandTest)

} // namespace slidestar::test

#include "compare_test.moc"
