#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

/// Conventions, and comparisons of algorithms and weights.
class SyllabusCommandsTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

    static Arguments command(const std::string& line) { return split(line, ' '); }

private slots:
    void conventionsComeFromFlagsOrAFile() {
        const std::string config =
            terminal_.file("course.toml", "goal = 'blank-first'\nalgorithm = 'bfs'\nblank_order = 'UDLR'\n"
                                          "goal-test = 'generation'\nno-parent-pruning = true\n");
        for (const Arguments& arguments :
             {command("solve 618402735 --goal blank-first --algorithm bfs --blank-order udlr --goal-test "
                      "generation --no-parent-pruning"),
              Arguments{"solve", "618402735", "--config", config}}) {
            QCOMPARE(
                terminal_.json(arguments).fields({"length", "expanded", "generated", "max_depth", "weight"}),
                "20 38417 103992 20 null");
            VERIFY_HOLDS(terminal_.run(arguments).out,
                         "Conventions: the blank's order UDLR, goal test at generation, no parent pruning");
        }
    }

    void eachAlgorithmRunsWithEachHeuristicAndWeight() {
        const auto rows = [&](const std::string& flags) {
            return terminal_.json(command("compare 123406758 --heuristics misplaced,manhattan " + flags))
                .fields({"algorithm", "heuristic", "weight"});
        };
        QCOMPARE(rows("--algorithms ids,astar --ties oldest"),
                 "ids null null; astar misplaced null; astar manhattan null");
        QCOMPARE(
            rows("--weights 1.5,3"),
            "weighted misplaced 1.5; weighted manhattan 1.5; weighted misplaced 3; weighted manhattan 3");
        QCOMPARE(rows("--algorithm bfs"), "bfs null null; bfs null null");
    }

    void theCommandLineWinsOverAFilesListOrSingleValue() {
        const auto algorithms = [&](const std::string& file, const std::string& flags) {
            Arguments arguments = command("compare 123406758 --heuristics manhattan" + flags + " --config");
            arguments.push_back(terminal_.file("lists.toml", file));
            return terminal_.json(arguments).fields({"algorithm", "status"});
        };
        QCOMPARE(algorithms("algorithms = ['bfs', 'ids']\nalgorithm = 'ida'\nsummary = true", ""),
                 "bfs solved; ids solved");
        QCOMPARE(algorithms("algorithms = ['bfs', 'ids']", " --algorithm ida"), "ida solved");
        QCOMPARE(algorithms("weights = [1.5, 3]", " --algorithm astar"), "astar solved");
        QCOMPARE(algorithms("algorithm = 'ida'", " --algorithms rbfs,ucs"), "rbfs solved; ucs solved");
    }

    void aSummaryByDepthUsesTheTrueDistance() {
        const std::string boards = terminal_.file("boards.txt", "123406758\n123456708\n412053786\n");
        std::string found;
        for (const QJsonObject& row :
             terminal_
                 .json({"experiment", "--file", boards, "--algorithms", "dfs", "--summary", "--by-depth"})
                 .objects()) {
            QVERIFY(row["heuristic"].isNull() && row["weight"].isNull() && row["algorithm"] == "dfs");
            found +=
                row["metric"] == "length" ? concat(row["depth"].toInt(), ':', row["count"].toInt(), ' ') : "";
        }
        QCOMPARE(found, "1:1 2:1 5:1 ");
    }

    void aDepthThatNobodySolvedKeepsItsRows() {
        const Ending ending =
            terminal_.run(command("experiment --depths 4,20 --count 2 --seed 1 --algorithms bfs "
                                  "--depth-limit 10 --summary --by-depth --format csv"));
        VERIFY_HOLDS(ending.out, "\n,length,0,,,,,,bfs,,20\n");
    }

    void aTraceShowsTheValueThatWasBackedUp() {
        const std::string trace =
            terminal_.run(command("solve 413706528 --algorithm rbfs --heuristic misplaced --trace")).out;
        std::vector<int> values;
        for (const std::string& line : split(trace, '\n')) {
            if (line.starts_with("expand")) {
                values.push_back(std::stoi(line.substr(line.rfind('=') + 1)));
            }
        }
        QVERIFY(values.size() > 10 && std::ranges::is_sorted(values));
    }

    /// The figures are from Russell and Norvig's figure 3.26 (4th edition).
    void theTextbooksCostsComeOut() {
        const Ending ending = terminal_.json(
            command("experiment --goal blank-first --depths 6,14 --count 100 --seed 1 --algorithms bfs,astar "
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

    void newColumnsComeLast() {
        const auto header = [&](const std::string& line) {
            return split(terminal_.run(command(line + " --format csv")).out, '\n').at(0);
        };
        QCOMPARE(header("compare 123406758 --summary --by-depth"),
                 "heuristic,metric,count,min,median,mean,max,stddev,algorithm,weight,depth");
    }

    void whatCannotApplyIsRefused() {
        for (const auto& [line, reason] :
             {std::pair("solve 123406758 --blank-order UDL", "U, D, L and R once each"),
              {"solve 123406758 --algorithm ids --tree-search", "tree search cannot apply to ids"},
              {"compare 123406758 --algorithms bfs,ida --ties newest", "cannot apply to bfs or ida"},
              {"compare 123406758 --algorithms bfs,beam", "there is no \"beam\""},
              {"compare 123406758 --algorithm bfs --algorithms dfs", "either --algorithm or --algorithms"},
              {"compare 123406758 --algorithms astar --weights 2", "--weights is for weighted"},
              {"compare 123406758 --weights 0.5", "not a number from 1"},
              {"experiment --seed 1 --by-depth", "give --summary"}}) {
            VERIFY_HOLDS(terminal_.run(command(line)).refusal(), reason);
        }
    }
};

SLIDESTAR_SUITE(SyllabusCommandsTest)

} // namespace slidestar::test

#include "syllabus_test.moc"
