#include "tests/ui/steps.h"
#include "ui/pages/compare/lane_grid.h"
#include "ui/pages/compare/lane_view.h"
#include "ui/parts/charts/chart.h"

#include <QAbstractItemModelTester>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QSpinBox>

namespace slidestar::test {

class ComparePageTest : public QObject {
    Q_OBJECT

private slots:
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
        QCOMPARE_NE(board.board(), board.goal());
    }

    static void aRowFillsWhenItsLaneEndsOnTheMap() {
        Desk desk;
        desk.paste("0 7 2/4 6 1/3 5 8");
        desk.clickTab("Compare");
        desk.click("Misplaced tiles");
        desk.click("Linear conflict");
        desk.click("Race");
        desk.settle();
        QCOMPARE(desk.all<ui::MapView>().size(), 2);
        QCOMPARE(desk.text("Algorithm", &desk.find<QFrame>("Zero")), "A*");
        desk.find<ui::Transport>().jumpTo(1343);
        QCOMPARE(desk.cell("Results", 1, "Expanded"), "");
        QCOMPARE(desk.text("Outcome", &desk.find<QFrame>("Zero")), "Paused");
        EVENTUALLY(desk.find<ui::MapView>().ready());
        const QImage early = desk.find<ui::MapView>().grab().toImage();
        desk.click("Step forward");
        QCOMPARE(desk.cell("Results", 1, "Expanded"), "1,344");
        QCOMPARE(desk.cell("Results", 0, "Result"), "");
        desk.click("To the end");
        QCOMPARE_NE(desk.find<ui::MapView>().grab().toImage(), early);
        desk.find<ui::Transport>().jumpTo(1343);
        QCOMPARE(desk.find<ui::MapView>().grab().toImage(), early);

        desk.paste("2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 12");
        desk.click("Zero");
        desk.click("Race");
        desk.settle();
        QVERIFY(desk.all<ui::MapView>().empty());
        SAYS(desk.text("Caption"), "too many states for a map");
        QCOMPARE(desk.text("Algorithm", &desk.find<QFrame>("Manhattan")), "IDA*");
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

    static void sixLanesAndTheirColumnsFitAProjector() {
        Desk desk;
        desk.window().resize(960, 540); // as 1280x720 is in large type
        desk.menu("2. Why a better heuristic matters");
        race(desk, "1 3 6/5 0 2/4 7 8",
             {"Misplaced tiles", "Euclidean", "Linear conflict", "Pattern database"});
        QCOMPARE(desk.window().size(), QSize(960, 540));
        QCOMPARE(desk.all<ui::LaneView>().size(), 6);
        QCOMPARE(desk.find<ui::LaneGrid>().verticalScrollBar()->maximum(), 0);
        for (const auto& [tab, table] : {std::pair("Table", "Results"), std::pair("More", "More results")}) {
            desk.clickTab(tab);
            QApplication::processEvents();
            QCOMPARE(desk.find<QTableView>(table).horizontalScrollBar()->maximum(), 0);
            QCOMPARE(desk.find<QTableView>(table).verticalScrollBar()->maximum(), 0);
        }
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
};

SLIDESTAR_SUITE(ComparePageTest)

} // namespace slidestar::test

#include "compare_page_test.moc"
