#pragma once

#include "core/classroom/lesson/lesson.h"
#include "ui/session/draft.h"

#include <QObject>

namespace slidestar::ui {

/// The lesson that is open, if any. Until its changes are saved or dropped, a copy of it is kept in the data
/// folder, from which the next window takes up the latest.
class OpenLesson : public QObject {
    Q_OBJECT

public:
    OpenLesson(SaveQueue& saves, const Warn& warn);

    /// It has no steps if none is open.
    [[nodiscard]] const Lesson& lesson() const { return lesson_; }
    [[nodiscard]] bool isOpen() const { return !lesson_.steps.empty(); }
    /// Empty until it has a file of its own.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool modified() const { return modified_; }
    /// The step that was last shown.
    [[nodiscard]] std::optional<std::size_t> current() const { return current_; }

    /// The unsaved lessons of other windows, open or ended; the latest first.
    [[nodiscard]] std::vector<SharedFolder::File> othersUnsaved() const { return draft_.others(); }
    /// Opens one of them. If the lesson that was open has changes, it takes its place among them.
    void takeUp(const SharedFolder::File& unsaved);

    /// Drops any changes.
    void open(Lesson lesson, const QString& path = {});
    void close() { open({}); }
    /// Makes it the current step. Throws InputError.
    void add(const LessonStep& step);
    void edit(Lesson edited, std::optional<std::size_t> current);
    void setCurrent(std::size_t step);
    /// Whether its file was written by hand with comments, which a lesson does not keep.
    [[nodiscard]] bool wouldLoseComments() const;
    /// Atomically. Throws WriteError.
    void saveAs(const QString& path);

signals:
    void changed();

private:
    void setModified(bool modified);

    Draft draft_;
    Lesson lesson_;
    QString path_;
    bool modified_ = false;
    std::optional<std::size_t> current_;
};

/// Reads a lesson that the program keeps for itself. Throws as a SharedFolder::Parse does.
Lesson readKeptLesson(const SharedFolder::File& file);

} // namespace slidestar::ui
