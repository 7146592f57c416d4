#include "core/search/shuffle/shuffler.h"
#include "tests/ui/steps.h"
#include "ui/parts/charts/chart.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSpinBox>

namespace slidestar::test {

class ExperimentPageTest : public QObject {
    Q_OBJECT

private slots:
    static void anExperimentMatchesItsSeed() {
        Desk desk;
        desk.clickTab("Experiment");
        desk.click("Zero");
        desk.find<QSpinBox>("Count").setValue(5);
        desk.find<QSpinBox>("Seed").setValue(9);
        desk.click("Run");
        desk.settle();
        SAYS(desk.text("Headline"), "15 of 15 runs solved");
        std::vector<std::uint64_t> expanded;
        for (const Puzzle& puzzle :
             ShufflePlan{desk.game().puzzle().goal(), 9, 5}.puzzles(openTableStore())) {
            expanded.push_back(solve(puzzle, {.heuristic = "manhattan"}).counters.expanded);
        }
        std::ranges::sort(expanded);
        QCOMPARE(desk.cell("Summary", 1, "Min"), grouped(expanded[0]));
        QCOMPARE(desk.cell("Summary", 1, "Median"), grouped(expanded[2]));
        desk.clickTab("Box plot");
        QCOMPARE(std::get<ui::Boxes>(desk.find<ui::Chart>().data().series)[1].value->max, expanded[4]);
        desk.clickTab("Runs");
        QCOMPARE(desk.rows("Runs"), 15);
        desk.clickTab("Summary");
        desk.menu("Save as JSON…");
        desk.answerWithFile(desk.path("summary.json"));
        SAYS(desk.read("summary.json"), "--count 5 --seed 9");
    }

    static void anExperimentFillsInAsItRuns() {
        Desk desk;
        desk.clickTab("Experiment");
        desk.find<QSpinBox>("Count").setValue(50'000);
        desk.click("Run");
        EVENTUALLY(!desk.all<QLabel>("Headline").empty());
        const QString first = desk.text("Headline");
        desk.find<QTableView>("Summary").sortByColumn(3, Qt::AscendingOrder);
        EVENTUALLY(desk.text("Headline") != first);
        QCOMPARE(desk.cell("Summary", 3, "Expanded"), "Zero");
        QVERIFY(desk.busy());
        QVERIFY(!desk.text("Headline").contains("stopped"));
        QVERIFY(!desk.button("Export").isEnabled());
        QCOMPARE_NE(desk.cell("Summary", 0, "Solved"), "0");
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

    static void setUpsRunInOneClickAndCountEveryRun() {
        Desk desk;
        desk.clickTab("Experiment");
        desk.click("Zero");
        desk.click("Misplaced tiles");
        desk.click("Depths 2 to 24");
        desk.settle();
        QCOMPARE(std::get<ui::Lines>(desk.find<ui::Chart>().data().series).front().value.size(), 12U);
        desk.inMethodPanel([&] { desk.find<QSpinBox>("Depth limit").setValue(30); });
        desk.click("Trivial to impossible");
        desk.settle();
        SAYS(desk.text("Headline"), "36 of 42 runs solved");
        SAYS(desk.text("Headline"), "4 at a limit; 2 unsolvable");
        QCOMPARE(desk.cell("Summary", 0, "At a limit"), "2");
        desk.clickTab("Summary");
        desk.menu("Save as JSON…");
        desk.answerWithFile(desk.path("summary.json"));
        const QJsonObject first =
            QJsonDocument::fromJson(desk.read("summary.json")).array().first().toObject();
        QCOMPARE(first["at_limit"].toInt(), 2);
        QCOMPARE(first["unsolvable"].toInt(), 1);
    }

    static void stopKeepsTheFinishedRuns() {
        Desk desk;
        desk.clickTab("Experiment");
        desk.find<QSpinBox>("Count").setValue(10'000);
        desk.click("Run");
        EVENTUALLY(desk.text("Progress").contains("of 40,000") && !desk.text("Progress").startsWith("0 "));
        desk.click("Stop");
        desk.settle();
        SAYS(desk.text("Headline"), "stopped");
        QVERIFY(!desk.text("Headline").startsWith("0 "));
    }

    static void theTextbooksTableIsOneClickAndOneReport() {
        Desk desk;
        const QString board = desk.board();
        desk.clickTab("Experiment");
        desk.click("The textbook's table");
        desk.settle();
        QCOMPARE(desk.board(), board);
        QCOMPARE(desk.rows("Means by depth"), 10);
        for (int row = 0; row < 10; ++row) {
            QCOMPARE(desk.cell("Means by depth", row, "Breadth-first").section('.', 1).size(), 1);
        }
        const double generated = QLocale().toDouble(desk.cell("Means by depth", 9, "A*, Manhattan"));
        QCOMPARE_GT(generated, 0.8 * 5733);
        QCOMPARE_LT(generated, 1.2 * 5733); // as Russell and Norvig print it
        desk.menu("Report as PDF…");
        desk.answerWithFile(desk.path("report.pdf"));
        QVERIFY(desk.read("report.pdf").startsWith("%PDF"));
        QCOMPARE(desk.read("report.pdf").count("/Subtype /Image"), 0);

        QFile::setPermissions(desk.write("marks.pdf", "earlier"), QFile::ReadOwner);
        desk.menu("Report as PDF…");
        desk.answerWithFile(desk.path("marks.pdf"));
        SAYS(desk.notice(), "marks.pdf: it is write-protected");
        QCOMPARE(desk.read("marks.pdf"), "earlier");

        desk.click("Trivial to impossible");
        desk.settle();
        QCOMPARE(desk.cell("Summary", 0, "Generated"), "Zero");
    }
};

SLIDESTAR_SUITE(ExperimentPageTest)

} // namespace slidestar::test

#include "experiment_page_test.moc"
