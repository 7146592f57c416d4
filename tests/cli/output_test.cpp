#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

/// --output FILE
class OutputTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

    [[nodiscard]] std::string written() const { return contentsOf(terminal_.path() / "out"); }

private slots:
    void everyCommandWritesWhatItWouldPrint() {
        for (const std::string command :
             {"solve 123456780 --format json --algorithm by-hand --depth-limit 0 --goal blank-first",
              "compare 123456870 --format json", "shuffle --count 3 --seed 1",
              "experiment --count 1 --seed 1 --summary --format json --depth-limit 0", "check --size 2x2",
              "explain 123456708", "verify --board 123456708 --algorithm ucs --expanded 99",
              "worksheet --count 2 --seed 1 --title Größe --format latex", "tables list"}) {
            const Ending printed = terminal_.run(wordsOf(command));
            const Ending saved = terminal_.run(wordsOf(command + " --output out"));
            QVERIFY2(!printed.out.empty(), command.c_str());
            const auto untimed = [](const std::string& text) {
                return text.substr(0, text.find("\"seconds\":"));
            };
            QCOMPARE(untimed(written()), untimed(printed.out));
            QCOMPARE(saved.out, "");
            QCOMPARE(saved.code, printed.code);
        }
    }

    void onlyASavedCsvHasAByteOrderMark() {
        const std::string printed = terminal_.run(wordsOf("shuffle --seed 1 --format csv --output -")).out;
        QVERIFY(printed.starts_with("board,"));
        QCOMPARE(terminal_.run(wordsOf("shuffle --seed 1 --format csv --output out")).code, 0);
        QCOMPARE(written(), "\uFEFF" + printed);
        QCOMPARE(terminal_.json(wordsOf("solve --file out")).fields({"status"}), "solved");
    }

    void aRunThatFailsLeavesTheOldFile() {
        std::ignore = terminal_.file("out", "old");
        std::ignore = terminal_.file(
            "late.lua", "function heuristic(board) if board.tiles > 3 then error('late') end return 0 end");
        const Ending ending =
            terminal_.run(wordsOf("solve --file - --heuristic late.lua --threads 1 --output out"),
                          "1 2/0 3\n\n123456708\n");
        VERIFY_HOLDS(ending.refusal(), "late");
        QCOMPARE(written(), "old");
    }

    void aPathThatCannotBeWrittenIsRefusedBeforeTheWork() {
        for (const std::string path : {"no/where.txt", "."}) {
            VERIFY_HOLDS(terminal_
                             .run({"solve", hopeless5x5, "--algorithm", "ida", "--heuristic", "zero",
                                   "--output", path})
                             .refusal(),
                         "cannot write " + path);
        }
    }
};

SLIDESTAR_SUITE(OutputTest)

} // namespace slidestar::test

#include "output_test.moc"
