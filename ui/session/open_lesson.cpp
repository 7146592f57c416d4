#include "ui/session/open_lesson.h"

#include "core/classroom/lesson/lesson_text.h"
#include "core/system/strings.h"

namespace slidestar::ui {

Lesson readKeptLesson(const SharedFolder::File& file) try {
    return readLesson(file.bytes);
} catch (const InputError& error) {
    throw InputError(concat("cannot be read (", error.what(), ")"));
}

OpenLesson::OpenLesson(SaveQueue& saves, const Warn& warn)
    : draft_(saves, {"unsaved-lessons/*.toml", {"unsaved-lesson.toml"}, warn}, readKeptLesson) {
    if (const std::vector<SharedFolder::File> unsaved = othersUnsaved(); !unsaved.empty()) {
        takeUp(unsaved.front());
    }
}

void OpenLesson::takeUp(const SharedFolder::File& unsaved) {
    if (draft_.takeUp(unsaved)) {
        lesson_ = readKeptLesson(unsaved);
        path_.clear();
        current_.reset();
        modified_ = true;
        emit changed();
    }
}

void OpenLesson::open(Lesson lesson, const QString& path) {
    lesson_ = std::move(lesson);
    path_ = path;
    current_.reset();
    setModified(false);
}

void OpenLesson::add(const LessonStep& step) {
    lesson_.add(step);
    current_ = lesson_.steps.size() - 1;
    setModified(true);
}

void OpenLesson::edit(Lesson edited, std::optional<std::size_t> current) {
    const bool differs = lessonText(edited) != lessonText(lesson_);
    lesson_ = std::move(edited);
    current_ = current;
    setModified(modified_ || differs);
}

void OpenLesson::setCurrent(std::size_t step) {
    current_ = step;
    emit changed();
}

bool OpenLesson::wouldLoseComments() const try {
    const std::string bytes = readFile(toPath(path_), lessonLimit);
    return std::ranges::count(bytes, '#') >
           std::ranges::count(lessonText(readLesson(bytes, toPath(path_).parent_path())), '#');
} catch (const InputError&) {
    return false;
}

void OpenLesson::saveAs(const QString& path) {
    const std::string text = lessonText(lesson_);
    if (text.size() > lessonLimit.bytes) {
        throw WriteError(
            concat("with its files, the lesson is over the limit of ", lessonLimit.bytes / megabyte, " MB"));
    }
    writeAtomically(toPath(path), {text});
    path_ = path;
    setModified(false);
}

void OpenLesson::setModified(bool modified) {
    if (modified) {
        draft_.keep(lessonText(lesson_));
    } else if (modified_) {
        draft_.drop();
    }
    modified_ = modified;
    emit changed();
}

} // namespace slidestar::ui
