#include "tests/ui/desk.h"
#include "ui/pages/tree/tree_view.h"

namespace slidestar::test {

class TreePageTest : public QObject {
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
    static void theTreeStepsThroughTheRealSearch() {
        Desk desk;
        desk.menu("Trace B");
        desk.clickTab("Search tree");
        desk.click("Search");
        desk.settle();
        desk.click("To the start");
        QCOMPARE(desk.text("Why this state"),
                 "#0 is next, as the only open state; it has f = g + h = 0 + 2 = 2.");
        desk.click("Step forward");
        QCOMPARE(desk.text("Counts"), "1 expanded, 4 open");
        QCOMPARE(desk.cell("Open list", 0, "f"), "2");
        QCOMPARE(desk.cell("Open list", 1, "f"), "4");
        SAYS(desk.text("Why this state"), "1 + 1 = 2 is the lowest");
        desk.click("Step forward");
        SAYS(desk.text("Why this state"), "is the goal, so the search ends: 2 moves, shortest possible");
        desk.click("Step back");
        QCOMPARE(desk.text("Counts"), "1 expanded, 4 open");

        const auto& view = desk.find<ui::TreeView>();
        const double zoom = view.lens().zoom;
        desk.click("Zoom in");
        QCOMPARE(view.lens().zoom, zoom * 1.5);
        desk.click("Fit");
        QCOMPARE(view.lens().zoom, zoom);
    }

    static void theArrowsStepAndTheTreeStaysInView() {
        Desk desk;
        desk.paste("1 2 3/5 7 6/4 0 8");
        desk.clickTab("Search tree");
        QCOMPARE(desk.find<ui::BoardView>().board(), desk.game().board());
        desk.inMethodPanel([&] { desk.click("Never undo the last move"); });
        desk.click("Search");
        desk.settle();
        desk.click("To the start");
        const auto& view = desk.find<ui::TreeView>();
        const auto isInView = [&](std::uint32_t state) {
            return view.rect().contains(view.lens()(view.picture()->centreOf(state)).toPoint());
        };
        desk.arrows("RRRL");
        QVERIFY(desk.button("Follow").isChecked());
        SAYS(desk.text("Why this state"), "A child of #2 is skipped: its board is known already, as #0.");
        QCOMPARE(view.picture()->moment().skipped.size(), 1U);
        for (int press = 0; press < 20; ++press) {
            desk.key(Qt::Key_Right, Qt::ShiftModifier);
        }
        QVERIFY(!isInView(0));
        desk.key(Qt::Key_End);
        QVERIFY(std::ranges::all_of(view.picture()->moment().solution, isInView));
    }

    static void theTreeSaysWhenItStopsDrawing() {
        Desk desk;
        desk.menu("Hardest A");
        desk.clickTab("Search tree");
        desk.click("Search");
        desk.settle();
        desk.click("To the end");
        SAYS(desk.text("Why this state"), "The drawing stops at 2,00");
        desk.menu("Save as PNG…");
        desk.answerWithFile(desk.path("tree.png"));
        SAYS(QImage(desk.path("tree.png")).text("Description"), "--trace");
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
};

SLIDESTAR_SUITE(TreePageTest)

} // namespace slidestar::test

#include "tree_page_test.moc"
