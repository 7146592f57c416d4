#include "tests/ui/desk.h"
#include "ui/session/record_book.h"

#include <thread>

namespace slidestar::test {

class RecordsTest : public QObject {
    Q_OBJECT

    static void finishDealtGame(Desk& desk) {
        desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
        desk.arrows("UL");
        desk.settle();
    }

private slots:
    static void onlyGamesWithoutHelpSetRecords() {
        Desk desk;
        const auto games = [&] { return ui::readRecords({}).best.at({"3x3", "easy"}).games; };
        finishDealtGame(desk);
        SAYS(desk.card(), "Your best time, and your fewest moves!");
        desk.click("Undo");
        desk.arrows("L");
        desk.click("Restart");
        desk.arrows("UL");
        QCOMPARE(games(), 1);
        for (const char* help : {"Hint", "Solve"}) {
            desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
            desk.click(help);
            desk.settle();
            desk.session().current.apply(event::Seek{0});
            desk.arrows("UL");
            SAYS(desk.card(), "Games with help set no records");
        }
        QCOMPARE(games(), 1);
    }

    static void aPausedGameThatIsSeenOnAnotherPageSetsNoRecord() {
        for (const char* page : {"Compare", "My heuristic"}) {
            Desk desk;
            desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
            desk.arrows("U");
            desk.key(Qt::Key_P);
            desk.clickTab(page);
            desk.clickTab("Play");
            desk.find<ui::PlayableBoard>().setFocus();
            desk.arrows("L");
            SAYS(desk.card(), "Games with help set no records");
        }
    }

    static void helpInOneWindowLeavesAnothersGameCounting() {
        Desk desk;
        ui::Session other;
        const ui::MainWindow window(other);
        other.current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
        desk.menu("Coach");
        desk.menu("Teach me");
        other.current.apply(event::Slide{{Move::Up}});
        QApplication::processEvents();
        QVERIFY(other.current.played().countsForRecords());
    }

    static void aRehearsedBoardSetsNoTime() {
        Desk desk;
        desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
        desk.arrows("U");
        desk.click("Restart");
        desk.arrows("UL");
        desk.settle();
        SAYS(desk.card(), "Your fewest moves! A board that you have tried before sets no best time.");
        QVERIFY(ui::readRecords({}).best.at({"3x3", "easy"}) == Best(std::nullopt, 2, 1));
    }

    static void helpCountsForEveryTryAtTheBoard() {
        Desk desk;
        desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
        desk.arrows("U");
        desk.click("Restart");
        desk.click("Hint");
        desk.settle();
        desk.click("Undo");
        desk.arrows("L");
        SAYS(desk.card(), "Games with help set no records");
    }

    static void twoWindowsLoseNoRecord() {
        Desk desk;
        const auto finishMany = [] {
            Game game(Puzzle(readBoard("1 2/0 3")));
            game.play(Move::Left);
            for (int count = 0; count < 10; ++count) {
                ui::addToRecords(ui::newName().toStdString(), {"", {game.puzzle(), "easy", game.moves(), 5}},
                                 [](const QString& warning) { qFatal("%s", qPrintable(warning)); });
            }
        };
        {
            const std::jthread other(finishMany);
            finishMany();
        }
        QCOMPARE(ui::readRecords({}).best.at({"2x2", "easy"}).games, 20);
    }
};

SLIDESTAR_SUITE(RecordsTest)

} // namespace slidestar::test

#include "records_test.moc"
