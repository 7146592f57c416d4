#include "core/puzzle/random.h"
#include "core/system/files.h"
#include "tests/cli/terminal.h"

namespace slidestar::test {

class VerifyTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void theExitCodeTellsRightFromWrongFromBadFlags() {
        const Arguments command{"verify", "-", "--board", "1 2 3/4 0 6/7 5 8"};
        QCOMPARE(terminal_.run(command, "Down, Right").code, 0);
        const Ending longer = terminal_.json(command, "Up, Down, Down, Right");
        QCOMPARE(longer.code, 1);
        QCOMPARE(longer.fields({"kind", "fault", "step", "length", "shortest"}),
                 "solution not-shortest 1 4 2");
        QCOMPARE(
            terminal_
                .json({"verify", "--board", "072461358", "--heuristic", "manhattan", "--expanded", "1900"})
                .fields({"kind", "fault", "fewest", "most"}),
            "count too-many 592 1757");
        VERIFY_HOLDS(terminal_.run({"verify", "-", "--as", "trace", "--algorithm", "ida"}).refusal(),
                     "but not for ida");
    }

    void everySearchThatSlidestarTracesPasses() {
        Random random(2);
        const std::vector<std::string> boards =
            split(terminal_.run(wordsOf("shuffle --depth 12 --count 60 --seed 4")).out, '\n');
        QCOMPARE(boards.size(), 60U);
        for (std::size_t round = 0; round < boards.size(); ++round) {
            const std::string algorithm = std::array{"astar", "weighted", "greedy", "ucs", "bfs"}[round % 5];
            const Arguments method =
                wordsOf(concat("--algorithm ", algorithm, " --heuristic ",
                               std::array{"manhattan", "misplaced", "euclidean", "linear-conflict",
                                          "gaschnig", "manhattan-misplaced"}[random.below(6)]));
            std::string order = "UDLR";
            random.shuffle(std::span(order));
            Arguments solving = wordsOf(concat(
                "solve --trace --blank-order ", order, random.below(2) == 0 ? " --no-parent-pruning" : "",
                algorithm == "bfs" ? std::array{" --goal-test generation", ""}[random.below(2)]
                                   : std::array{" --ties oldest", " --ties newest", ""}[random.below(3)],
                algorithm == "astar" && random.below(2) == 0 ? " --tree-search" : ""));
            Arguments verifying{"verify", "-"};
            solving.push_back(boards[round]);
            for (Arguments* each : {&solving, &verifying}) {
                each->insert(each->end(), method.begin(), method.end());
            }
            const Ending verdict = terminal_.json(verifying, terminal_.run(solving).out);
            QVERIFY2(verdict.code == 0,
                     (join(solving, " ", std::identity()) + verdict.out + verdict.err).c_str());
        }
    }

    static void oneBadFileNeverStopsAClass() {
        const Terminal school;
        std::filesystem::create_directories(school.path() / "class");
        for (const auto& [name, text] : {std::pair<const char*, std::string>("=ann.txt", "DR"),
                                         {"binary", std::string(9, '\0') + "\x01"},
                                         {"empty", ""},
                                         {"huge", ""},
                                         {"zoe.txt", "5 8"}}) {
            writeFile(school.path() / "class" / name, text);
        }
        std::filesystem::resize_file(school.path() / "class" / "huge", 300 * megabyte);
        const Ending marks =
            school.json({"verify", os::toText(school.path() / "class"), "--board", "123406758"});
        QCOMPARE(marks.code, 1);
        QCOMPARE(marks.fields({"fault", "length"}),
                 "null 2; unreadable null; unreadable null; unreadable null; null 2");
        VERIFY_HOLDS(marks.out, "it is empty");
        VERIFY_HOLDS(marks.out, "256 MB");
        std::ignore = school.file("=ann.txt", "DR");
        VERIFY_HOLDS(school.run(wordsOf("verify =ann.txt --board 123406758 --format csv")).out, "'=ann.txt");
    }

    void aFileOfValuesStandsWhereAHeuristicDoes() {
        const std::vector<std::string> boards =
            split(terminal_.run(wordsOf("shuffle --all --size 2x3")).out, '\n');
        QCOMPARE(boards.size(), 360U);
        const auto valued = [](const std::string& board) {
            return concat(board, '\t', board.back() == '0' ? 0 : 1, '\n');
        };
        const std::string whole = terminal_.file("mine.tsv", join(boards, "", valued));
        QCOMPARE(terminal_.json({"check", "--size", "2x3", "--heuristic", whole})
                     .fields({"states", "admissible", "consistent"}),
                 "360 true true");
        QCOMPARE(terminal_.json({"compare", "4 1 3/0 2 5", "--heuristics", "manhattan," + whole})
                     .fields({"length", "proven_optimal"}),
                 "4 true; 4 true");

        VERIFY_HOLDS(terminal_.run({"check", "--size", "3x2", "--heuristic", whole}).refusal(),
                     "has boards of 2x3, and the size here is 3x2");

        const std::string some = terminal_.file("some.txt", join(std::span(boards).first(5), "", valued));
        QCOMPARE(
            terminal_.json({"check", "--size", "2x3", "--heuristic", some}).fields({"states", "admissible"}),
            "5 null");
        VERIFY_HOLDS(terminal_.run({"solve", "4 5 0/1 2 3", "--heuristic", some}).err,
                     "has no value for the board");
        VERIFY_HOLDS(
            terminal_.run({"check", "--heuristic", terminal_.file("bad.csv", "123456780,0\n123456708,x\n")})
                .refusal(),
            "line 2");
        VERIFY_HOLDS(terminal_.run(wordsOf("check --heuristic mine.py")).refusal(), "three lines of Python");
    }
};

SLIDESTAR_SUITE(VerifyTest)

} // namespace slidestar::test

#include "verify_test.moc"
