#include "core/comparison/report/command_line.h"
#include "tests/ui/desk.h"
#include "ui/pages/experiment/experiment_page.h"

#include <QClipboard>
#include <QPlainTextEdit>

namespace slidestar::test {

class OpenerTest : public QObject {
    Q_OBJECT

private slots:
    static void tilesNumbersArePastedAsMoves() {
        Desk desk;
        desk.paste("4 1 3/7 2 6/0 5 8");
        desk.paste("7 4 1 2 5 8");
        QCOMPARE(desk.text("Verdict"), "6 moves, read as the tile's number. They reach the goal.");
    }

    static void aMillionPastedMovesAreTakenAndKept() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.paste(QString("UD").repeated(500'001));
        SAYS(desk.text("Verdict"), "Too many moves");
        QApplication::clipboard()->setText(QString("UD").repeated(500'000));
        desk.find<QPlainTextEdit>("Move list").selectAll();
        desk.find<QPlainTextEdit>("Move list").paste();
        QCOMPARE_LT(desk.find<QPlainTextEdit>("Move list").toPlainText().size(), 1000);
        desk.click("Replay");
        desk.click("To the end");
        desk.arrows("DL");
        desk.open();
        QCOMPARE(desk.text("Moves"), "1,000,002");
        QCOMPARE(desk.notice("Warning"), "");
    }

    static void aScrambleBecomesABoard() {
        Desk desk;
        desk.window().openArguments("D2 R3 U L", "", "4x4");
        desk.settle();
        QCOMPARE(desk.board(), "1 2 3 4/9 5 6 7/10 0 11 8/13 14 15 12");
        QCOMPARE(desk.text("Moves"), "0");
        desk.paste("R3 D");
        desk.click("Use as a scramble");
        QCOMPARE(desk.board(), "1 2 3 4/5 6 7 8/0 10 11 12/9 13 14 15");
    }

    static void aCopiedGameAndPastedMovesComeBack() {
        Desk desk;
        desk.menu("Spiral, short");
        const Puzzle puzzle = desk.game().puzzle();
        desk.key(Qt::Key_C, Qt::ControlModifier);
        const QString line = QApplication::clipboard()->text();
        desk.menu("Hardest A");
        desk.paste(line);
        QVERIFY(desk.game().puzzle() == puzzle);

        desk.paste("R U2");
        QCOMPARE(desk.text("Verdict"), "3 moves, read as where the blank goes. They do not reach the goal.");
        desk.choose("The moves name", "where the tile goes");
        SAYS(desk.text("Verdict"), "is impossible");
        desk.choose("The moves name", "where the blank goes");
        desk.click("Replay");
        EVENTUALLY(desk.game().position() == 3);
        QCOMPARE(desk.board(), "2 0 3/1 8 4/7 6 5");
    }

    static void aFileOfManyBoardsOffersAChoice() {
        Desk desk;
        const QString file = desk.write("boards.txt", "1 2 3/4 5 6/7 0 8\r\n1 2 3/4 0 6/7 5 8\r\n");
        desk.drop(file);
        QTest::keyClick(&desk.find<QTableView>("Boards"), Qt::Key_Down);
        desk.click("Play this board");
        QCOMPARE(desk.board(), "1 2 3/4 0 6/7 5 8");

        desk.key(Qt::Key_O, Qt::ControlModifier);
        desk.answerWithFile(file);
        desk.click("Send all to Experiment");
        desk.click("Run");
        desk.settle();
        SAYS(desk.text("Headline"), "8 of 8 runs solved");
    }

    static void aFileOfPairsIsOfferedAsPairs() {
        Desk desk;
        desk.drop(desk.write("pairs.txt", "2\n123456708 123456078\n123405786 123456780\n"));
        QVERIFY(desk.shows("press “Take as pairs”"));
        desk.click("Take as pairs");
        desk.settle();
        QCOMPARE(desk.rows("Boards"), 2);
        QCOMPARE(desk.cell("Boards", 0, "Goal"), "1 2 3/4 5 6/0 7 8");
        desk.click("Send all to Experiment");
        desk.click("Run");
        desk.settle();
        SAYS(desk.text("Headline"), "8 of 8 runs solved");
        SAYS(
            QString::fromStdString(commandLine(Command::Experiment, desk.find<ui::ExperimentPage>().setup())),
            "pairs.txt --pairs");
    }

    static void aLineWithNoGoalDoesNotTakeAnotherLinesGoal() {
        Desk desk;
        const QString file = desk.write("boards.txt", "1 2 3/8 4 0/7 6 5 goal spiral\n1 2 3/4 0 6/7 5 8\n");
        desk.drop(file);
        desk.click("Play this board");
        QCOMPARE(toText(desk.game().puzzle().goal()), "1 2 3/8 0 4/7 6 5");
        desk.drop(file);
        QTest::keyClick(&desk.find<QTableView>("Boards"), Qt::Key_Down);
        desk.click("Play this board");
        QCOMPARE(toText(desk.game().puzzle().goal()), "1 2 3/4 5 6/7 8 0");
    }

    static void theCommandLineChoosesBoardGoalAndSize() {
        Desk desk;
        desk.window().openArguments("1 2 3 0 5 4", "spiral", "2x3");
        desk.settle();
        QVERIFY(desk.game().puzzle() == Puzzle(readBoard("1 2 3/0 5 4"), Goal::Spiral));
        desk.window().openArguments("", "", "11x2");
        SAYS(desk.notice(), "10");
        desk.window().openArguments(desk.path("missing.txt"), "", "");
        desk.settle();
        SAYS(desk.notice(), "missing.txt");
        QCOMPARE(desk.board(), "1 2 3/0 5 4");
    }
};

SLIDESTAR_SUITE(OpenerTest)

} // namespace slidestar::test

#include "opener_test.moc"
