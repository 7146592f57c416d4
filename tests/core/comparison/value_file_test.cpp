#include "core/comparison/script/value_file.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class ValueFileTest : public QObject {
    Q_OBJECT

private slots:
    static void aFileIsReadHoweverItWasSaved_data() {
        textColumns({"text"});
        textRow("tabs", {"1 2 3/4 0 5\t1\n1 2 3/0 4 5\t2.5\n"});
        textRow("spaces", {"1 2 3/4 0 5 1\n1 2 3/0 4 5 2.5\n"});
        textRow("lists", {"[1, 2, 3, 4, 0, 5] 1\n[1, 2, 3, 0, 4, 5] 2.5\n"});
        textRow("a cell for each tile", {"1,2,3,4,0,5,1\n1,2,3,0,4,5,2.5\n"});
        textRow("one character a tile", {"123405: 1\n123045: 2.5\n"});
        textRow("decimal commas", {"board;h\n1 2 3/4 0 5;1\n1 2 3/0 4 5;2,5\n"});
        textRow("decimal commas in quotes", {"1 2 3/4 0 5,1\n1 2 3/0 4 5,\"2,5\"\n"});
        textRow("an empty last row", {"1 2 3/4 0 5;1\n1 2 3/0 4 5;2.5\n;\n"});
        textRow("spare columns", {";board;h;note;\n;1 2 3/4 0 5;1;week 2;\n;1 2 3/0 4 5;2,5;;\n"});
        textRow("a column before h", {"id,board,depth,h\n9,1 2 3/4 0 5,7,1\n10,1 2 3/0 4 5,8,2.5\n"});
    }
    static void aFileIsReadHoweverItWasSaved() {
        QFETCH(const std::string, text);
        const Board goal = goalBoard(Goal::BlankLast, {2, 3});
        const auto heuristic = valueChoice("mine.csv", text).kind()->make({goal, {}, *sharedTables()});
        QCOMPARE(heuristic->estimate(readBoard("1 2 3/4 0 5").cells()).value, 1);
        QCOMPARE(heuristic->estimate(readBoard("1 2 3/0 4 5").cells()).value, 2.5);
    }

    static void aFaultyLineIsNamed() {
        const auto faultIn = [](const std::string& line) {
            return refusalOf([&] { std::ignore = valueChoice("mine.csv", "1 2 3/4 0 5;1\n" + line); });
        };
        VERIFY_HOLDS(faultIn("1 2 3/0 4 4;2"), "line 2: \"1 2 3/0 4 4;2\" is not a board");
        VERIFY_HOLDS(faultIn("1 2 3/0 4 5"), "has no h after its board");
        VERIFY_HOLDS(faultIn("1 2 3/0 4 5;-2"), "is not a number from 0 up");
        VERIFY_HOLDS(faultIn("1 2/3 0/4 5;2"), "this board is 3x2");
    }
};

SLIDESTAR_SUITE(ValueFileTest)

} // namespace slidestar::test

#include "value_file_test.moc"
