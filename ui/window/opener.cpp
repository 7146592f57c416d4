#include "ui/window/opener.h"

#include "core/classroom/lesson/lesson_text.h"
#include "core/comparison/script/value_file.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/move_text.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/dialogs/questions.h"
#include "ui/text/wording.h"

#include <QFileInfo>
#include <QUrl>

namespace slidestar::ui {

Opener::Opener(Session& session, QWidget* window) : QObject(window), session_(session), window_(window) {}

void Opener::openFile(const QString& path, const Reading& reading) {
    const QFileInfo file(path);
    if (file.isDir()) {
        emit folderOpened(path);
    } else if (file.suffix().toLower() == "lua") {
        emit scriptOpened(path);
    } else if (isPicture(path)) {
        openPicture(path);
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
    } else if (const std::optional<PictureSource> picture = pictureIn(data)) {
        openPicture(*picture);
    } else if (data.hasText()) {
        openText(data.text());
    } else {
        session_.complain(tr("That is neither text, a picture nor a file, so it holds no board."));
    }
}

void Opener::openPicture(const PictureSource& source) {
    session_.inform(tr("Reading the picture…"));
    reader_.start([source](const Job::Link& link) { return readPhoto(source, link.stop); },
                  [this](const Photo& photo) { emit photoOpened(photo); });
}

Opener::Found Opener::examine(const QString& path, const QString& text, const Reading& reading,
                              const Puzzle& puzzle, const Board& chosenGoal) {
    const QFileInfo file(path);
    const std::string bytes = bytesOfSource(path, text);
    if (isLesson(bytes) || file.suffix().toLower() == "toml") {
        try {
            return readLesson(bytes, toPath(file.path()));
        } catch (const InputError& error) {
            throw InputError(tr("The lesson %1 cannot be opened: %2")
                                 .arg(file.fileName(), toQt(error.what()))
                                 .simplified()
                                 .toStdString());
        }
    }
    if (!path.isEmpty() && looksLikeValues(bytes)) {
        return Values();
    }
    // Tiles' numbers are moves if they solve the game, or are legal and no board.
    const MoveReading moves =
        reading.shape ? MoveReading() : readMovesAnyWay(text.toStdString(), puzzle, MoveStyle::TileNumber);
    if (moves.usable() && puzzle.start().after(moves.moves) == puzzle.goal()) {
        return Moves();
    }
    try {
        const std::shared_ptr<const BoardList> list =
            readBoardSource(path, bytes, reading.shape,
                            reading.goal.value_or(goalText(
                                goalOnShape(chosenGoal, reading.shape.value_or(chosenGoal.shape())))));
        Boards boards{list,
                      reading.goal ? readGoal(*reading.goal, (*list)[0].board.shape()) : chosenGoal,
                      {},
                      list->costs};
        list->costs.requireFit((*list)[0].board.shape());
        if (list->size() > 1 && list->size() <= Lesson::mostSteps) {
            boards.lesson = lessonOfBoards(*list, decodeText(bytes), boards.goal);
        }
        return boards;
    } catch (const InputError&) {
        if (moves.usable() || moves.moves.size() > longestMoveList) {
            return Moves();
        }
        throw;
    }
}

void Opener::read(const QString& path, const QString& text, const Reading& reading) {
    const auto work = [path, text, reading, puzzle = session_.current.game().puzzle(),
                       goal = session_.chosenGoal()](const Job::Link& /*link*/) {
        return examine(path, text, reading, puzzle, goal);
    };
    reader_.start(work, [this, path, text](const Found& found) {
        if (const auto* boards = std::get_if<Boards>(&found)) {
            use(*boards, path);
        } else if (const auto* lesson = std::get_if<Lesson>(&found)) {
            emit lessonOpened(*lesson, path.isEmpty() ? path : QFileInfo(path).absoluteFilePath());
        } else if (std::holds_alternative<Values>(found)) {
            emit valuesOpened(path);
        } else {
            emit movesPasted(text);
        }
    });
}

void Opener::use(const Boards& found, const QString& path) {
    const std::shared_ptr<const BoardList> boards = found.list;
    const Board goal = found.goal;
    const auto play = [this, boards, goal, costs = found.costs](std::size_t index) {
        const Puzzle puzzle = puzzleOf((*boards)[index], goal);
        if (boards->size() > 1) {
            session_.pick(puzzle);
        } else {
            session_.current.start(puzzle.with(costs));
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
        return;
    }
    const auto titled = [](const LessonStep& step) { return !step.title.empty(); };
    if (found.lesson && !path.isEmpty() && !boards->looksLikePairs &&
        std::ranges::all_of(found.lesson->steps, titled)) {
        emit lessonOpened(*found.lesson, {});
        return;
    }
    std::vector<Message::Offer> others;
    if (mayBePairs(*boards)) {
        others.push_back({tr("Take as pairs"), [this, boards, path, goal] {
                              reader_.start(
                                  [boards, goal](const Job::Link& /*link*/) {
                                      return Boards{std::make_shared<const BoardList>(inPairs(*boards)),
                                                    goal};
                                  },
                                  [this, path](const Boards& pairs) { use(pairs, path); });
                          }});
    }
    if (found.lesson) {
        others.push_back(
            {tr("Open as a lesson"), [this, lesson = *found.lesson] { emit lessonOpened(lesson, {}); }});
    }
    others.push_back(
        {tr("Send all to Experiment"), [this, boards, path] { emit boardsOpened(boards, path); }});
    askWhichBoard(window_, boards, goal, play, others);
}

} // namespace slidestar::ui
