#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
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

} // namespace

int main(int argc, char** argv) {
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
    parser.setApplicationDescription(QObject::tr("A sliding-puzzle game with an optimal solver."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("board", QObject::tr("A board such as \"8 6 7/2 5 4/3 0 1\", or a file."),
                                 "[BOARD | FILE]");
    parser.addOptions(
        {{"goal", QObject::tr("blank-last, blank-first, spiral, a board, or a file with one."), "GOAL"},
         {"size", QObject::tr("Rows by columns, such as 3x4."), "RxC"}});
    parser.process(application);

    slidestar::ui::Session session;
    slidestar::ui::MainWindow window(session);
    window.show();
    window.openArguments(parser.positionalArguments().join(' '), parser.value("goal"), parser.value("size"));
    return QApplication::exec();
}
