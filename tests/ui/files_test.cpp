#include "core/storage/saved_game.h"
#include "tests/ui/desk.h"
#include "ui/parts/board/picture.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QDir>
#include <QImageWriter>

#include <thread>

namespace slidestar::test {

class FilesTest : public QObject {
    Q_OBJECT

    static QByteArray sample(const QString& name) {
        QFile file(TEST_DATA "/" + name);
        return file.open(QFile::ReadOnly) ? file.readAll() : throw std::runtime_error("no sample");
    }

    /// Red on the left, blue on the right.
    static QImage halves(int width, int height) {
        QImage image(width, height, QImage::Format_ARGB32);
        image.fill(Qt::red);
        QPainter(&image).fillRect(width / 2, 0, width, height, Qt::blue);
        return image;
    }

    static QColor colorOfCell(Desk& desk, int cell) {
        auto& view = desk.find<ui::PlayableBoard>();
        return view.grab().toImage().pixelColor(view.cellRect(cell).center());
    }

    static void finishDealtGame(Desk& desk) {
        desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
        desk.arrows("UL");
        desk.settle();
    }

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
                << file << QByteArray(R"({"version": 3})") << "newer Slidestar";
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
        finishDealtGame(desk);
        SAYS(desk.notice("Warning"), cause);
        desk.open();
        QCOMPARE(desk.notice("Warning"), "");
        QCOMPARE(desk.read(file + ".unreadable"), "from an earlier time");
        QCOMPARE(desk.read(file + ".unreadable-2"), contents);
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

