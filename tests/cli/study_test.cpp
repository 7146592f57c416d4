#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

#include <QRegularExpression>

#include <numeric>

namespace slidestar::test {

/// shuffle, compare and experiment.
class StudyCommandsTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    static void aSeedGivesItsBoard_data() { addDataRows("seeded-shuffles.tsv"); }
    void aSeedGivesItsBoard() {
        QFETCH(const DataRow, row);
        Arguments arguments{"shuffle", "--size", row.at("size"), "--seed", row.at("seed")};
        if (row.at("kind") != "uniform") {
            arguments.insert(arguments.end(), {"--" + row.at("kind"), row.at("amount")});
        }
        const Ending ending = terminal_.run(arguments);
        QCOMPARE(ending.out + ending.err, row.at("board") + '\n');
    }

    void aDrawnSeedIsPrintedAndGivesTheSameBoards() {
        const Ending first = terminal_.run({"shuffle", "--count", "3"});
        QVERIFY(first.err.starts_with("seed: "));
        QCOMPARE(split(first.out, '\n').size(), 3U);
        QCOMPARE(
            terminal_.run({"shuffle", "--count", "3", "--seed", std::string(trimmed(first.err.substr(6)))})
                .out,
            first.out);
    }

    void shuffledBoardsCanBePipedToSolve() {
        const std::string boards =
            terminal_
                .run({"shuffle", "--goal", "3 1 2/0 5 4", "--depths", "4,9", "--count", "2", "--seed", "7"})
                .out;
        QCOMPARE(terminal_.json({"solve", "--file", "-", "--goal", "3 1 2/0 5 4"}, boards).fields({"length"}),
                 "4; 4; 9; 9");
        QCOMPARE(terminal_.run({"shuffle", "--seed", "1", "--format", "csv"}).out,
                 "board,goal,seed\n3 5 4/1 7 0/2 8 6,1 2 3/4 5 6/7 8 0,1\n");
    }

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

    void repeatedBoardsAreMentioned() {
        for (const char* command : {"shuffle", "experiment"}) {
            VERIFY_HOLDS(terminal_.run({command, "--depth", "4", "--count", "16", "--seed", "1"}).err,
                         "6 of the 16 boards repeat");
        }
    }

    void noHeuristicIsCreditedWithTheBeamsOfAnother() {
        const Ending ending =
            terminal_.json({"compare", hopeless5x5, "--heuristics", "zero,manhattan", "--time-limit", "0.1"});
        QCOMPARE(ending.fields({"algorithm", "status"}), "ida time-limit; ida time-limit");
    }

