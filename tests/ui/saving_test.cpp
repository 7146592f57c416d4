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
        EVENTUALLY(desk.hasSaved(R"("undone": "D")"));
        desk.kill();
        desk.open();
        QVERIFY(desk.game() == played);
        QCOMPARE(desk.text("Moves"), "2");
        QVERIFY(!desk.session().current.model().state().clockSince);
    }

    static void aFailedSaveIsReportedAndTheGameGoesOn() {
        Desk desk;
        desk.write("data/slidestar", "a file where the folder should be");
        desk.arrows("U");
        EVENTUALLY(desk.notice("Warning").contains("slidestar/games/"));
        desk.arrows("L");
        QCOMPARE(desk.text("Moves"), "2");
        QVERIFY(QFile::remove(desk.path("data/slidestar")));
        EVENTUALLY(desk.hasSaved(R"("moves": "UL")"));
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

    static void aMoveRewritesOnlyTheCurrentGame() {
        Desk desk;
        desk.arrows("U");
        desk.paste("1 2 3/4 0 6/7 5 8");
        for (int start = 1; start <= 2; ++start) {
            desk.open();
            const QMap<QString, QByteArray> before = desk.dataFiles();
            desk.arrows("DU");
            QVERIFY(desk.session().saveNow());
            QMap<QString, QByteArray> written = desk.dataFiles();
            QCOMPARE(written.size(), before.size());
            written.removeIf([&](const auto& file) { return before.value(file.key()) == file.value(); });
            QCOMPARE(written.size(), 1);
            QCOMPARE(written.first().count("board"), 1);
        }
    }
};

SLIDESTAR_SUITE(SavingTest)

} // namespace slidestar::test

#include "saving_test.moc"