    static void theHelpThatTheLastReleaseLeftOnIsTakenUpOnce() {
        Desk desk;
        desk.close();
        desk.write("config/slidestar/settings.ini", "[General]\nguidance=teach\nversion=1\n");
        desk.open();
        SAYS(desk.card(), "Stage");
        desk.open();
        QVERIFY(!desk.shows("Stage"));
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

    static void onlyGamesWithoutHelpSetRecords() {
        Desk desk;
        const auto games = [&] { return ui::RecordBook({}).readBest().best.at({"3x3", "easy"}).games; };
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

    static void enterBoardShowsThePicture() {
        Desk desk;
        QVERIFY(halves(90, 90).save(desk.path("mine.png")));
        desk.drop(desk.path("mine.png"));
        desk.click("Enter board…");
        auto& view = desk.find<ui::EditableBoard>();
        QCOMPARE(view.grab().toImage().pixelColor(view.cellRect(0).center()), Qt::red);
    }

    static void aRehearsedBoardSetsNoTime() {
        Desk desk;
        desk.session().current.start(Puzzle(readBoard("1 2 3/4 0 6/7 5 8")), "easy");
        desk.arrows("U");
        desk.click("Restart");
        desk.arrows("UL");
        desk.settle();
        SAYS(desk.card(), "Your fewest moves! A board that you have tried before sets no best time.");
        QVERIFY(ui::RecordBook({}).readBest().best.at({"3x3", "easy"}) ==
                BestGames::Best(std::nullopt, 2, 1));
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
            ui::RecordBook book([](const QString& warning) { qFatal("%s", qPrintable(warning)); });
            Game game(Puzzle(readBoard("1 2/0 3")));
            game.play(Move::Left);
            for (int count = 0; count < 10; ++count) {
                book.addToBest({game.puzzle(), "easy", game.moves(), 5});
            }
        };
        {
            const std::jthread other(finishMany);
            finishMany();
        }
        QCOMPARE(ui::RecordBook({}).readBest().best.at({"2x2", "easy"}).games, 20);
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

    static void aPictureIsCroppedAndCutByTheGoal() {
        Desk desk;
        desk.menu("Reduced motion");
        desk.paste("0 3/2 1");
        QImage wide(400, 100, QImage::Format_ARGB32);
        wide.fill(Qt::green);
        QImage middle = halves(100, 100);
        for (int x = 0; x < 50; ++x) {
            for (int y = 50; y < 100; ++y) {
                middle.setPixelColor(x, y, Qt::transparent);
            }
        }
        QPainter painter(&wide);
        painter.setCompositionMode(QPainter::CompositionMode_Source);
        painter.drawImage(150, 0, middle);
        QVERIFY(wide.save(desk.path("wide.png")));
        desk.drop(desk.path("wide.png"));
        QCOMPARE(colorOfCell(desk, 3), Qt::red);
        QCOMPARE(colorOfCell(desk, 2), Qt::blue);
        QVERIFY(colorOfCell(desk, 1).lightness() > 200); // a light ground for a dark picture
        QCOMPARE(colorOfCell(desk, 0), ui::colors().tray);
        desk.paste("1 2/3 0");
        QCOMPARE(colorOfCell(desk, 3), Qt::blue);
    }

    static void piecesThatLookAlikeAreFound() {
        QImage picture(90, 90, QImage::Format_ARGB32);
        picture.fill(Qt::transparent);
        QPainter(&picture).fillRect(0, 0, 20, 20, Qt::white);
        const Desk desk;
        QVERIFY(picture.save(desk.path("white.png")));
        const QImage loaded = ui::loadPicture(desk.path("white.png"));
        QVERIFY(loaded.pixelColor(80, 80).lightness() < 100);
        QVERIFY(ui::lookAlikes(loaded, {3, 3}, 8) ==
                std::vector({false, true, true, true, true, true, true, true, false}));
        for (const ui::BuiltinPicture& each : ui::builtinPictures()) {
            QCOMPARE(std::ranges::count(ui::lookAlikes(ui::loadPicture(each.path), {4, 4}, 15), true), 0);
        }
    }

    static void aListOfProblemsIsNoPicture() {
        Desk desk;
        desk.drop(desk.write("problems", "P1\n1 2 3\n4 0 6\n7 5 8\n"));
        QCOMPARE(desk.board(), "1 2 3/4 0 6/7 5 8");
    }

    static void exifOrientationIsRespected() {
        const Desk desk;
        QBuffer jpeg;
        QVERIFY(halves(64, 32).save(&jpeg, "jpeg"));
        // An EXIF segment with one entry: orientation 6, a quarter turn clockwise.
        const QByteArray exif =
            QByteArray::fromHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
        const QImage upright =
            ui::loadPicture(desk.write("turned.jpg", jpeg.data().left(2) + exif + jpeg.data().mid(2)));
        QCOMPARE(upright.size(), QSize(32, 64));
        QCOMPARE_GT(upright.pixelColor(16, 8).red(), 200);
        QCOMPARE_GT(upright.pixelColor(16, 56).blue(), 200);
    }

    static void aBadPictureIsRefusedAndTheGameGoesOn_data() {
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<QString>("cause");
        QBuffer png;
        QVERIFY(halves(300, 300).save(&png, "png"));
        QTest::newRow("text") << QByteArray("not a picture") << "is not a picture";
        QTest::newRow("empty") << QByteArray() << "is not a picture";
        QTest::newRow("huge") << QByteArray("P6 10001 10000 255\n") << "the limit is 100 megapixels";
        QTest::newRow("cut short") << png.data().left(png.data().size() / 2) << "is damaged";
    }
    static void aBadPictureIsRefusedAndTheGameGoesOn() {
        QFETCH(QByteArray, contents);
        QFETCH(QString, cause);
        Desk desk;
        desk.menu("Balloons");
        desk.settle();
        desk.drop(desk.write("bad.png", contents));
        SAYS(desk.notice(), cause);
        QCOMPARE(desk.session().settings.get(ui::setting::picture), ":/pictures/balloons.svg");
        desk.arrows("U");
        QCOMPARE(desk.text("Moves"), "1");
    }

    static void aMovedPictureFallsBackToNumbers() {
        Desk desk;
        QVERIFY(halves(90, 90).save(desk.path("mine.png")));
        desk.drop(desk.path("mine.png"));
        desk.open();
        QCOMPARE(colorOfCell(desk, 0), Qt::red);
        QVERIFY(QFile::remove(desk.path("mine.png")));
        desk.open();
        SAYS(desk.notice("Warning"), "mine.png cannot be found. The tiles show numbers instead.");
        QVERIFY(colorOfCell(desk, 0) != Qt::red);
    }

    static void everyBuiltInPictureLoads() {
        for (const ui::BuiltinPicture& picture : ui::builtinPictures()) {
            QCOMPARE(ui::loadPicture(picture.path).size(), QSize(2400, 2400));
        }
    }
};

SLIDESTAR_SUITE(FilesTest)

} // namespace slidestar::test

#include "files_test.moc"
