#include "ui/window/opener.h"

#include "core/text/goal_text.h"
#include "core/text/move_text.h"
#include "core/text/pairs.h"
#include "ui/parts/board/picture.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/dialogs/questions.h"
#include "ui/text/wording.h"

#include <QDir>
#include <QUrl>

namespace slidestar::ui {

Opener::Opener(Session& session, QWidget* window) : QObject(window), session_(session), window_(window) {
    connect(&reader_, &Job::failed, &session, &Session::complain);
}

void Opener::openFile(const QString& path, const Reading& reading) {
    const QFileInfo file(path);
    if (file.suffix().toLower() == "lua") {
        emit scriptOpened(path);
    } else if (QDir::match(picturePatterns(), file.fileName()) || holdsPicture(path)) {
        emit pictureOpened(file.absoluteFilePath());
    } else {
        read(path, {}, reading);
    }
}

void Opener::openText(const QString& text, const Reading& reading) {
    if (!reading.shape && isMoveList(text.trimmed().toStdString())) {
        emit movesPasted(text);
        return;
    }
    read({}, text, reading);
}

void Opener::open(const QMimeData& data) {
    if (const QList<QUrl> urls = data.urls(); !urls.empty() && urls.front().isLocalFile()) {
        openFile(urls.front().toLocalFile());
    } else if (data.hasText()) {
        openText(data.text());
    } else {
        session_.complain(tr("That is neither text nor a file, so it holds no board."));
    }
}

void Opener::read(const QString& path, const QString& text, const Reading& reading) {
    using Found = std::optional<std::pair<std::shared_ptr<const BoardList>, Board>>; // nothing for moves
    const auto work = [path, text, reading, puzzle = session_.current.game().puzzle(),
                       chosen = session_.chosenGoal()](const Job::Link& /*link*/) -> Found {
        // Tiles' numbers are moves if they solve the game, or are legal and no board.
        const MoveReading moves = reading.shape
                                      ? MoveReading()
                                      : readMovesAnyWay(text.toStdString(), puzzle, MoveStyle::TileNumber);
        if (moves.usable() && puzzle.start().after(moves.moves) == puzzle.goal()) {
            return std::nullopt;
        }
        try {
            const std::shared_ptr<const BoardList> boards = readBoardSource(
                path, text, reading.shape,
                reading.goal.value_or(goalText(goalOnShape(chosen, reading.shape.value_or(chosen.shape())))));
            return std::pair(boards,
                             reading.goal ? readGoal(*reading.goal, (*boards)[0].board.shape()) : chosen);
        } catch (const InputError&) {
            if (moves.usable() || moves.moves.size() > longestMoveList) {
                return std::nullopt;
            }
            throw;
        }
    };
    reader_.start(work, [this, path, text](const Found& found) {
        if (found) {
            use(found->first, path, found->second);
        } else {
            emit movesPasted(text);
        }
    });
}

void Opener::use(const std::shared_ptr<const BoardList>& boards, const QString& path, const Board& goal) {
    const auto play = [this, boards, goal](std::size_t index) {
        const Puzzle puzzle = puzzleOf((*boards)[index], goal);
        if (boards->size() > 1) {
            session_.pick(puzzle);
        } else {
            session_.current.start(puzzle);
        }
        if (!(*boards)[index].goal && puzzle.shape() != goal.shape() && !standardGoalOf(goal)) {
            session_.inform(
                tr("Your goal was %1 and this board is %2, so the goal is now “%3”.")
                    .arg(shapeText(goal.shape()), shapeText(puzzle.shape()), titleOf(Goal::BlankLast)));
        } else if (boards->size() == 1 && !boards->note.empty()) {
            session_.inform(toQt(boards->note));
        }
    };
    if (boards->size() == 1) {
        play(0);
    } else {
        const auto pairUp = [this, boards, path, goal] {
            reader_.start(
                [boards](const Job::Link& /*link*/) {
                    return std::make_shared<const BoardList>(inPairs(*boards));
                },
                [this, path, goal](const std::shared_ptr<const BoardList>& pairs) {
                    use(pairs, path, goal);
                });
        };
        askWhichBoard(
            window_, boards, goal, play, [this, boards, path] { emit boardsOpened(boards, path); }, pairUp);
    }
}

} // namespace slidestar::ui
