#include "core/puzzle/random.h"
#include "tests/ui/desk.h"
#include "ui/session/presets.h"

#include <QAccessible>
#include <QClipboard>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace slidestar::test {

class PlayTest : public QObject {
    Q_OBJECT

private slots:
    static void clicksSlideWholeRuns() {
        Desk desk;
        desk.paste("1 2 3/4 5 6/0 7 8");
        desk.clickTile(5);
        QCOMPARE(desk.board(), "1 2 3/4 5 6/0 7 8");
        desk.clickTile(1);
        QCOMPARE(desk.board(), "0 2 3/1 5 6/4 7 8");
        QCOMPARE(desk.text("Moves"), "2");
        desk.click("Undo");
        QCOMPARE(desk.board(), "1 2 3/0 5 6/4 7 8");
        desk.click("Redo");
        QCOMPARE(desk.board(), "0 2 3/1 5 6/4 7 8");
        desk.click("Restart");
        QCOMPARE(desk.board(), "1 2 3/4 5 6/0 7 8");
        QCOMPARE(desk.text("Moves"), "0");
    }

    static void dragsCountOnlyTowardsTheBlank() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        auto& view = desk.find<ui::PlayableBoard>();
        const auto drag = [&](int from, int to) {
            QTest::mousePress(&view, Qt::LeftButton, {}, view.cellRect(from).center());
            QTest::mouseMove(&view, view.cellRect(to).center());
            QTest::mouseRelease(&view, Qt::LeftButton, {}, view.cellRect(to).center());
        };
        drag(7, 8);
        QCOMPARE(desk.board(), "1 2 3/4 0 6/7 5 8");
        drag(7, 4);
        QCOMPARE(desk.board(), "1 2 3/4 5 6/7 0 8");
    }

    static void aBurstOfKeysMakesExactlyTheLegalMoves() {
        Desk desk;
        Board expected = desk.game().board();
        Path legal;
        Random random(7);
        for (int press = 0; press < 100; ++press) {
            const Path move{allMoves[random.below(4)]};
            desk.arrows(QString::fromStdString(toText(move)));
            if (expected.allows(move[0])) {
                expected = expected.after(move);
                legal.push_back(move[0]);
            }
        }
        QCOMPARE_GT(legal.size(), 50U);
        QCOMPARE_LT(legal.size(), 100U);
        QCOMPARE(toText(desk.game().played()), toText(legal));
        QVERIFY(desk.find<ui::PlayableBoard>().board() == expected);
    }

    static void arrowsCanMoveTheBlank() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.menu("Arrow keys move the blank");
        desk.arrows("U");
        QCOMPARE(desk.board(), "1 0 3/4 2 6/7 5 8");
    }

    static void theClockStartsWithTheFirstMoveAndPauses() {
        Desk desk;
        const ui::CurrentGame& current = desk.session().current;
        QVERIFY(!current.model().state().clockSince);
        desk.arrows("U");
        QVERIFY(current.model().state().clockSince);
        desk.key(Qt::Key_P);
        QVERIFY(!current.model().state().clockSince);
        desk.clickTile(1);
        QVERIFY(current.model().state().clockSince);
        QCOMPARE(desk.text("Moves"), "1");
        desk.window().showMinimized();
        QVERIFY(!current.model().state().clockSince);
        desk.window().showNormal();
        EVENTUALLY(current.model().state().clockSince.has_value());
    }

    static void theDialogNamesWhatIsWrong_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("repeated") << "1 2 3/4 5 5/7 8 0"
                                  << "tile 5 appears twice, and 6 is missing";
        QTest::newRow("count") << "1 2 3/4 5/7 8 0"
                               << "2 numbers";
        QTest::newRow("two readings") << "1 2 3 4 5 0"
                                      << "2x3";
    }
    static void theDialogNamesWhatIsWrong() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        Desk desk;
        const QString before = desk.board();
        desk.click("Enter board…");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), text);
        SAYS(desk.text("Verdict"), cause);
        QVERIFY(!desk.button("Use this board").isEnabled());
        desk.click("Cancel");
        desk.paste(text);
        SAYS(desk.notice(), cause);
        QCOMPARE(desk.board(), before);
    }

    static void theDialogTakesASizeAndDraggedTiles() {
        Desk desk;
        desk.click("Enter board…");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), "1 2 3 4 5 0");
        QTest::keyClicks(&desk.find<QLineEdit>("Size"), "3x2");
        auto& view = desk.find<ui::EditableBoard>();
        QTest::mousePress(&view, Qt::LeftButton, {}, view.cellRect(4).center());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, view.cellRect(5).center());
        desk.click("Use this board");
        QCOMPARE(desk.board(), "1 2/3 4/0 5");
    }

    static void returnStartsANewRowUntilTheGridIsWhole() {
        Desk desk;
        desk.click("Enter board…");
        auto& text = desk.find<QPlainTextEdit>("Tiles");
        for (const char* row : {"1 2 3 0", "5 6 7 4", "9 10 11 8", "13 14 15 12"}) {
            QTest::keyClicks(&text, row);
            QTest::keyClick(&text, Qt::Key_Return);
        }
        QCOMPARE(desk.board(), "1 2 3 0/5 6 7 4/9 10 11 8/13 14 15 12");
    }

    static void aGoalOfAnotherShapeIsRefused() {
        Desk desk;
        desk.menu("Custom…");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), "1 2/3 0");
        SAYS(desk.text("Verdict"), "goal is 2x2 but the board is 3x3");
        QVERIFY(!desk.button("Use this goal").isEnabled());
    }

    static void anUnsolvableBoardIsExplainedAndMended() {
        Desk desk;
        desk.paste("1 3 4/8 0 2/7 6 5");
        SAYS(desk.card(), "cannot be solved");
        desk.click("Use the goal “Spiral”");
        QVERIFY(desk.game().puzzle() == Puzzle(readBoard("1 3 4/8 0 2/7 6 5"), Goal::Spiral));
        QVERIFY(!desk.shows("cannot be solved"));
        desk.menu("Impossible");
        desk.click("Swap tiles 7 and 8");
        QVERIFY(desk.game().solved());
    }

    static void everyPresetHasItsStatedLength() {
        const auto tables = openTableStore();
        QCOMPARE(ui::presets().size(), 21U);
        for (const ui::Preset& preset : ui::presets()) {
            const Result result = solve(preset.puzzle, {.tables = tables});
            QCOMPARE(result.solved() ? result.length() : -1, preset.moves.value_or(-1));
        }
    }

    static void difficultyIsTrueDistanceAndAShuffleCanBeUndone() {
        Desk desk;
        desk.arrows("UL");
        const QString before = desk.board();
        desk.menu("Easy");
        desk.settle();
        const QString dealt = desk.board();
        QCOMPARE(solve(desk.game().puzzle()).length(), 8);
        desk.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.board(), before);
        QCOMPARE(desk.text("Moves"), "2");
        desk.click("Redo");
        QCOMPARE(desk.board(), dealt);
    }

    static void followingHintsNeedsOneSearch() {
        Desk desk;
        desk.key(Qt::Key_H);
        desk.settle();
        const auto& view = desk.find<ui::PlayableBoard>();
        while (!desk.game().solved()) {
            desk.key(Qt::Key_H);
            QVERIFY(!desk.busy());
            QVERIFY(view.marks().arrow);
            desk.arrows(QString::fromStdString(toText(Path{*view.marks().arrow})));
        }
        QCOMPARE(desk.text("Moves"), "16");
        QVERIFY(desk.session().current.played().assisted);
    }

    static void theCoachSaysWhetherAMoveHelped() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.menu("Coach");
        desk.settle();
        QCOMPARE(desk.text("Detail"), "2 moves to go.");
        desk.arrows("D");
        desk.settle();
        QCOMPARE(desk.text("Detail"), "That move led away. 3 moves to go.");
        desk.arrows("U");
        QCOMPARE(desk.text("Detail"), "That move helped. 2 moves to go.");
    }

    static void finishingComparesAndReplays() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.arrows("DUUL");
        desk.settle();
        SAYS(desk.card(), "You took 4 moves; 2 is the best possible.");
        desk.click("Replay the shortest");
        EVENTUALLY(desk.game().solved());
        QCOMPARE(toText(desk.game().played()), "UL");
        desk.click("Back to my game");
        desk.click("Replay mine");
        EVENTUALLY(desk.game().solved());
        QCOMPARE(toText(desk.game().played()), "DUUL");
    }

    static void spaceDealsAgainAfterAWinWithWasd() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        for (const Qt::Key key : {Qt::Key_S, Qt::Key_W, Qt::Key_W, Qt::Key_A, Qt::Key_D, Qt::Key_A}) {
            desk.key(key);
        }
        QCOMPARE(toText(desk.game().played()), "DUUL");
        SAYS(desk.card(), "Solved in");
        desk.key(Qt::Key_Space);
        desk.settle();
        QCOMPARE(desk.session().current.played().difficulty, "medium");
    }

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
        desk.find<QPlainTextEdit>("Move list").paste();
        QCOMPARE_LT(desk.find<QPlainTextEdit>("Move list").toPlainText().size(), 1000);
        desk.click("Replay");
        desk.click("To the end");
        desk.arrows("DL");
        desk.open();
        QCOMPARE(desk.text("Moves"), "1,000,002");
        QCOMPARE(desk.notice("Warning"), "");
    }

    static void theCoachAnswersAtOnceBesideAKnownWay() {
        Desk desk;
        desk.paste("20 9 12 21 17/1 15 8 2 6/22 16 18 4 7/24 19 23 0 14/10 13 5 11 3");
        desk.menu("Coach");
        desk.settle();
        const auto movesLeft = [&] { return desk.text("Detail").section(' ', 5, 5).toInt(); };
        for (const char* move : {"D", "D", "R", "R", "U"}) {
            const int before = movesLeft();
            desk.arrows(move);
            QCOMPARE_GT(movesLeft(), 0);
            QCOMPARE_LE(movesLeft(), before + 1);
        }
        desk.settle();
        const int promised = movesLeft();
        desk.inMethodPanel([&] { desk.find<QDoubleSpinBox>("Time limit").setValue(0.01); });
        desk.click("Solve");
        desk.settle();
        desk.click("To the start");
        QCOMPARE_LE(desk.rows("Steps") - 1, promised);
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
        desk.menu("Copy the command");
        SAYS(QApplication::clipboard()->text(), "pairs.txt --pairs");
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

    static void aScreenReaderCanNameTheTiles() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        const QAccessibleInterface* board =
            QAccessible::queryAccessibleInterface(&desk.find<ui::PlayableBoard>());
        QCOMPARE(board->childCount(), 9);
        QCOMPARE(board->child(7)->text(QAccessible::Name), "Tile 5, row 3, column 2");
        desk.arrows("U");
        QCOMPARE(board->child(4)->text(QAccessible::Name), "Tile 5, row 2, column 2, in place");
        QCOMPARE(board->indexOfChild(board->child(4)), 4);
    }
};

SLIDESTAR_SUITE(PlayTest)

} // namespace slidestar::test

#include "play_test.moc"
