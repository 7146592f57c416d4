#include "core/reading/text/move_text.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class MoveTextTest : public QObject {
    Q_OBJECT

private slots:
    static void theLegalReadingIsTaken_data() {
        QTest::addColumn<QString>("board");
        QTest::addColumn<QString>("text");
        QTest::addColumn<MoveStyle>("style");
        QTest::addColumn<QString>("moves");
        const char* const corner = "4 1 3/7 2 6/0 5 8";
        QTest::newRow("the blank's") << corner << "UURDDR" << MoveStyle::BlankDirection << "DDLUUL";
        QTest::newRow("the tile's") << corner << "DDLUUL" << MoveStyle::TileDirection << "DDLUUL";
        QTest::newRow("numbers") << corner << "7 4 1 2 5 8" << MoveStyle::TileNumber << "DDLUUL";
        const char* const middle = "1 2 3/4 0 6/7 5 8";
        QTest::newRow("both, and one solves") << middle << "down right" << MoveStyle::BlankDirection << "UL";
        QTest::newRow("both, and neither solves") << middle << "DL" << MoveStyle::TileDirection << "DL";
    }
    static void theLegalReadingIsTaken() {
        QFETCH(const QString, board);
        QFETCH(const QString, text);
        const MoveReading reading = readMovesAnyWay(text.toStdString(), puzzleOf(board.toStdString()));
        QCOMPARE(reading.fault, "");
        QTEST(reading.style, "style");
        QTEST(QString::fromStdString(toText(reading.moves)), "moves");
    }

    static void aFaultIsNamedInTheReadingThatGetsFurthest() {
        QCOMPARE(readMovesAnyWay("UURDDD", puzzleOf("4 1 3/7 2 6/0 5 8")).fault,
                 "move 6 is impossible: the blank cannot go down there");
    }

    static void theLimitIsAMillionMoves() {
        const Puzzle puzzle = puzzleOf("1 2 3/4 0 6/7 5 8");
        QCOMPARE(readMovesAnyWay(repeated("UD", 500'000), puzzle).moves.size(), 1'000'000U);
        VERIFY_HOLDS(readMovesAnyWay(repeated("UD", 500'001), puzzle).fault, "too many moves");
    }
};

SLIDESTAR_SUITE(MoveTextTest)

} // namespace slidestar::test

#include "move_text_test.moc"
