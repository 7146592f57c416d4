#include "tests/cli/terminal.h"

namespace slidestar::test {

class PairsTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void eachSecondBoardIsAGoal() {
        const std::string path = terminal_.file("pairs.txt", "2\n123456708 123456078\n123405786 123456780\n");
        QCOMPARE(terminal_.json({"solve", "--file", path, "--pairs"}).fields({"board", "length"}),
                 "1 2 3/4 5 6/7 0 8 1; 1 2 3/4 0 5/7 8 6 2");
        QCOMPARE(terminal_.json({"solve", "--file", path, "--pairs"}).err, "");
        VERIFY_HOLDS(terminal_.run({"solve", "--file", path}).err, "give --pairs");
    }

    void anOddCountIsRefused() {
        VERIFY_HOLDS(terminal_.run({"solve", "--file", "-", "--pairs"}, "1230\n1203\n0213").refusal(),
                     "standard input: line 3: this board has no goal");
    }
};

SLIDESTAR_SUITE(PairsTest)

} // namespace slidestar::test

#include "pairs_test.moc"
