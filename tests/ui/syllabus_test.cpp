#include "tests/ui/desk.h"

#include <QLineEdit>

namespace slidestar::test {

/// Conventions, and comparisons of algorithms and weights.
class SyllabusTest : public QObject {
    Q_OBJECT

private slots:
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

    static void algorithmsAndWeightsRace() {
        Desk desk;
        desk.paste("0 7 2/4 6 1/3 5 8");
        desk.clickTab("Compare");
        for (const char* title : {"Zero", "Misplaced tiles", "Linear conflict"}) {
            desk.click(title);
        }
        desk.inMethodPanel([&] {
            desk.choose("Algorithm", "Several…");
            desk.click("Weighted A*");
            desk.find<QLineEdit>("Weights").setText("1,5 heavy");
        });
        desk.click("Race");
        QVERIFY(desk.shows("The weight \"heavy\" is not a number"));
        desk.inMethodPanel([&] { desk.find<QLineEdit>("Weights").setText("1,5, 3"); });
        desk.click("Race");
        desk.settle();
        QStringList titles;
        for (int row = 0; row < desk.rows("Results"); ++row) {
            titles << desk.cell("Results", row, "Search");
        }
        QCOMPARE(titles.join("; "),
                 "A*, Manhattan; Weighted A* (1.5), Manhattan; Weighted A* (3), Manhattan; Breadth-first");
    }

    static void anExperimentHasATableOfDepths() {
        Desk desk;
        desk.paste("1 2 3/4 0 5");
        desk.clickTab("Experiment");
        desk.inMethodPanel([&] { desk.choose("Algorithm", "Depth-first"); });
        desk.click("100 random boards");
        desk.settle();
        QCOMPARE(desk.rows("Summary"), 1);
        desk.choose("Metric", "Moves");
        desk.clickTab("Depths");
        // No board of this shape is more than 21 moves from its goal, however far depth-first search wanders.
        const int last = desk.rows("Means by depth") - 1;
        QCOMPARE_LE(desk.cell("Means by depth", last, "Depth").toInt(), 21);
        QCOMPARE_GT(desk.cell("Means by depth", last, "Depth-first").toDouble(), 21);
    }

    static void theTreeEndsAtAGoalThatIsGenerated() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.clickTab("Search tree");
        desk.inMethodPanel([&] {
            desk.choose("Algorithm", "Breadth-first");
            desk.choose("Goal test", "At generation");
        });
        desk.click("Search");
        desk.settle();
        desk.click("To the end");
        SAYS(desk.text("Why this state"),
             "is tested as it is made, so the search ends: 2 moves, shortest possible");
        QCOMPARE(desk.text("Conventions in force"), "Conventions: goal test at generation");
    }
};

SLIDESTAR_SUITE(SyllabusTest)

} // namespace slidestar::test

#include "syllabus_test.moc"
