#include "core/comparison/scale.h"
#include "core/experiment/batch.h"
#include "core/report/command_line.h"
#include "core/shuffle/shuffler.h"
#include "tests/ui/desk.h"
#include "ui/pages/compare/lane_view.h"
#include "ui/pages/tree/tree_view.h"
#include "ui/parts/charts/chart.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QDir>
#include <QHeaderView>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSpinBox>
#include <QXmlStreamReader>

namespace slidestar::test {

class StudyPagesTest : public QObject {
    Q_OBJECT

    static QString grouped(std::uint64_t count) { return QLocale().toString(static_cast<qulonglong>(count)); }

    static void race(Desk& desk, const QString& board, const QStringList& toggled) {
        desk.paste(board);
        desk.clickTab("Compare");
        for (const QString& title : toggled) {
            desk.click(title);
        }
        desk.click("Race");
        desk.settle();
        desk.click("To the end");
    }

private slots:
    static void aRaceShowsTheCountsOfTheRealSearches() {
        Desk desk;
        race(desk, "0 7 2/4 6 1/3 5 8", {"Linear conflict", "Euclidean"});
        const QAbstractItemModelTester tester(desk.find<QTableView>("Results").model());
        desk.click("Plot g and h");
        desk.find<ui::Transport>().jumpTo(100);
        const QStringList titles{"Zero", "Misplaced tiles", "Euclidean", "Manhattan"};
        for (const QString& title : titles) {
            QCOMPARE(desk.text("Expanded", &desk.find<QFrame>(title)), "100");
        }
        desk.click("To the end");
        int row = 0;
        for (const char* name : {"zero", "misplaced", "euclidean", "manhattan"}) {
            const Counters counters = solve(desk.game().puzzle(), {.heuristic = name}).counters;
            QFrame* lane = &desk.find<QFrame>(titles[row]);
            QCOMPARE(desk.text("Expanded", lane), grouped(counters.expanded));
            QCOMPARE(desk.text("Generated", lane), grouped(counters.generated));
            QCOMPARE(desk.text("Outcome", lane), "24 moves, shortest possible");
            QCOMPARE(desk.cell("Results", row++, "Largest frontier"), grouped(counters.maxFrontier));
        }

        QHeaderView* header = desk.find<QTableView>("Results").horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(2) + 20, 8});
        QCOMPARE(desk.cell("Results", 0, "Heuristic"), "Manhattan");

        desk.clickTab("Chart");
        desk.choose("Metric", "Moves");
        QCOMPARE(std::get<ui::Bars>(desk.find<ui::Chart>().data().series).back().value.length, 24);

