#include "tests/ui/desk.h"

namespace slidestar::test {

/// The heuristic and the conventions on the Play page.
class DrawnHeuristicTest : public QObject {
    Q_OBJECT

private slots:
    static void theHeuristicOnTheBoardFollowsEachMove() {
        Desk desk;
        desk.paste("0 1 2/4 5 3/7 8 6");
        const auto place = [&] {
            return desk.button("Draw the heuristic on the board").mapTo(&desk.window(), QPoint());
        };
        const QPoint before = place();
        desk.click("Draw the heuristic on the board");
        desk.settle();
        QCOMPARE(place(), before);
        QCOMPARE(desk.text("The heuristic's sum"), "h = 1 + 1 + 1 + 1 = 4\nThe true distance is 4.");
        desk.find<ui::PlayableBoard>().setFocus();
        desk.arrows("LL");
        desk.settle();
        QCOMPARE(desk.text("The heuristic's sum"), "h = 1 + 1 = 2\nThe true distance is 2.");
        QCOMPARE(desk.find<ui::PlayableBoard>().parts().size(), 2U);
        QVERIFY(desk.session().current.played().assisted);

        desk.paste("2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 12");
        QCOMPARE(desk.find<QComboBox>("Heuristic").currentText(), "Auto");
        QCOMPARE(desk.session().settings.get(ui::setting::heuristic), "");
        desk.settle();
        QCOMPARE(desk.find<ui::PlayableBoard>().parts().size(), 3U);
        desk.click("Draw the heuristic on the board");
        QCOMPARE(desk.find<ui::PlayableBoard>().parts().size(), 0U);
        QVERIFY(!desk.shows("true distance"));
    }

    static void aDepthFirstPathCanBeWalked() {
        Desk desk;
        desk.session().current.start({readBoard("6 1 8/4 0 2/7 3 5"), readBoard("0 1 2/3 4 5/6 7 8")});
        desk.inMethodPanel([&] {
            desk.choose("Algorithm", "Depth-first");
            desk.choose("Blank's order", "UDLR");
            QVERIFY(!desk.find<QComboBox>("Ties").isEnabled());
            QCOMPARE(desk.find<QComboBox>("Conventions").currentIndex(), -1);
        });
        desk.click("Solve");
        desk.settle();
        QCOMPARE(desk.text("Result"), "46,142 moves, not proven shortest");
        QVERIFY(desk.shows("Conventions: the blank's order UDLR"));
        QCOMPARE(desk.rows("Steps"), 46'143);
        const auto& steps = desk.find<QTableView>("Steps");
        QCOMPARE_GE(steps.columnWidth(2), steps.sizeHintForIndex(steps.model()->index(46'142, 2)).width());
        desk.click("To the end");
        QVERIFY(desk.game().solved());
    }

    static void aNamedSetAppliesWhereItCan() {
        Desk desk;
        desk.paste("0 7 2/4 6 1/3 5 8");
        desk.choose("Heuristic", "Manhattan");
        desk.inMethodPanel([&] { desk.choose("Conventions", "Russell and Norvig's"); });
        desk.click("Solve");
        desk.settle();
        QCOMPARE(desk.text("Expanded"), "1,757");
        QVERIFY(desk.shows("Conventions: Russell and Norvig's"));
    }
};

SLIDESTAR_SUITE(DrawnHeuristicTest)

} // namespace slidestar::test

#include "drawn_heuristic_test.moc"
