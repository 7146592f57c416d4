#include "ui/session/presets.h"

#include "core/classroom/lesson/lesson_text.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/read_board.h"

#include <QDir>
#include <QObject>

namespace slidestar::ui {

std::vector<Preset> presets() {
    std::vector<Preset> list;
    QString group;
    const auto add = [&](const QString& title, const char* board, std::optional<int> moves,
                         Goal goal = Goal::BlankLast) {
        list.push_back({group, title, Puzzle(readBoard(board), goal), moves});
    };

    group = QObject::tr("Trivial to impossible");
    add(QObject::tr("Trivial"), "1 2 3/4 5 6/7 8 0", 0);
    add(QObject::tr("Very easy"), "1 2 3/4 5 0/7 8 6", 1);
    add(QObject::tr("Easy"), "1 2 3/4 5 6/0 7 8", 2);
    add(QObject::tr("Doable"), "0 1 2/4 5 3/7 8 6", 4);
    add(QObject::tr("Hard"), "4 1 2/0 5 3/7 8 6", 5);
    add(QObject::tr("Very hard"), "1 2 3/6 0 4/5 7 8", 14);
    add(QObject::tr("Oh boy"), "8 7 1/6 0 2/5 4 3", 22);
    add(QObject::tr("Hardest A"), "8 6 7/2 5 4/3 0 1", 31);
    add(QObject::tr("Hardest B"), "6 4 7/8 5 0/3 2 1", 31);
    add(QObject::tr("Impossible"), "1 2 3/4 5 6/8 7 0", std::nullopt);

    group = QObject::tr("By depth");
    int depth = 0;
    for (const char* board : {"1 2 3/5 0 6/4 7 8", "1 3 6/5 0 2/4 7 8", "1 3 6/5 0 7/4 8 2",
                              "1 6 7/5 0 3/4 8 2", "7 1 2/4 8 5/6 3 0", "0 7 2/4 6 1/3 5 8"}) {
        depth += 4;
        add(QObject::tr("Depth %1").arg(depth), board, depth);
    }

    group = QObject::tr("To trace by hand");
    add(QObject::tr("Trace A"), "1 0 3/4 2 6/7 5 8", 3);
    add(QObject::tr("Trace B"), "1 2 3/4 0 6/7 5 8", 2);

    group = QObject::tr("Other goals");
    add(QObject::tr("Spiral, short"), "2 8 3/1 6 4/0 7 5", 6, Goal::Spiral);
    add(QObject::tr("Spiral, long"), "2 1 6/4 0 8/7 5 3", 18, Goal::Spiral);
    add(QObject::tr("Textbook, blank first"), "7 2 4/5 0 6/8 3 1", 26, Goal::BlankFirst);
    return list;
}

std::vector<Lesson> shippedLessons() {
    std::vector<Lesson> lessons;
    for (const QFileInfo& entry : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
        if (QFile file(entry.filePath()); file.open(QFile::ReadOnly)) {
            lessons.push_back(readLesson(file.readAll().toStdString()));
        }
    }
    return lessons;
}

} // namespace slidestar::ui
