#include "core/game/storage/saved_game.h"
#include "tests/ui/desk.h"
#include "ui/theme/theme.h"

namespace slidestar::test {

class FilesTest : public QObject {
    Q_OBJECT

    static QByteArray sample(const QString& name) {
        QFile file(TEST_DATA "/" + name);
        return file.open(QFile::ReadOnly) ? file.readAll() : throw std::runtime_error("no sample");
    }

private slots:
    static void keptSamplesOpen() {
        Desk desk;
        desk.close();
        desk.write("data/slidestar/game.json", sample("game-v1.json"));
        desk.write("data/slidestar/records.json", sample("records-v1.json"));
        desk.write("config/slidestar/settings.ini", sample("settings-v1.ini"));
        desk.write("data/slidestar/scripts/kept.lua", sample("script-v1.lua"));
        desk.open();
        QVERIFY(desk.session().current.played() ==
                readSavedGames(sample("game-v1.json").toStdString()).current);
        QVERIFY(ui::colors().dark);
        const ui::Settings& settings = desk.session().settings;
        QVERIFY(settings.get(ui::setting::reducedMotion));
        QVERIFY(settings.get(ui::setting::arrowsMoveBlank));
        QVERIFY(settings.get(ui::setting::numbersOverPicture));
        QCOMPARE(settings.get(ui::setting::picture), ":/pictures/planets.svg");
        QCOMPARE(desk.find<QComboBox>("Heuristic").currentText(), "Linear conflict");

        desk.paste("1 2 3/4 0 6/7 5 8 goal blank-last");
        desk.choose("Heuristic", "kept");
        desk.click("Solve");
        desk.settle();
        QCOMPARE(desk.cell("Steps", 0, "h"), "2");
        desk.click("Shuffle");
        desk.settle();
        QCOMPARE(solve(desk.game().puzzle()).length(), 11);
        desk.menu("Records…");
        desk.settle();
        QCOMPARE(desk.rows("Records"), readBestGames(sample("records-v1.json").toStdString()).best.size());
        QCOMPARE(desk.notice("Warning"), "");
    }

    static void anUnusableFileIsSetAside_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<QString>("cause");
        for (const QString file : {"data/slidestar/game.json", "data/slidestar/records.json"}) {
            QTest::addRow("cut %s", qPrintable(file))
                << file << QByteArray(R"({"version": 1,)") << "is damaged";
            QTest::addRow("newer %s", qPrintable(file))
                << file << QByteArray(R"({"version": 4})") << "newer Slidestar";
        }
        const QString settings = "config/slidestar/settings.ini";
        QTest::newRow("damaged settings") << settings << QByteArray("[\x01\x02") << "is damaged";
        QTest::newRow("newer settings")
            << settings << QByteArray("[General]\nversion=2\n") << "newer Slidestar";
    }
    static void anUnusableFileIsSetAside() {
        QFETCH(QString, file);
        QFETCH(QByteArray, contents);
        QFETCH(QString, cause);
        Desk desk;
        desk.close();
        desk.write(file, contents);
        desk.write(file + ".unreadable", "from an earlier time");
        desk.open();
        desk.session().current.start(Puzzle(readBoard("1 2 3/4 5 6/7 0 8")), "easy");
        desk.arrows("L");
        desk.settle();
        SAYS(desk.notice("Warning"), cause);
        desk.open();
        QCOMPARE(desk.notice("Warning"), "");
        QCOMPARE(desk.read(file + ".unreadable"), "from an earlier time");
        QCOMPARE(desk.read(file + ".unreadable-2"), contents);
    }

    static void theHelpThatTheLastReleaseLeftOnIsTakenUpOnce() {
        Desk desk;
        desk.close();
        desk.write("config/slidestar/settings.ini", "[General]\nguidance=teach\nversion=1\n");
        desk.open();
        SAYS(desk.card(), "Stage");
        desk.open();
        QVERIFY(!desk.shows("Stage"));
    }

    static void longGamesThatWereSetAsideComeBack() {
        Desk desk;
        desk.arrows("U");
        desk.close();
        desk.write("data/slidestar/game.json.unreadable",
                   sample("game-v1.json").replace("LD", QByteArray("DU").repeated(1'000'000) + "LD"));
        desk.open();
        SAYS(desk.notice("Warning"), "are back");
        desk.open();
        QCOMPARE(desk.notice("Warning"), "");
        desk.click("Undo");
        desk.click("Undo");
        QCOMPARE(desk.game().position(), 2'000'002U);
    }

    static void settingsPersist() {
        Desk desk;
        desk.menu("Dark");
        desk.clickTab("Experiment");
        desk.close();
        ui::applyTheme(ui::Theme::Light);
        desk.open();
        QVERIFY(ui::colors().dark);
        QCOMPARE(desk.find<QTabBar>("Pages").currentIndex(), 3);
    }
};

SLIDESTAR_SUITE(FilesTest)

} // namespace slidestar::test

#include "files_test.moc"
