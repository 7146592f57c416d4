#include "tests/ui/desk.h"
#include "ui/pages/play/board_slides.h"
#include "ui/parts/charts/heat_map_art.h"
#include "ui/theme/theme.h"

namespace slidestar::test {

/// What is painted looks the same in the window and in an SVG file, which has no clips.
class PaintingTest : public QObject {
    Q_OBJECT

    static QImage renderedSvg(const ui::Drawing& drawing) {
        return QImage::fromData(QByteArray::fromStdString(ui::toSvg(drawing, {})), "svg");
    }

    /// How many pixels have this colour in one image and not in the other.
    static int pixelsLost(const QImage& before, const QImage& after, const QColor& color) {
        int lost = 0;
        for (int y = 0; y < before.height(); ++y) {
            for (int x = 0; x < before.width(); ++x) {
                lost += before.pixel(x, y) == color.rgb() && after.pixel(x, y) != color.rgb() ? 1 : 0;
            }
        }
        return lost;
    }

    static Puzzle farFromHome() {
        return {readBoard("15 14 13 12/11 10 9 8/7 6 5 4/3 1 2 0"), goalBoard(Goal::BlankLast, {4, 4})};
    }

    static ui::Drawing withEuclidean() {
        return ui::boardSlides(farFromHome(), {}, {{}, Method{.heuristic = "euclidean"}}).at(0);
    }

private slots:
    static void noArrowCrossesADigitInAnSvg() {
        const Desk desk;
        const ui::Drawing arrows = withEuclidean();
        const QImage plain = renderedSvg({arrows.size, ui::boardSlides(farFromHome(), {}, {}).at(0).paint});
        const QImage drawn = renderedSvg(arrows);
        QCOMPARE_GT(pixelsLost(plain, drawn, ui::colors().tile), 1000);
        QCOMPARE(pixelsLost(plain, drawn, ui::colors().text), 0);
    }

    static void noArrowCrossesADigitInTheWindow() {
        Desk desk;
        desk.menu("Reduced motion");
        desk.session().current.start(farFromHome());
        desk.choose("Heuristic", "Euclidean");
        desk.click("Draw the heuristic on the board");
        desk.settle();
        ui::BoardView view(farFromHome());
        for (const int side : {200, 300, 600}) {
            view.resize(side, side);
            view.setParts({});
            const QImage plain = view.grab().toImage();
            view.setParts(desk.find<ui::PlayableBoard>().parts());
            const QImage drawn = view.grab().toImage();
            QCOMPARE_GT(pixelsLost(plain, drawn, ui::colors().tile), 500);
            QCOMPARE(pixelsLost(plain, drawn, ui::colors().text), 0);
        }
    }

    static void aLongSumFitsBelowItsBoard() {
        const Desk desk;
        const QImage image = ui::toImage(withEuclidean(), {});
        const QRect end(0, image.height() - 60, image.width() / 20, 60);
        const QImage leftEnd = image.copy(end);
        QImage blank = leftEnd;
        blank.fill(ui::colors().surface);
        QCOMPARE(leftEnd, blank);
        QVERIFY(image.copy(end.translated(image.width() / 2, 0)) != blank);
    }

    static void aHeatMapsLineEndsAtItsEdgeInAnSvg() {
        const Desk desk;
        const auto chart = [](std::optional<QLineF> line) {
            const auto paint = [line](QPainter& painter) {
                const ui::HeatAxes axes{.xTitle = "x", .yTitle = "y", .width = 20, .height = 5, .line = line};
                ui::paintHeatMap(painter, {0, 100, 300, 200}, {}, axes, Qt::red);
            };
            return renderedSvg({{300, 300}, paint});
        };
        const QImage plain = chart({});
        const QImage lined = chart(QLineF(0, 0, 20, 20));
        QCOMPARE_GT(pixelsLost(plain, lined, ui::colors().window), 100);
        QCOMPARE(lined.copy(0, 0, 300, 100), plain.copy(0, 0, 300, 100));
    }

    static void everyFontOfAnSvgHasAFallback() {
        const Desk desk;
        const QString svg =
            QString::fromStdString(ui::toSvg(ui::boardSlides(farFromHome(), {}, {}).at(0), {}));
        QCOMPARE_GT(svg.count("font-family="), 15);
        QCOMPARE(svg.count(", sans-serif\""), svg.count("font-family="));
    }
};

SLIDESTAR_SUITE(PaintingTest)

} // namespace slidestar::test

#include "painting_test.moc"
