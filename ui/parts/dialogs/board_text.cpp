#include "ui/parts/dialogs/board_text.h"

#include "core/reading/text/board_reader.h"
#include "core/reading/text/goal_text.h"
#include "ui/session/data_file.h"
#include "ui/text/wording.h"

#include <QFileInfo>

namespace slidestar::ui {

namespace {

[[noreturn]] void refuseSource(const QString& path, const InputError& error) {
    const QString source = path.isEmpty() ? QObject::tr("that text") : QFileInfo(path).fileName();
    throw InputError(
        QObject::tr("No board can be read from %1: %2").arg(source, toQt(error.what())).toStdString());
}

} // namespace

std::string bytesOfSource(const QString& path, const QString& text) try {
    return path.isEmpty() ? text.toStdString() : readFile(toPath(path), boardFileLimit);
} catch (const InputError& error) {
    refuseSource(path, error);
}

std::shared_ptr<const BoardList> readBoardSource(const QString& path, std::string_view bytes,
                                                 std::optional<Shape> shape, const std::string& goal) try {
    return std::make_shared<const BoardList>(readBoards(bytes, shape, goal));
} catch (const InputError& error) {
    refuseSource(path, error);
}

bool mayBePairs(const BoardList& boards) {
    return boards.size() % 2 == 0 && !boards[0].goal;
}

QString noteOf(const BoardList& boards) {
    return toQt(boards.note).replace("give --pairs", QObject::tr("press “Take as pairs”"));
}

} // namespace slidestar::ui
