#include "app/desktop/print_board.h"

#include "core/puzzle/notation.h"
#include "core/reading/pictures/fragments.h"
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

/// There is at least one. Throws InputError.
std::vector<vision::SeenBoard> boardsFor(const PrintRequest& request) {
    const std::optional<Shape> shape =
        request.size.isEmpty() ? std::nullopt : std::optional(readShape(request.size.toStdString()));
    if (request.like.isEmpty()) {
        std::vector<vision::SeenBoard> boards = ui::readPhoto(request.picture).boards;
        std::erase_if(boards,
                      [&](const vision::SeenBoard& seen) { return shape && seen.board.shape() != shape; });
        if (boards.empty()) {
            throw printFault(
                QObject::tr("No numbered board was found. In the window, you can place its corners."));
        }
        return boards;
    }
    if (!shape) {
        throw printFault(QObject::tr("--like needs --size, such as 5x5."));
    }
    const Board goal = readGoal(request.goal.isEmpty() ? goalName(Goal::BlankLast)
                                                       : goalArgument(request.goal.toStdString()),
                                *shape);
    const std::shared_ptr<const vision::Pyramid> puzzle = ui::loadPhoto(request.picture).pixels;
    const std::shared_ptr<const vision::Pyramid> finished = ui::loadPhoto(request.like).pixels;
    if (const auto seen = vision::readFragments({*puzzle, puzzle->level(0).corners()},
                                                {*finished, finished->level(0).corners()}, goal)) {
        return {*seen};
    }
    throw printFault(QObject::tr("The tiles do not match the pieces of the finished picture. Check the size, "
                                 "and crop both to the tiles, or place their corners in the window."));
}

} // namespace

int printBoards(const PrintRequest& request) try {
    bool sure = true;
    int number = 0;
    for (const vision::SeenBoard& seen : boardsFor(request)) {
        if (os::write(os::Stream::Output, toText(seen.board) + '\n')) {
            throw printFault(QObject::tr("The output could not be written."));
        }
        ++number;
        if (!seen.doubts.empty()) {
            const QString doubts = QObject::tr("Board %1. %2").arg(number).arg(ui::doubtsText(seen));
            std::ignore = os::write(os::Stream::Errors, doubts.toStdString() + '\n');
            sure = false;
        }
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
