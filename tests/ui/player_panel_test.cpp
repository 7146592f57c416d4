#include "tests/ui/desk.h"
#include "tests/ui/listener.h"
#include "tests/ui/pdf.h"
#include "ui/pages/play/review_chart.h"
#include "ui/session/record_book.h"

#include <QAccessible>
#include <QClipboard>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPrinterInfo>
#include <QScrollBar>

namespace slidestar::test {

/// The tutor, following along, the review, speed play, and what a screen reader hears.
class PlayerPanelTest : public QObject {
    Q_OBJECT

    static constexpr const char* board4x4 = "2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 12";

    static void winADealtGame(Desk& desk) {
        desk.click("Shuffle");
        desk.settle();
        desk.find<ui::PlayableBoard>().setFocus();
        const QString moves = QString::fromStdString(toText(solve(desk.game().puzzle()).moves));
        desk.arrows(moves.left(1));
        QTest::qWait(5); // so that the game takes some time
        desk.arrows(moves.mid(1));
        desk.settle();
    }

    static void pointAt(ui::PlayableBoard& board, QPointF point) {
        QMouseEvent move(QEvent::MouseMove, point, board.mapToGlobal(point), Qt::NoButton, {}, {});
        QApplication::sendEvent(&board, &move);
    }

    static QString heard(Desk& desk) {
        desk.settle();
        QApplication::processEvents();
        return Listener::spoken.value(Listener::spoken.size() - 1);
    }

private slots:
    static void theTutorsWordsSolveTheBoardAndSetNoRecord() {
        Desk desk;
        desk.session().current.start(Puzzle(readBoard(board4x4)), "full");
        desk.menu("Teach me");
        SAYS(desk.card(), "Stage 1 of 9 Bring the blank above tile 1");
        QVERIFY((desk.find<ui::PlayableBoard>().marks().aims == std::vector<std::pair<Tile, int>>{{1, 0}}));
        for (int count = 0; !desk.game().solved(); ++count) {
            QCOMPARE_LT(count, 400);
            desk.arrows(count % 40 == 7 ? "DR" : desk.text("Small print").section(' ', -1).left(1).toUpper());
        }
        SAYS(desk.card(), "That is the whole method");
        desk.click("New game (Space)");
        desk.settle();
        QCOMPARE(ui::readRecords({}).best.size(), 0U);
        QCOMPARE(ui::readRecords({}).history.entries.size(), 0U);
        QVERIFY(!desk.shows("Stage"));
        QVERIFY(!desk.session().current.played().assisted);
    }

    static void theBoardKeepsItsPlaceThroughEveryModeAndMessage() {
        Desk desk;
        desk.window().resize(1280, 720);
        desk.paste("0 1 2/4 5 3/7 8 6");
        const auto& board = desk.find<ui::PlayableBoard>();
        const auto place = [&] { return QRect(board.mapTo(&desk.window(), QPoint()), board.size()); };
        const QRect first = place();
        QCOMPARE_GT(first.height(), 490);
        for (const char* step : {"Hint", "Teach me", "Let me try", "Follow along", "Next (Space)", "Solve",
                                 "Draw the heuristic on the board", "To the end", "Restart"}) {
            desk.click(step);
            desk.settle();
            QCOMPARE(place(), first);
        }
        desk.menu("Coach");
        desk.arrows("LUDLUU");
        desk.click("Review");
        desk.paste("nonsense");
        emit desk.session().warned(QString("A long warning. ").repeated(20));
        desk.settle();
        QCOMPARE(place(), first);
        desk.menu("Impossible");
        QCOMPARE(place(), first);
    }

