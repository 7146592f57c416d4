#include "ui/parts/dialogs/board_text.h"

#include "core/text/board_reader.h"
#include "core/text/goal_text.h"
#include "ui/session/data_file.h"
#include "ui/text/wording.h"

#include <QFileInfo>

namespace slidestar::ui {

std::shared_ptr<const BoardList> readBoardSource(const QString& path, const QString& text,
                                                 std::optional<Shape> shape, const std::string& goal) {
    try {
        const std::string bytes =
            path.isEmpty() ? text.toStdString() : readFile(toPath(path), boardFileLimit);
        return std::make_shared<const BoardList>(readBoards(bytes, shape, goal));
    } catch (const InputError& error) {
        const QString source = path.isEmpty() ? QObject::tr("that text") : QFileInfo(path).fileName();
        throw InputError(
            QObject::tr("No board can be read from %1: %2").arg(source, toQt(error.what())).toStdString());
    }
}

bool mayBePairs(const BoardList& boards) {
    return boards.size() % 2 == 0 && !boards[0].goal;
}

QString noteOf(const BoardList& boards) {
    return toQt(boards.note).replace("give --pairs", QObject::tr("press “Take as pairs”"));
}

Board goalOnShape(const Board& goal, Shape shape) {
    return goal.shape() == shape ? goal : goalBoard(standardGoalOf(goal).value_or(Goal::BlankLast), shape);
}

Puzzle puzzleOf(const BoardList::Entry& entry, const Board& chosenGoal) {
    return {entry.board, entry.goal.value_or(goalOnShape(chosenGoal, entry.board.shape()))};
}

} // namespace slidestar::ui
