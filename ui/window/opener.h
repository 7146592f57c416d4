#pragma once

#include "core/classroom/lesson/lesson.h"
#include "ui/jobs/job.h"
#include "ui/parts/photo/photo.h"
#include "ui/session/session.h"

#include <QMimeData>
#include <QWidget>

#include <variant>

namespace slidestar::ui {

/// Works out what was opened, dropped or pasted, and passes it on. What cannot be used changes nothing.
class Opener : public QObject {
    Q_OBJECT

public:
    /// What the command line says about the boards.
    struct Reading {
        std::optional<Shape> shape;
        std::optional<std::string> goal;
    };

    Opener(Session& session, QWidget* window);

    void openFile(const QString& path, const Reading& reading = {});
    void openText(const QString& text, const Reading& reading = {});
    void open(const QMimeData& data);

signals:
    void photoOpened(const slidestar::ui::Photo& photo);
    void scriptOpened(const QString& path);
    void valuesOpened(const QString& path);
    void folderOpened(const QString& path);
    /// The path is empty for one that has no file of its own.
    void lessonOpened(const slidestar::Lesson& lesson, const QString& path);
    void movesPasted(const QString& text);
    void boardsOpened(const std::shared_ptr<const slidestar::BoardList>& boards, const QString& path);

private:
    struct Boards {
        std::shared_ptr<const BoardList> list;
        Board goal;
        /// The same boards, unless they are too many.
        std::optional<Lesson> lesson = {};
        /// Those that a copied line names.
        Costs costs = {};
    };
    struct Moves {};
    struct Values {};
    using Found = std::variant<Boards, Moves, Values, Lesson>;

    /// For any thread. Throws InputError.
    [[nodiscard]] static Found examine(const QString& path, const QString& text, const Reading& reading,
                                       const Puzzle& puzzle, const Board& chosenGoal);
    void read(const QString& path, const QString& text, const Reading& reading);
    void openPicture(const PictureSource& source);
    void use(const Boards& found, const QString& path);

    Session& session_;
    QWidget* window_;
    Job reader_{this};
};

} // namespace slidestar::ui