    static void followingGoesOnByItselfOrWithAnotherBoard() {
        Desk desk;
        desk.paste("0 1 2/4 5 3/7 8 6");
        desk.click("Follow along");
        desk.settle();
        desk.click("My puzzle looks different");
        QCOMPARE(desk.find<QPlainTextEdit>("Tiles").toPlainText(), "0 1 2\n4 5 3\n7 8 6");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), "1 2 3/4 0 6/7 5 8\r");
        desk.settle();
        SAYS(desk.card(), "Move 1 of 2 Slide tile 5 up");
        desk.choose("Speed", "One in 3 s");
        desk.click("Play");
        EVENTUALLY(desk.card().contains("Move 2 of 2"));
    }

    static void aRowOfTheHistoryIsReplayed() {
        Desk desk;
        winADealtGame(desk);
        const Game won = desk.game();
        desk.click("Shuffle");
        desk.settle();
        desk.arrows("UD");
        desk.click("Shuffle");
        desk.settle();
        const QString dealt = desk.board();
        desk.menu("Records…");
        desk.settle();
        desk.clickTab("History");
        QCOMPARE(desk.cell("History", 0, "Time"), "not finished");
        desk.find<QTableView>("History").selectRow(1);
        desk.click("Replay this game");
        desk.click("To the end");
        QVERIFY(desk.game() == won);
        desk.click("Back to my game");
        QCOMPARE(desk.board(), dealt);
    }

    static void followingSurvivesAStrayMoveAndARestart() {
        Desk desk;
        desk.paste("0 1 2/4 5 3/7 8 6");
        desk.menu("Follow along");
        desk.settle();
        SAYS(desk.card(), "Move 1 of 4 Slide tile 1 left Then 2 left, 3 up, 6 up.");
        desk.key(Qt::Key_Space);
        desk.arrows("U");
        SAYS(desk.card(), "That was not move 2 Slide tile 5 down");
        desk.key(Qt::Key_Space);
        desk.open();
        desk.key(Qt::Key_F);
        SAYS(desk.card(), "Move 2 of 4 Slide tile 2 left");
        desk.click("Restart");
        SAYS(desk.card(), "Move 1 of 4 Slide tile 1 left");

        desk.menu("Copy as text");
        SAYS(QApplication::clipboard()->text(), "(3)  3 up\n(4)  6 up\n  1  2  3\n  4  5  6\n  7  8  .\n");
        SAYS(QApplication::clipboard()->text(), "begin by sliding tile 1 left");
        desk.menu("Save as a PDF to print…");
        desk.answerWithFile(desk.path("solution.pdf"));
        QCOMPARE(desk.read("solution.pdf").count("/Subtype /Image"), 0);
        SKIP_WITHOUT_PDF_READER();
        const QStringList pages = pdfPages(desk.path("solution.pdf"));
        QCOMPARE(pages.size(), 1);
        SAYS(pages.front(), "A shortest solution: 4 moves");
        SAYS(pages.front(), "1 left");
        SAYS(pages.front(), "6 up");
    }

    static void withNoPrinterThePdfIsOffered() {
        if (!QPrinterInfo::availablePrinterNames().empty()) {
            QSKIP("This machine has a printer.");
        }
        Desk desk;
        desk.paste("0 1 2/4 5 3/7 8 6");
        desk.click("Solve");
        desk.settle();
        desk.menu("Print…");
        QVERIFY(desk.shows("No printer is installed."));
        desk.click("Save as a PDF…");
        desk.answerWithFile(desk.path("solution.pdf"));
        QVERIFY(desk.read("solution.pdf").startsWith("%PDF"));
    }

    static void theReviewGoesToAWastedMove() {
        Desk desk;
        desk.paste("0 1 2/4 5 3/7 8 6");
        desk.arrows("LUDLURLU");
        desk.settle();
        desk.click("Review");
        desk.settle();
        SAYS(desk.card(), "Moves 2 and 6 led away");
        auto& chart = desk.find<ui::ReviewChart>();
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.pointOf(2).toPoint());
        SAYS(desk.card(),
             "Slide tile 2 left That was better, with 3 moves to go. At move 2 you slid tile 5 up,");
        desk.key(Qt::Key_Right);
        QCOMPARE(desk.game().position(), 5U);
        desk.clickTile(6);
        QVERIFY(desk.all<ui::ReviewChart>().empty());
        for (int undone = 0; undone < 7; ++undone) {
            desk.click("Undo");
        }
        QCOMPARE(toText(desk.game().moves()), "LUDLURLU");
    }

    static void aFastSweepDropsNoMove() {
        Desk desk;
        desk.paste("0 1 2 3/4 5 6 7/8 9 10 11/12 13 15 14");
        desk.menu("Slide by hovering");
        auto& board = desk.find<ui::PlayableBoard>();
        for (const int cell : {0, 3, 15, 12}) {
            pointAt(board, board.cellRect(cell).center());
        }
        QCOMPARE(toText(Path(desk.game().moves())), "LLLUUURRR");
        pointAt(board, board.cellRect(3).center()); // through three corners
        QCOMPARE(desk.game().board().blank(), 3);
        QCOMPARE(desk.game().position(), 15U);
    }

    static void thePointerSlidesNothingWhileASolutionPlays() {
        Desk desk;
        desk.menu("Slide by hovering");
        desk.click("Solve");
        desk.settle();
        desk.click("To the start");
        auto& board = desk.find<ui::PlayableBoard>();
        pointAt(board, board.cellRect(5).center());
        pointAt(board, board.cellRect(6).center());
        QCOMPARE(desk.text("Moves"), "0");
    }

    static void twoWindowsAddToOneHistory() {
        Desk desk;
        const QByteArray game =
            R"({"date": "2026-01-31T17:05:00Z", "size": "3x3", "difficulty": "medium", "seconds": 20, "moves": 30})";
        desk.write("data/slidestar/history.json",
                   R"({"version": 1, "games": [)" + (game + ',').repeated(9999) + game + "]}");
        winADealtGame(desk);
        SAYS(desk.card(), "moves a second. Average of 5: 0:20.00. Average of 12: 0:20.00.");
        ui::addToRecords(ui::newName().toStdString(),
                         {"2026-02-01T09:00:00Z", {desk.game().puzzle(), "medium", desk.game().moves(), 1}},
                         {});
        winADealtGame(desk);
        desk.menu("Records…");
        desk.settle();
        QCOMPARE_NE(desk.cell("Records", 0, "Best average of 12"), "–");
        desk.clickTab("History");
        QCOMPARE(desk.rows("History"), 10'003);
        QCOMPARE(desk.cell("History", 3, "Moves/s"), "1.50");
    }

    static void anUnusableHistoryIsKept() {
        for (const QByteArray& contents :
             {QByteArray(R"({"version": 1, "games": [)"), QByteArray(R"({"version": 3})")}) {
            Desk desk;
            desk.write("data/slidestar/history.json", contents);
            winADealtGame(desk);
            desk.settle();
            SAYS(desk.notice("Warning"), "history.json");
            QCOMPARE(desk.read("data/slidestar/history.json.unreadable"), contents);
            QCOMPARE(ui::readRecords({}).history.entries.size(), 1U);
        }
    }

    static void thePlayPageWorksAt480Pixels() {
        Desk desk;
        desk.window().resize(480, 640);
        winADealtGame(desk);
        desk.settle();
        for (const char* step : {"Review", "Close", "New game (Space)", "Hint", "Follow along", "Solve"}) {
            QCOMPARE(desk.window().width(), 480);
            for (const QAbstractButton* button : desk.all<QAbstractButton>()) {
                QVERIFY2(button->visibleRegion().boundingRect() == button->rect(),
                         qPrintable(button->text()));
                QVERIFY2(button->width() >= button->minimumSizeHint().width(), qPrintable(button->text()));
            }
            desk.click(step);
            desk.settle();
        }
        desk.click("To the start");
        desk.arrows("UDLRRL");
        desk.click("Back to the solution");
        desk.menu("Compare");
        EVENTUALLY(desk.window().width() > 900);
        QVERIFY(desk.button("Race").isVisible());
    }

    static void aBoardIsEnteredWithNoErrorOnTheWay() {
        Desk desk;
        desk.click("Enter board…");
        for (const QChar key : QString("1 2 3 4/5 6 7 8/9 10 11 12/13 15 14 0")) {
            QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), key);
            QVERIFY2(desk.find<QLabel>("Verdict").property("role") != "bad",
                     qPrintable(desk.text("Verdict")));
        }
        SAYS(desk.text("Verdict"), "check the copy");
        desk.click("Cancel");

        desk.click("Enter board…");
        desk.find<QComboBox>("Size").setCurrentText("5x5");
        auto& grid = desk.find<ui::EditableBoard>();
        QTest::mousePress(&grid, Qt::LeftButton, {}, grid.cellRect(23).center());
        QTest::mouseRelease(&grid, Qt::LeftButton, {}, grid.cellRect(24).center());
        desk.click("Use this board");
        SAYS(desk.board(), "/21 22 23 0 24");
    }

    static void aScreenReaderHearsAWholeGame() {
        Desk desk;
        const Listener listener;
        desk.paste("1 2 3/4 0 6/7 5 8");
        SAYS(heard(desk), "The board is 1 2 3; 4 0 6; 7 5 8");
        desk.click("Hint");
        SAYS(heard(desk), "Slide tile 5 up. 2 moves to go.");
        desk.arrows("U");
        QCOMPARE(heard(desk), "5 up. 1 move made.");
        QCOMPARE(QAccessible::queryAccessibleInterface(&desk.find<QLabel>("Moves"))->text(QAccessible::Name),
                 "Moves: 1");
        desk.arrows("L");
        SAYS(heard(desk), "Solved in");
        desk.paste("nonsense");
        SAYS(heard(desk), "No board can be read");
        desk.paste("1 2 3/4 0 6/7 5 8");
        Listener::spoken.clear();
        desk.click("Solve");
        EVENTUALLY(desk.game().solved());
        desk.settle();
        const QString played = Listener::spoken.join(' ');
        SAYS(played, "2 moves, shortest possible.");
        QVERIFY2(!played.contains("5 up"), qPrintable(played));
    }

    static void theMoveListHasTheTilesDigitsAndFits() {
        const QLocale before;
        QLocale::setDefault(QLocale(QLocale::Arabic, QLocale::Egypt));
        Desk desk;
        desk.paste("0 7 2/4 6 1/3 5 8");
        desk.choose("Heuristic", "Euclidean");
        desk.click("Solve");
        desk.settle();
        const QString tile = desk.cell("Steps", 1, "Tile");
        QLocale::setDefault(before);
        QVERIFY2(tile == "7" || tile == "4", qPrintable(tile));
        desk.click("Solve");
        desk.settle();
        QCOMPARE(desk.find<QTableView>("Steps").horizontalScrollBar()->maximum(), 0);
    }
};

SLIDESTAR_SUITE(PlayerPanelTest)

} // namespace slidestar::test

#include "player_panel_test.moc"
