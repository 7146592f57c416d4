#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

#include <QRegularExpression>

#include <numeric>

namespace slidestar::test {

class ExperimentCommandTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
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

    void anExperimentTakesItsBoardsFromAFile() {
        const std::string path = terminal_.file("boards.txt", concat(depth24, '\n', hardest3x3));
        QCOMPARE(terminal_.json({"experiment", "--file", path, "--heuristics", "manhattan,auto"})
                     .fields({"heuristic", "length"}),
                 "manhattan 24; pattern-database 24; manhattan 31; pattern-database 31");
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
            QVERIFY(line != summary.end());
            QCOMPARE(line->size(), 10);
            QCOMPARE(line->value("heuristic"), "manhattan");
            QCOMPARE(line->value("count").toInt(), 10);
            QCOMPARE(line->value("min").toDouble(), values.front());
            QCOMPARE(line->value("median").toDouble(), (values.at(4) + values.at(5)) / 2);
            QCOMPARE(line->value("mean").toDouble(), sum / 10);
            QCOMPARE(line->value("max").toDouble(), values.back());
            QCOMPARE(line->value("stddev").toDouble(), std::sqrt((squares - sum * sum / 10) / 9));
        }
    }

    void aSummaryByDepthUsesTheTrueDistance() {
        const std::string boards = terminal_.file("boards.txt", "123406758\n123456708\n412053786\n");
        std::string found;
        for (const QJsonObject& row :
             terminal_
                 .json({"experiment", "--file", boards, "--algorithms", "dfs", "--summary", "--by-depth"})
                 .objects()) {
            QVERIFY(row["heuristic"].isNull());
            QVERIFY(row["weight"].isNull());
            QCOMPARE(row["algorithm"], "dfs");
            found +=
                row["metric"] == "length" ? concat(row["depth"].toInt(), ':', row["count"].toInt(), ' ') : "";
        }
        QCOMPARE(found, "1:1 2:1 5:1 ");
    }

    void aDepthThatNobodySolvedKeepsItsRows() {
        const Ending ending =
            terminal_.run(wordsOf("experiment --depths 4,20 --count 2 --seed 1 --algorithms bfs "
                                  "--depth-limit 10 --summary --by-depth --format csv"));
        VERIFY_HOLDS(ending.out, "\n,length,0,,,,,,bfs,,20\n");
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

    /// The figures are from Russell and Norvig's figure 3.26 (4th edition).
    void theTextbooksCostsComeOut() {
        const Ending ending = terminal_.json(
            wordsOf("experiment --goal blank-first --depths 6,14 --count 100 --seed 1 --algorithms bfs,astar "
                    "--heuristics misplaced,manhattan "
                    "--no-parent-pruning --ties oldest --goal-test generation --summary --by-depth"));
        const std::array printed{128, 6783, 24, 678, 19, 174};
        std::size_t seen = 0;
        for (const QJsonObject& row : ending.objects()) {
            if (row["metric"] == "generated") {
                QCOMPARE_LE(std::abs(row["mean"].toDouble() / printed.at(seen++) - 1), 0.3);
            }
        }
        QCOMPARE(seen, printed.size());
    }
};

SLIDESTAR_SUITE(ExperimentCommandTest)

} // namespace slidestar::test

#include "experiment_test.moc"
