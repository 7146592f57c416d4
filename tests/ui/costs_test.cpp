#include "tests/ui/steps.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace slidestar::test {

class CostsWindowTest : public QObject {
    Q_OBJECT

private slots:
    static void aGameWithCostsIsPlayedCopiedAndKept() {
        Desk desk;
        desk.paste("1 2 3/4 6 5/8 7 0");
        desk.menu("Other prices…");
        auto& line = desk.find<QLineEdit>("Costs");
        QTest::keyClicks(&line, "tile, 9=2");
        SAYS(desk.text("Verdict"), "\"9=2\"");
        QVERIFY(!desk.button("Use these costs").isEnabled());
        line.setText("tile, D=3");
        desk.click("Use these costs");
        desk.arrows("DR");
        QCOMPARE(desk.text("Cost"), "21");
        desk.close();
        desk.open();
        QCOMPARE(desk.text("Cost"), "21");
        SAYS(desk.text("Prices of the directions"), "↓ ×3");

        desk.key(Qt::Key_C, Qt::ControlModifier);
        desk.menu("Every move costs 1");
        QVERIFY(desk.all<QLabel>("Cost").empty());
        desk.key(Qt::Key_V, Qt::ControlModifier);
        desk.settle();
        QCOMPARE(desk.session().current.costs().text(), "tile,D=3");
        desk.click("Shuffle");
        desk.settle();
        QCOMPARE(desk.session().current.costs().text(), "tile,D=3");
        QVERIFY(!desk.session().current.played().countsForRecords());
    }

    static void aLineThatNamesNoGoalKeepsItsCosts() {
        Desk desk;
        desk.window().openArguments("4 1 3/7 2 5/0 8 6 costs tile", "", "");
        desk.settle();
        QCOMPARE(desk.session().current.costs().text(), "tile");
        desk.paste("4 1 3/7 2 5/0 8 6 costs U=2");
        QCOMPARE(desk.session().current.costs().text(), "U=2");
        desk.click("Enter board…");
        desk.find<QPlainTextEdit>("Tiles").setPlainText("4 1 3/7 2 5/0 8 6 costs D=3");
        desk.click("Use this board");
        QCOMPARE(desk.session().current.costs().text(), "D=3");
    }

    static void everyPageGoesByTheCosts() {
        Desk desk;
        desk.paste("1 2 3/4 6 5/8 7 0");
        desk.menu("A move costs its tile's number");
        desk.click("Solve");
        desk.settle();
        QCOMPARE(desk.text("Result"), "18 moves, cost 82, cheapest possible");
        QCOMPARE(desk.cell("Steps", 18, "g"), "82");
        desk.clickTab("Compare");
        EVENTUALLY(desk.shows("The cheapest solution of this board costs 82."));
        QVERIFY(!desk.button("Gaschnig").isEnabled());
        desk.clickTab("My heuristic");
        desk.choose("What to check", "Linear conflict");
        desk.click("Check");
        desk.settle();
        QCOMPARE(desk.text("Check result"), "Admissible and consistent");
        QVERIFY(desk.shows("With the costs tile"));
        desk.clickTab("Experiment");
        QVERIFY(desk.shows("Costs: tile"));
        desk.click("Trivial to impossible");
        desk.settle();
        desk.choose("Metric", "Cost");
        QCOMPARE(desk.cell("Summary", 0, "Min"), "0");
        QCOMPARE(desk.cell("Summary", 0, "Dearer"), "0");
    }
};

SLIDESTAR_SUITE(CostsWindowTest)

} // namespace slidestar::test

#include "costs_test.moc"