    void resultsCanBeReadBackWithTheirGoals() {
        const std::string boards = "2 8 3/1 6 4/7 0 5 goal spiral\n1 2 3/4 0 5\n";
        const std::string first =
            terminal_.json({"solve", "--file", "-"}, boards).fields({"board", "goal", "length"});
        VERIFY_HOLDS(first, "1 2 3/8 0 4/7 6 5 5; ");
        for (const char* format : {"csv", "json"}) {
            const std::string results =
                terminal_.run({"solve", "--file", "-", "--format", format}, boards).out;
            QCOMPARE(terminal_.json({"solve", "--file", "-"}, results).fields({"board", "goal", "length"}),
                     first);
        }
        QCOMPARE(
            terminal_
                .json({"solve", "283164705", "--goal", terminal_.file("goal.txt", "1 2 3\n8 0 4\n7 6 5\n")})
                .fields({"length"}),
            "5");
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

    void anExperimentIsTheSameOnAnyNumberOfThreads() {
        const auto runOn = [&](const char* threads) {
            return terminal_.json({"experiment", "--count", "12", "--seed", "1", "--threads", threads,
                                   "--heuristics", "misplaced,manhattan,manhattan-misplaced"});
        };
        const Ending alone = runOn("1");
        QCOMPARE(runOn("2").fields({"board", "heuristic", "moves", "expanded", "generated", "max_frontier"}),
                 alone.fields({"board", "heuristic", "moves", "expanded", "generated", "max_frontier"}));
        const std::vector<QJsonObject> runs = alone.objects();
        QCOMPARE(runs.size(), 36U);
        int longer = 0;
        for (std::size_t first = 0; first < runs.size(); first += 3) {
            QCOMPARE(runs[first]["board"], runs[first + 2]["board"]);
            QCOMPARE(runs[first]["length"], runs[first + 1]["length"]);
            longer += runs[first + 2]["length"].toInt() > runs[first]["length"].toInt() ? 1 : 0;
        }
        QCOMPARE_GT(longer, 0);
    }

    void theSummaryIsThatOfTheSingleRuns() {
        Arguments arguments{"experiment", "--count", "10", "--seed", "2", "--heuristics", "manhattan"};
        const std::vector<QJsonObject> runs = terminal_.json(arguments).objects();
        arguments.emplace_back("--summary");
        const std::vector<QJsonObject> summary = terminal_.json(arguments).objects();
        for (const QString metric : {"length", "expanded", "generated", "max_frontier"}) {
            std::vector<double> values;
            std::ranges::transform(runs, std::back_inserter(values),
                                   [&](const QJsonObject& run) { return run[metric].toDouble(); });
            std::ranges::sort(values);
            const double sum = std::accumulate(values.begin(), values.end(), 0.0);
            const double squares = std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
            const auto line = std::ranges::find_if(
                summary, [&](const QJsonObject& each) { return each["metric"] == metric; });
            QVERIFY(line != summary.end() && line->size() == 10 && line->value("heuristic") == "manhattan");
            QCOMPARE(line->value("count").toInt(), 10);
            QCOMPARE(line->value("min").toDouble(), values.front());
            QCOMPARE(line->value("median").toDouble(), (values.at(4) + values.at(5)) / 2);
            QCOMPARE(line->value("mean").toDouble(), sum / 10);
            QCOMPARE(line->value("max").toDouble(), values.back());
            QCOMPARE(line->value("stddev").toDouble(), std::sqrt((squares - sum * sum / 10) / 9));
        }
    }

    void runsAtALimitAreCountedAndNotAveraged() {
        const Ending ending =
            terminal_.run({"experiment", "--depths", "4,12", "--count", "3", "--seed", "1", "--heuristics",
                           "manhattan", "--depth-limit", "8", "--summary", "--format", "csv"});
        QCOMPARE(ending.code, 1);
        VERIFY_HOLDS(ending.out, "heuristic,metric,count,min,median,mean,max,stddev,algorithm,"
                                 "weight\nmanhattan,length,3,4,4,4,4,0,astar,\n");
        VERIFY_HOLDS(ending.err, "manhattan: 3 solved, 3 depth-limit");
    }

    void thePrintedCommandReproducesAnExperiment() {
        const auto withoutTimes = [](const std::string& text) {
            return QString::fromStdString(text).remove(
                QRegularExpression(" +[0-9.]+ m?s|  (Set-up t|T)ime  .*"));
        };
        const Ending first = terminal_.run({"experiment", "--size", "2x4", "--goal", "spiral", "--walk", "30",
                                            "--count", "4", "--heuristics", "euclidean,auto", "--algorithm",
                                            "weighted", "--weight", "1.5", "--no-parent-pruning"});
        const std::string lead = "Reproduce with: slidestar-cli ";
        VERIFY_HOLDS(first.out, lead);
        const std::string command(trimmed(first.out.substr(first.out.find(lead) + lead.size())));
        QCOMPARE(withoutTimes(terminal_.run(split(command, ' ')).out), withoutTimes(first.out));
    }

    void anExperimentTakesItsBoardsFromAFile() {
        const std::string path = terminal_.file("boards.txt", concat(depth24, '\n', hardest3x3));
        QCOMPARE(terminal_.json({"experiment", "--file", path, "--heuristics", "manhattan,auto"})
                     .fields({"heuristic", "length"}),
                 "manhattan 24; pattern-database 24; manhattan 31; pattern-database 31");
    }
};

SLIDESTAR_SUITE(StudyCommandsTest)

} // namespace slidestar::test

#include "study_test.moc"
