#include "app/desktop/print_board.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QImageReader>
#include <QLibraryInfo>
#include <QStandardPaths>
#include <QTranslator>

#include <clocale>

namespace {

void installTranslation(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(QLocale(), name, "_", folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

void declareOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription(QObject::tr("A sliding-puzzle game with an optimal solver."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("board", QObject::tr("A board such as \"8 6 7/2 5 4/3 0 1\", or a file."),
                                 "[BOARD | FILE]");
    parser.addOptions(
        {{"goal", QObject::tr("blank-last, blank-first, spiral, a board, or a file with one."), "GOAL"},
         {"size", QObject::tr("Rows by columns, such as 3x4."), "RxC"},
         {"print-board", QObject::tr("Print each board in a screenshot or a photo, and open no window."),
          "PICTURE"},
         {"like",
          QObject::tr("With --print-board and --size: the finished picture, if the tiles are its pieces."),
          "FINISHED"}});
}

/// It needs no display.
int runPrintBoard(int argc, char** argv) {
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    QCommandLineParser parser;
    declareOptions(parser);
    if (!parser.parse(QCoreApplication::arguments()) || !parser.positionalArguments().empty()) {
        const QString fault = parser.errorText().isEmpty() ? QObject::tr("--print-board takes one picture.")
                                                           : parser.errorText();
        return slidestar::refuse(fault.toStdString());
    }
    const slidestar::PrintRequest request{parser.value("print-board"), parser.value("like"),
                                          parser.value("size"), parser.value("goal")};
    const auto isDrawing = [](const QString& path) {
        return QFileInfo(path).isFile() && QImageReader::imageFormat(path).startsWith("svg");
    };
    if (isDrawing(request.picture) || isDrawing(request.like)) { // whose text needs fonts
        application.reset();
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application = std::make_unique<QGuiApplication>(argc, argv);
    }
    return slidestar::printBoards(request);
}

} // namespace

int main(int argc, char** argv) {
    if (std::any_of(argv + 1, argv + argc,
                    [](std::string_view word) { return word.starts_with("--print-board"); })) {
        return runPrintBoard(argc, argv);
    }
    const QApplication application(argc, argv);
    // Sliding by hover needs every corner that the pointer turns.
    QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
    // Qt has just adopted the user's locale, and Lua would follow it: a script must mean the same everywhere.
    for (const int category : {LC_NUMERIC, LC_COLLATE}) {
        std::setlocale(category, "C"); // NOLINT(concurrency-mt-unsafe): no job has started
    }
    QApplication::setApplicationName("slidestar");
    QApplication::setApplicationVersion(SLIDESTAR_VERSION);
    QApplication::setDesktopFileName("org.slidestar.Slidestar");
    installTranslation("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installTranslation("slidestar", QStandardPaths::locate(QStandardPaths::AppDataLocation, "translations",
                                                           QStandardPaths::LocateDirectory));

    QCommandLineParser parser;
    declareOptions(parser);
    parser.process(application);

    slidestar::ui::Session session;
    slidestar::ui::MainWindow window(session);
    window.show();
    window.openArguments(parser.positionalArguments().join(' '), parser.value("goal"), parser.value("size"));
    return QApplication::exec();
}
