#include "core/game/storage/saved_game.h"
#include "core/game/storage/saved_records.h"
#include "tests/ui/desk.h"
#include "ui/session/record_book.h"
#include "ui/theme/theme.h"

#include <QPlainTextEdit>
#include <QToolButton>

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
        QCOMPARE(desk.rows("Records"), readBestGames(sample("records-v1.json").toStdString()).size());
        QCOMPARE(desk.notice("Warning"), "");
    }

    static void whatEarlierReleasesKeptIsCarriedOverWhole_data() {
        QTest::addColumn<QString>("games");
        for (const char* games : {"game-v1.json", "game-v2.json", "game-v3.json"}) {
            QTest::newRow(games) << QString(games);
        }
    }
    static void whatEarlierReleasesKeptIsCarriedOverWhole() {
        QFETCH(const QString, games);
        Desk desk;
        desk.close();
        desk.restoreData({{"data/slidestar/game.json", sample(games)},
                          {"data/slidestar/records.json", sample("records-v1.json")},
                          {"data/slidestar/history.json", sample("history-v2.json")},
                          {"data/slidestar/records/1.json", sample("records-v3.json")},
                          {"data/slidestar/unsaved-lesson.toml", sample("lesson-v1.toml")},
                          {"data/slidestar/setups.toml",
                           "version = 1\n[[setup]]\npage = 'tree'\nheuristic = 'misplaced'\n"},
                          {"data/slidestar/draft.lua", "-- first"},
                          {"data/slidestar/draft-2.lua", "-- second"}});
        const SavedGames before = readSavedGames(sample(games).toStdString());
        for (int start = 1; start <= 2; ++start) {
            desk.open();
            QVERIFY(desk.session().current.model().games(0) ==
                    GameList(*before.current, before.earlier, before.later));
            QCOMPARE(desk.find<QToolButton>("Set-ups").text(), "– of 5");
            const Records records = ui::readRecords({});
            QVERIFY(records.best.at({"3x3", "hard"}) == Best(41.25, 34, 3));
            QCOMPARE(records.history.entries.size(), 2U); // of three, one was given up and then finished
            QCOMPARE(desk.notice("Warning"), "");
        }
        desk.clickTab("Search tree");
        QCOMPARE(desk.find<QComboBox>("Heuristic").currentText(), "Misplaced tiles");
        QCOMPARE(desk.drafts(), QStringList({"-- first", "-- second"}));
    }

    static void anUnusableFileIsSetAside_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<QString>("cause");
        for (const QString file : {"data/slidestar/game.json", "data/slidestar/games/1.json",
                                   "data/slidestar/records.json", "data/slidestar/records/1.json"}) {
            QTest::addRow("cut %s", qPrintable(file))
                << file << QByteArray(R"({"version": 1,)") << "is damaged";
            QTest::addRow("newer %s", qPrintable(file))
                << file << QByteArray(R"({"version": 5})") << "newer Slidestar";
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
