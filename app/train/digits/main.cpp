#include "app/train/command.h"
#include "app/train/digits/digit_trainer.h"
#include "core/system/deadline.h"
#include "core/system/strings.h"

#include <QDirIterator>
#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>
#include <QRawFont>

namespace {

using namespace slidestar;
using training::Glyph;

/// Nothing if the font lacks a character.
std::optional<training::Font> fontIn(const QString& file, std::size_t group) {
    const QRawFont raw(file, 100, QFont::PreferNoHinting);
    const QList<quint32> indexes = raw.isValid() ? raw.glyphIndexesForString(QLatin1StringView(
                                                       training::alphabet.data(), training::alphabet.size()))
                                                 : QList<quint32>();
    if (indexes.empty() || indexes.contains(0) || raw.pathForGlyph(indexes[8]).boundingRect().isEmpty()) {
        return std::nullopt;
    }
    const QRectF eight = raw.pathForGlyph(indexes[8]).boundingRect();
    training::Font font{{}, group};
    for (const quint32 index : indexes) {
        const double advance = raw.advancesForGlyphIndexes({index}).front().x();
        QImage image(Glyph::side, Glyph::side, QImage::Format_Alpha8);
        image.fill(0);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(Glyph::side / 2.0, Glyph::side / 2.0);
        painter.scale(Glyph::unit / eight.height(), Glyph::unit / eight.height());
        painter.translate(-advance / 2, -eight.center().y());
        painter.fillPath(raw.pathForGlyph(index), Qt::black);
        painter.end();
        font.glyphs.emplace_back(std::vector(image.constBits(), image.constBits() + image.sizeInBytes()),
                                 advance / eight.height());
    }
    return font;
}

/// Each folder in this one is a group.
std::vector<training::Font> fontsIn(const QDir& folder) {
    std::vector<training::Font> fonts;
    std::size_t group = 0;
    for (const QFileInfo& each : folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
        QStringList files;
        for (QDirIterator found(each.filePath(), {"*.ttf", "*.otf"}, QDir::Files | QDir::NoSymLinks,
                                QDirIterator::Subdirectories);
             found.hasNext();) {
            files << found.next();
        }
        files.sort();
        for (const QString& file : files) {
            if (std::optional<training::Font> font = fontIn(file, group)) {
                fonts.push_back(std::move(*font));
            }
        }
        ++group;
    }
    training::keepLegible(fonts);
    return fonts;
}

} // namespace

int main(int argc, char** argv) {
    training::DigitPlan plan;
    std::string folder;
    CLI::App app("Teaches the network that reads the numbers in a picture, from examples of its own drawing.",
                 "slidestar-train-digits");
    app.add_option("--fonts", folder, "A folder with a folder for each group of fonts")
        ->required()
        ->check(CLI::ExistingDirectory);
    return training::runTrainer(app, argc, argv, plan, "resources/digit-weights.inc", [&] {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        const QGuiApplication application(argc, argv);
        std::vector<training::Font> fonts = fontsIn(QString::fromStdString(folder));
        if (fonts.empty()) {
            throw InputError("there is no font with digits in a folder in " + folder);
        }
        training::tell(counted(fonts.size(), "font"));
        const Stopwatch watch;
        const vision::NetworkWeights weights = training::trainDigits(
            training::ExampleGenerator(std::move(fonts)), plan, [&](int round, double wrong) {
                training::tell("round ", round, " of ", plan.rounds, ", ", static_cast<int>(watch.seconds()),
                               " s: ", std::lround(1000 * wrong), " of 1000 examples are misread");
            });
        return training::digitWeightsFile(weights, plan);
    });
}