        const auto& board = desk.find<ui::BoardView>({}, &desk.find<QFrame>("Zero"));
        desk.click("Play this path");
        QVERIFY(board.board() != board.goal());
    }

    static void inadmissibleAndLimitedLanesSaySo() {
        Desk desk;
        race(desk, "1 6 7/5 0 3/4 8 2",
             {"Zero", "Misplaced tiles", "Manhattan", "Linear conflict", "Manhattan + misplaced"});
        QCOMPARE(desk.cell("Results", 0, "Heuristic"), "Manhattan + misplaced (not admissible)");
        QCOMPARE(desk.cell("Results", 0, "Result"), "18 moves, 2 too many");

        desk.inMethodPanel([&] {
            desk.choose("Algorithm", "A*");
            desk.find<QSpinBox>("Memory limit").setValue(20);
        });
        race(desk, "2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 12",
             {"Manhattan + misplaced", "Zero", "Pattern database"});
        SAYS(desk.cell("Results", 0, "Result"), "Stopped at the memory limit");
        QCOMPARE(desk.cell("Results", 1, "Result"), "42 moves, shortest possible");
    }

    static void anyNumberOfLanesFindsRoom() {
        Desk desk;
        race(desk, "1 3 6/5 0 2/4 7 8", {});
        for (const char* title :
             {"Max-sort", "Gaschnig", "Euclidean", "Walking distance", "Pattern database"}) {
            desk.click(title);
            desk.click("Race");
            desk.settle();
            for (const QSize size : {QSize(1280, 720), QSize(1024, 640)}) {
                desk.window().resize(size);
                desk.click("To the end");
                QRegion taken;
                for (const ui::LaneView* lane : desk.all<ui::LaneView>()) {
                    QVERIFY(!taken.intersects(lane->geometry()));
                    taken += lane->geometry();
                }
            }
        }
    }

    static void exportsCarryTheirOriginAndFailSafely() {
        Desk desk;
        race(desk, "1 3 6/5 0 2/4 7 8", {});
        const QByteArray origin = "--goal blank-last --heuristics ";
        for (const char* entry : {"Table as CSV…", "Table as JSON…", "Chart as SVG…"}) {
            desk.menu(entry);
            desk.answerWithFile(desk.path("out.any"));
            SAYS(desk.read("out.any"), origin);
        }
        QXmlStreamReader svg(desk.read("out.any"));
        while (!svg.atEnd()) {
            svg.readNext();
        }
        QCOMPARE(svg.error(), QXmlStreamReader::NoError);
        SAYS(desk.read("out.any"),
             "slidestar-cli compare " + QString::fromStdString(shellWord("1 3 6/5 0 2/4 7 8")));
        desk.menu("Chart as PNG…");
        desk.answerWithFile(desk.path("out.png"));
        SAYS(QImage(desk.path("out.png")).text("Description").simplified(), origin);
        desk.menu("Table: copy as Markdown");
        desk.settle();
        SAYS(QApplication::clipboard()->text(), "| manhattan |");

        QFile::setPermissions(desk.write("marks.csv", "earlier"), QFile::ReadOwner);
        desk.menu("Table as CSV…");
        desk.answerWithFile(desk.path("marks.csv"));
        SAYS(desk.notice(), "marks.csv: it is write-protected");
        QCOMPARE(desk.read("marks.csv"), "earlier");
    }

    static void aSuffixThatIsAddedReplacesNoFileUnasked() {
        Desk desk;
        race(desk, "1 3 6/5 0 2/4 7 8", {});
        desk.write("lab1.csv", "earlier");
        for (const char* answer : {"Cancel", "Replace"}) {
            QCOMPARE(desk.read("lab1.csv"), "earlier");
            desk.menu("Table as CSV…");
            desk.answerWithFile(desk.path("lab1"));
            QVERIFY(desk.shows("lab1.csv exists already"));
            desk.click(answer);
            desk.settle();
        }
        SAYS(desk.read("lab1.csv"), "manhattan");
    }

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

    static void theTreeSaysWhenItStopsDrawing() {
        Desk desk;
        desk.menu("Hardest A");
        desk.clickTab("Search tree");
        desk.click("Search");
        desk.settle();
        desk.click("To the end");
        SAYS(desk.text("Why this state"), "The drawing stops at 2,00");
        desk.menu("Tree as PNG…");
        desk.answerWithFile(desk.path("tree.png"));
        SAYS(QImage(desk.path("tree.png")).text("Description"), "--trace");
    }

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
        desk.menu("Summary as JSON…");
        desk.answerWithFile(desk.path("summary.json"));
        SAYS(desk.read("summary.json"), "--count 5 --seed 9");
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
        desk.menu("Summary as JSON…");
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

    static void scalesHaveRoundTicksAroundTheValues() {
        const Scale linear({0, 730}, false, true);
        QCOMPARE(linear.ticks(), (std::vector<double>{0, 200, 400, 600, 800}));
        QCOMPARE(linear.place(200), 0.25);
        const Scale logarithmic({30, 2000}, true, true);
        QCOMPARE(logarithmic.ticks(), (std::vector<double>{10, 100, 1000, 10'000}));
        QCOMPARE(logarithmic.place(0), 0);
        QCOMPARE(Scale({0, 2000}, true, true).ticks().front(), 1);
        QCOMPARE(Scale({}, false, true).ticks(), (std::vector<double>{0, 1}));
    }

    static void everyPageFitsTheSmallestWindow() {
        Desk desk;
        for (const char* page : {"Play", "Compare", "Search tree", "Experiment", "My heuristic"}) {
            desk.clickTab(page);
            if (page == std::string("Experiment")) {
                desk.find<QSpinBox>("Count").setValue(2);
            }
            desk.key(Qt::Key_Return, Qt::ControlModifier);
            desk.settle();
            QCOMPARE(desk.window().minimumSizeHint().expandedTo({1024, 640}), QSize(1024, 640));
        }
    }
};

SLIDESTAR_SUITE(StudyPagesTest)

} // namespace slidestar::test

#include "study_pages_test.moc"
