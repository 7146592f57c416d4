#include "app/desktop/print_board.h"

#include "core/puzzle/notation.h"
#include "core/reading/text/goal_text.h"
#include "core/system/os.h"
#include "ui/parts/photo/photo.h"

#include <QObject>

#include <tuple>

namespace slidestar {

namespace {

InputError printFault(const QString& words) {
    return InputError{words.toStdString()};
}

void tellUser(const QString& words) {
    std::ignore = os::write(os::Stream::Errors, words.toStdString() + '\n');
}

/// There is at least one. Throws InputError.
vision::SeenBoards boardsFor(const PrintRequest& request) {
    const std::optional<Shape> shape =
        request.size.isEmpty() ? std::nullopt : std::optional(readShape(request.size.toStdString()));
    if (request.like.isEmpty()) {
        vision::SeenBoards found = ui::readPhoto(request.picture).seen;
        const auto isUnwanted = [&](const vision::SeenBoard& seen) {
            return shape && seen.board.shape() != shape;
        };
        for (const vision::SeenBoard& seen : found.boards) { // a board in doubt may be of the wanted size
            found.incomplete = found.incomplete || (isUnwanted(seen) && !seen.doubts.empty());
        }
        std::erase_if(found.boards, isUnwanted);
        if (found.boards.empty()) {
            throw printFault(
                QObject::tr("No numbered board was found. In the window, you can place its corners."));
        }
        return found;
    }
    if (!shape) {
        throw printFault(QObject::tr("--like needs --size, such as 5x5."));
    }
    const Board goal = readGoal(request.goal.isEmpty() ? goalName(Goal::BlankLast)
                                                       : goalArgument(request.goal.toStdString()),
                                *shape);
    const std::shared_ptr<const vision::Pyramid> puzzle = ui::loadPhoto(request.picture).pixels;
    const std::shared_ptr<const vision::Pyramid> finished = ui::loadPhoto(request.like).pixels;
    if (const auto seen = vision::readPieces({*puzzle, puzzle->level(0).corners()},
                                             {*finished, finished->level(0).corners()}, goal)) {
        return {.boards = {*seen}};
    }
    throw printFault(QObject::tr("The tiles do not match the pieces of the finished picture. Check the size, "
                                 "and crop both to the tiles, or place their corners in the window."));
}

} // namespace

int printBoards(const PrintRequest& request) try {
    const vision::SeenBoards found = boardsFor(request);
    bool sure = !found.incomplete;
    int number = 0;
    for (const vision::SeenBoard& seen : found.boards) {
        if (os::write(os::Stream::Output, toText(seen.board) + '\n')) {
            throw printFault(QObject::tr("The output could not be written."));
        }
        ++number;
        if (seen.countsFromZero) {
            tellUser(QObject::tr("Board %1. %2").arg(number).arg(ui::countsFromZeroText()));
        }
        if (!seen.doubts.empty()) {
            tellUser(QObject::tr("Board %1. %2").arg(number).arg(ui::doubtsText(seen)));
            sure = false;
        }
    }
    if (found.incomplete) {
        tellUser(ui::incompleteText());
    }
    return sure ? 0 : 1;
} catch (const InputError& error) {
    return refuse(error.what());
}

int refuse(const std::string& cause) {
    std::ignore = os::write(os::Stream::Errors, "slidestar: " + cause + '\n');
    return 2;
}

} // namespace slidestar
