#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class ShuffleCommandTest : public QObject {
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

    void repeatedBoardsAreMentioned() {
        for (const char* command : {"shuffle", "experiment"}) {
            VERIFY_HOLDS(terminal_.run({command, "--depth", "4", "--count", "16", "--seed", "1"}).err,
                         "6 of the 16 boards repeat");
        }
    }
};

SLIDESTAR_SUITE(ShuffleCommandTest)

} // namespace slidestar::test

#include "shuffle_test.moc"
