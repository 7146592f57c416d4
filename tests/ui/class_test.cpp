#include "tests/ui/desk.h"
#include "ui/pages/compare/lane_view.h"
#include "ui/pages/tree/tree_view.h"
#include "ui/parts/exports/paper.h"

#include <QAction>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace slidestar::test {

/// The views that show a class why one heuristic beats another.
class ClassTest : public QObject {
    Q_OBJECT

    static void clickState(Desk& desk, std::uint32_t state) {
        auto& view = desk.find<ui::TreeView>();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.lens()(view.picture()->centreOf(state)).toPoint());
    }

    static void searchTree(Desk& desk, const QString& board, const QString& algorithm) {
        desk.paste(board);
        desk.clickTab("Search tree");
        desk.inMethodPanel([&] { desk.choose("Algorithm", algorithm); });
        desk.click("Search");
        desk.settle();
        desk.click("To the start");
    }

private slots:
    static void theHeuristicOnTheBoardFollowsEachMove() {
        Desk desk;
        desk.paste("0 1 2/4 5 3/7 8 6");
        desk.click("Draw the heuristic on the board");
        desk.settle();
        QCOMPARE(desk.text("The heuristic's sum"), "h = 1 + 1 + 1 + 1 = 4; the true distance is 4");
        desk.find<ui::PlayableBoard>().setFocus();
        desk.arrows("LL");
        desk.settle();
        QCOMPARE(desk.text("The heuristic's sum"), "h = 1 + 1 = 2; the true distance is 2");
        QCOMPARE(desk.find<ui::PlayableBoard>().parts().size(), 2U);
        QVERIFY(desk.session().current.played().assisted);

        desk.paste("2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 12");
        QCOMPARE(desk.find<QComboBox>("Heuristic").currentText(), "Auto");
        QCOMPARE(desk.session().settings.get(ui::setting::heuristic), "");
        desk.settle();
        QCOMPARE(desk.find<ui::PlayableBoard>().parts().size(), 3U);
        desk.click("Draw the heuristic on the board");
        QVERIFY(desk.find<ui::PlayableBoard>().parts().empty() && !desk.shows("true distance"));
    }

    static void theValuesStandBesideTheTrueDistanceBeforeARace() {
        Desk desk;
        desk.paste("0 7 2/4 6 1/3 5 8");
        desk.clickTab("Compare");
        desk.click("Linear conflict");
        desk.settle();
        SAYS(desk.text("True distance"), "24 moves");
        QCOMPARE(desk.find<QWidget>("Estimates").accessibleDescription(),
                 "Zero: 0; Misplaced tiles: 7; Manhattan: 14");
    }

    static void aRowFillsWhenItsLaneEndsOnTheMap() {
        Desk desk;
        desk.paste("0 7 2/4 6 1/3 5 8");
        desk.clickTab("Compare");
        desk.menu("Zero against Manhattan");
        desk.settle();
        QCOMPARE(desk.all<ui::MapView>().size(), 2);
        QCOMPARE(desk.text("Algorithm", &desk.find<QFrame>("Zero")), "A*");
        desk.find<ui::Transport>().jumpTo(1343);
        QCOMPARE(desk.cell("Results", 1, "Expanded"), "");
        EVENTUALLY(desk.find<ui::MapView>().ready());
        const QImage early = desk.find<ui::MapView>().grab().toImage();
        desk.click("Step forward");
        QCOMPARE(desk.cell("Results", 1, "Expanded"), "1,344");
        QCOMPARE(desk.cell("Results", 0, "Result"), "");
        desk.click("To the end");
        QVERIFY(desk.find<ui::MapView>().grab().toImage() != early);
        desk.find<ui::Transport>().jumpTo(1343);
        QCOMPARE(desk.find<ui::MapView>().grab().toImage(), early);

        desk.menu("Weights");
        desk.settle();
        QCOMPARE(desk.all<ui::MapView>().size(), 4);
        desk.paste("2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 12");
        desk.menu("Heuristics, from weak to strong");
        desk.settle();
        QVERIFY(desk.all<ui::MapView>().empty());
        SAYS(desk.text("Caption"), "too many states for a map");
        QCOMPARE(desk.text("Algorithm", &desk.find<QFrame>("Manhattan")), "IDA*");
    }

    static void aChoiceIsJudgedWithItsNumbers() {
        Desk desk;
        searchTree(desk, "1 2 3/4 0 6/7 5 8", "A*");
        desk.click("Let me choose");
        clickState(desk, 0);
        SAYS(desk.text("Why this state"), "Right. #0 is next");
        clickState(desk, 2);
        QCOMPARE(desk.text("Why this state"),
                 "No: #2 has f = g + h = 1 + 3 = 4, but #1 has f = g + h = 1 + 1 = 2, which is lower.");
        clickState(desk, 0);
        SAYS(desk.text("Why this state"), "has been expanded already");
        auto& list = desk.find<QTableView>("Open list");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(0, 0)).center());
        QCOMPARE(desk.text("Counts"), "2 expanded, 5 open");
        clickState(desk, desk.find<ui::TreeView>().picture()->moment().open.front());
        SAYS(desk.text("Why this state"), "is the goal, so the search ends");

        desk.choose("Heuristic", "Zero");
        for (std::uint32_t child = 1; child <= 4; ++child) {
            searchTree(desk, "1 2 3/4 0 6/7 5 8", "A*");
            desk.click("Step forward");
            clickState(desk, child);
            SAYS(desk.text("Why this state"), child == 4 ? "Right. #4" : "ties for next");
        }
    }

    static void theTreeShowsEachIteration() {
        Desk desk;
        searchTree(desk, "1 6 7/5 0 3/4 8 2", "IDA*");
        QCOMPARE(desk.text("Counts"), "Iteration 1: f up to 12\n0 expanded, 1 open");
        while (desk.rows("Open list") > 0) {
            desk.click("Step forward");
        }
        SAYS(desk.text("Why this state"), "The lowest f that was cut off, 14, is the next bound");
        desk.click("Step forward");
        SAYS(desk.text("Counts"), "Iteration 2: f up to 14");
        desk.click("To the end");
        SAYS(desk.text("Why this state"), "16 moves, shortest possible");
    }

    static void anExperimentFillsInAsItRuns() {
        Desk desk;
        desk.clickTab("Experiment");
        desk.find<QSpinBox>("Count").setValue(50'000);
        desk.click("Run");
        EVENTUALLY(!desk.all<QLabel>("Headline").empty());
        const QString first = desk.text("Headline");
        EVENTUALLY(desk.text("Headline") != first);
        QVERIFY(desk.busy() && !desk.text("Headline").contains("stopped") &&
                !desk.button("Export").isEnabled());
        QVERIFY(desk.cell("Summary", 0, "Solved") != "0");
    }

    static void theTextbooksTableIsOneClickAndOneReport() {
        Desk desk;
        const QString board = desk.board();
        desk.clickTab("Experiment");
        desk.click("The textbook's table");
        desk.settle();
        QCOMPARE(desk.board(), board);
        QCOMPARE(desk.rows("Means by depth"), 10);
        const double generated = QLocale().toDouble(desk.cell("Means by depth", 9, "A*, Manhattan"));
        QVERIFY(generated > 0.8 * 5733 && generated < 1.2 * 5733); // as Russell and Norvig print it
        desk.menu("Report as PDF…");
        desk.answerWithFile(desk.path("report.pdf"));
        QVERIFY(desk.read("report.pdf").startsWith("%PDF") &&
                desk.read("report.pdf").count("/Subtype /Image") == 2);

        QFile::setPermissions(desk.write("marks.pdf", "earlier"), QFile::ReadOwner);
        desk.menu("Report as PDF…");
        desk.answerWithFile(desk.path("marks.pdf"));
        SAYS(desk.notice(), "marks.pdf: it is write-protected");
        QCOMPARE(desk.read("marks.pdf"), "earlier");

        desk.click("Trivial to impossible");
        desk.settle();
        QCOMPARE(desk.cell("Summary", 0, "Generated"), "Zero");
    }

    static void markUpStaysTextOnPaper() {
        const QString name = "<b>x</b> &amp; <img src=y>";
        ui::Paper paper(name, QApplication::font().family());
        paper.addText(name, name);
        paper.addTable(name, {{name}, {name}});
        paper.addCode(name);
        QCOMPARE(paper.document().toPlainText().count(name), 7);
    }

    static void theEditorPrintsAndWarns() {
        Desk desk;
        desk.clickTab("My heuristic");
        auto& editor = desk.find<QPlainTextEdit>("Script");
        editor.clear();
        for (const QString& line : QStringList{
                 "function heuristic(board)", "local sum = 0", "if board.rows > 1 then", "summ = sum + 1",
                 "else", "ending = 0 -- end", "end", "print(board.tiles)", "return sum", "end"}) {
            QTest::keyClicks(&editor, line);
            QTest::keyClick(&editor, Qt::Key_Return);
        }
        QCOMPARE(editor.toPlainText(),
                 "function heuristic(board)\n  local sum = 0\n  if board.rows > 1 then\n    summ = sum + 1\n "
                 " else\n"
                 "    ending = 0 -- end\n  end\n  print(board.tiles)\n  return sum\nend\n");
        EVENTUALLY(desk.shows("line 4 assigns to"));
        SAYS(desk.text("Warnings"), "h is 0 on every board");
        QCOMPARE(desk.find<QPlainTextEdit>("Printed").toPlainText(), "8");

        editor.setPlainText("function heuristic() while true do print(1) end end");
        EVENTUALLY(desk.shows("endless loop"));
        SAYS(desk.find<QPlainTextEdit>("Printed").toPlainText(), "cut off");
    }

    static void scriptsAreRenamedAndDeleted() {
        Desk desk;
        desk.clickTab("My heuristic");
        QVERIFY(!desk.shows("Not saved"));
        for (const char* name : {"first", "second"}) {
            desk.find<QLineEdit>("Script name").setText(name);
            QVERIFY(desk.shows("Not saved"));
            desk.click("Save");
            QVERIFY(!desk.shows("Not saved"));
        }
        desk.clickTab("Play");
        desk.choose("Heuristic", "second");
        desk.clickTab("My heuristic");
        const auto saved = [] { return ui::AvailableHeuristics::files(); };
        for (const char* name : {"first", "third"}) {
            desk.menu("Rename…");
            desk.find<QLineEdit>("New name").setText(name);
            desk.click("Rename");
            QCOMPARE(saved().size(), 2);
            SAYS(desk.notice(), "“first” is saved already");
        }
        QCOMPARE(saved().back().fileName(), "third.lua");
        QCOMPARE(desk.session().settings.get(ui::setting::heuristic), saved().back().filePath());
        desk.menu("Delete…");
        desk.click("Delete");
        QVERIFY(saved().size() == 1 && desk.shows("Not saved"));
    }
};

SLIDESTAR_SUITE(ClassTest)

} // namespace slidestar::test

#include "class_test.moc"
