#pragma once

#include "ui/session/open_lesson.h"

#include <QWidget>

namespace slidestar::ui {

/// A set-up's title on one line, or its number if it has none.
[[nodiscard]] QString titleOf(const Lesson& lesson, std::size_t step);

/// A dialog that renames, reorders and removes the set-ups, and edits their notes.
void editLesson(QWidget* parent, OpenLesson& lesson);

} // namespace slidestar::ui
