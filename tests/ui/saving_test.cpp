#include "tests/ui/desk.h"

namespace slidestar::test {

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    static void theGameIsOnDiskSoonAfterEachMove() {
        Desk desk;
        desk.arrows("ULD");
        desk.click("Undo");
        const Game played = desk.game();
        // What a killed program leaves is what was there while it ran.
        EVENTUALLY(desk.read("data/slidestar/game.json").contains(R"("undone": "D")"));
        const QByteArray left = desk.read("data/slidestar/game.json");
        desk.close();
        desk.write("data/slidestar/game.json", left);
        desk.open();
        QVERIFY(desk.game() == played);
        QCOMPARE(desk.text("Moves"), "2");
        QVERIFY(!desk.session().current.model().state().clockSince);
    }

    static void aFailedSaveIsReportedAndTheGameGoesOn() {
        Desk desk;
        desk.write("data/slidestar", "a file where the folder should be");
        desk.arrows("U");
        EVENTUALLY(desk.notice("Warning").contains("game.json"));
        desk.arrows("L");
        QCOMPARE(desk.text("Moves"), "2");
        QVERIFY(QFile::remove(desk.path("data/slidestar")));
        EVENTUALLY(desk.read("data/slidestar/game.json").contains(R"("moves": "UL")"));
        EVENTUALLY(desk.notice("Warning").isEmpty());
    }

    static void quittingWithUnsavedGamesAsksFirst() {
        Desk desk;
        desk.write("data/slidestar", "a file where the folder should be");
        desk.arrows("U");
        QVERIFY(!desk.window().close());
        desk.click("Quit");
        EVENTUALLY(!desk.window().isVisible());
    }

    static void aFileThatAnotherWindowHoldsIsSavedLater() {
        Desk desk;
        std::unique_ptr<QLockFile> lock = ui::DataFile("game.json", {}).lock();
        desk.arrows("U");
        EVENTUALLY(desk.notice("Warning").contains("another window is using it"));
        QCOMPARE(desk.read("data/slidestar/game.json"), "");
        lock.reset();
        EVENTUALLY(desk.read("data/slidestar/game.json").contains(R"("moves": "U")"));
    }
};

SLIDESTAR_SUITE(SavingTest)

} // namespace slidestar::test

#include "saving_test.moc"
