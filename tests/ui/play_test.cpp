#include "core/puzzle/random.h"
#include "tests/ui/desk.h"
#include "ui/session/presets.h"

#include <QAccessible>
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

    static void theCoachAnswersAtOnceBesideAKnownWay() {
        Desk desk;
        desk.paste("20 9 12 21 17/1 15 8 2 6/22 16 18 4 7/24 19 23 0 14/10 13 5 11 3");
        desk.menu("Coach");
        desk.settle();
        const auto distance = [&] { return desk.text("Detail").section(' ', 5, 5).toInt(); };
        for (const char* move : {"D", "D", "R", "R", "U"}) {
            const int before = distance();
            desk.arrows(move);
            QCOMPARE_GT(distance(), 0);
            QCOMPARE_LE(distance(), before + 1);
        }
        desk.settle();
        const int promised = distance();
        desk.inMethodPanel([&] { desk.find<QDoubleSpinBox>("Time limit").setValue(0.01); });
        desk.click("Solve");
        desk.settle();
        desk.click("To the start");
        QCOMPARE_LE(desk.rows("Steps") - 1, promised);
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
