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

/// Needs an application, of any kind.
void introduceApplication() {
    QCoreApplication::setApplicationName("slidestar");
    QCoreApplication::setApplicationVersion(SLIDESTAR_VERSION);
    installTranslation("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installTranslation("slidestar", QStandardPaths::locate(QStandardPaths::AppDataLocation, "translations",
                                                           QStandardPaths::LocateDirectory));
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

bool opensNoWindow(std::string_view flag) {
    return flag.starts_with("--print-board") || flag.starts_with("--help") || flag == "-h" || flag == "-?" ||
           flag == "--version" || flag == "-v";
}

/// A QApplication would abort where there is no display.
int runWithoutDisplay(int argc, char** argv) {
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    introduceApplication();
    QCommandLineParser parser;
    declareOptions(parser);
    const bool understood = parser.parse(QCoreApplication::arguments());
    if (parser.isSet("help") || parser.isSet("help-all")) {
        parser.showHelp();
    }
    if (parser.isSet("version")) {
        parser.showVersion();
    }
    if (!understood || !parser.positionalArguments().empty()) {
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
    if (std::any_of(argv + 1, argv + argc, opensNoWindow)) {
        return runWithoutDisplay(argc, argv);
    }
    const QApplication application(argc, argv);
    // Sliding by hover needs every corner that the pointer turns.
    QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
    // Qt has just adopted the user's locale, and Lua would follow it: a script must mean the same everywhere.
    for (const int category : {LC_NUMERIC, LC_COLLATE}) {
        std::setlocale(category, "C"); // NOLINT(concurrency-mt-unsafe): no job has started
    }
    QApplication::setDesktopFileName("org.slidestar.Slidestar");
    introduceApplication();

    QCommandLineParser parser;
    declareOptions(parser);
    parser.process(application);

    slidestar::ui::Session session;
    slidestar::ui::MainWindow window(session);
    window.show();
    window.openArguments(parser.positionalArguments().join(' '), parser.value("goal"), parser.value("size"));
    return QApplication::exec();
}
