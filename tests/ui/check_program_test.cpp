#include "tests/ui/steps.h"
#include "ui/pages/play/review_chart.h"
#include "ui/pages/tree/tree_view.h"
#include "ui/parts/widgets/text_box.h"

#include <QDir>
#include <QLabel>
#include <QProcess>
#include <QTableView>

namespace slidestar::test {

class CheckProgramTest : public QObject {
    Q_OBJECT

    static void check(Desk& desk, const QString& output) {
        desk.menu("Check my program…");
        desk.find<ui::TextBox>("Output").setText(output);
    }

private slots:
    static void aLongSolutionIsReviewedOnPlay() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        check(desk, "Moves: Up, Down, Down, Right");
        EVENTUALLY(desk.text("Verdict") == "✗ Not the shortest");
        desk.click("Show on Play");
        desk.settle();
        QCOMPARE(desk.all<ui::ReviewChart>().size(), 1);
        QCOMPARE(desk.find<ui::Transport>().steps(), 4);
    }

    static void aTraceStopsAtItsWrongStepAndRaces() {
        Desk desk;
        check(desk, desk.read(TEST_DATA "/traces/ignores-g.txt"));
        EVENTUALLY(desk.text("Verdict").contains("is not the lowest"));
        const QString verdict = desk.text("Verdict").mid(2);
        desk.click("Show in Search tree");
        desk.settle();
        const auto& view = desk.find<ui::TreeView>();
        QVERIFY(view.rect().contains(
            view.lens()(view.picture()->centreOf(view.picture()->moment().due.value())).toPoint()));
        SAYS(desk.text("Why this state"), "orders by h alone");

        desk.menu("Check my program…");
        desk.click("Race on Compare");
        desk.settle();
        desk.click("To the end");
        QCOMPARE(desk.rows("Results"), 2);
        QCOMPARE(desk.cell("Results", 1, "Heuristic"), "Your program");
        QCOMPARE(desk.cell("Results", 1, "Result"), verdict);
        QCOMPARE(desk.cell("Results", 1, "Generated"), "–");
    }

    static void aFolderHasARowForEachStudent() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.write("class/=ann &amp; bo.txt", "DR");
        desk.write("class/cy.txt", "");
        desk.drop(desk.path("class"));
        QCOMPARE(desk.cell("Verdicts", 0, "File"), "=ann &amp; bo.txt");
        QCOMPARE(desk.cell("Verdicts", 0, "Verdict"), "A right solution");
        QCOMPARE(desk.cell("Verdicts", 1, "Verdict"), "Unreadable");
        desk.click("Save as CSV…");
        desk.answerWithFile(desk.path("marks"));
        QCOMPARE(desk.read("marks.csv").count('\n'), 3);
    }

    static void aFileOfValuesIsCheckedAndRaced() {
        Desk desk;
        desk.paste("4 1 3/0 2 5");
        QProcess terminal;
        terminal.start(SLIDESTAR_CLI, {"shuffle", "--all", "--size", "2x3"});
        terminal.waitForFinished(patience);
        desk.drop(desk.write("flat.tsv",
                             terminal.readAllStandardOutput().replace("\r", "").replace('\n', "\t0\n")));
        desk.click("Check");
        desk.settle();
        SAYS(desk.text("Check result").toLower(), "admissible and consistent");
        race(desk, "4 1 3/0 2 5", {"flat"});
        QCOMPARE(desk.cell("Results", 4, "Expanded"), desk.cell("Results", 0, "Expanded"));
    }
};

SLIDESTAR_SUITE(CheckProgramTest)

} // namespace slidestar::test

#include "check_program_test.moc"
