#include "tests/ui/desk.h"
#include "ui/parts/board/picture.h"
#include "ui/theme/theme.h"

#include <QBuffer>

namespace slidestar::test {

class PictureTest : public QObject {
    Q_OBJECT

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

    static void putOnTheTiles(Desk& desk, const QString& name) {
        desk.drop(desk.path(name));
        desk.click("Put it on the tiles");
        desk.settle();
    }

private slots:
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
        putOnTheTiles(desk, "wide.png");
        QCOMPARE(colorOfCell(desk, 3), Qt::red);
        QCOMPARE(colorOfCell(desk, 2), Qt::blue);
        QVERIFY(colorOfCell(desk, 1).lightness() > 200); // a light ground for a dark picture
        QCOMPARE(colorOfCell(desk, 0), ui::colors().tray);
        desk.paste("1 2/3 0");
        QCOMPARE(colorOfCell(desk, 3), Qt::blue);
    }

    static void enterBoardShowsThePicture() {
        Desk desk;
        QVERIFY(halves(90, 90).save(desk.path("mine.png")));
        putOnTheTiles(desk, "mine.png");
        desk.click("Enter board…");
        auto& view = desk.find<ui::EditableBoard>();
        QCOMPARE(view.grab().toImage().pixelColor(view.cellRect(0).center()), Qt::red);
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
        QBuffer jpeg;
        QVERIFY(halves(900, 900).save(&jpeg, "jpeg"));
        QTest::newRow("photo cut short") << jpeg.data().left(jpeg.data().size() * 3 / 4) << "is damaged";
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
        putOnTheTiles(desk, "mine.png");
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

SLIDESTAR_SUITE(PictureTest)

} // namespace slidestar::test

#include "picture_test.moc"
