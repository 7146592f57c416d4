#pragma once

#include "core/classroom/lesson/lesson.h"

#include <QString>

namespace slidestar::ui {

/// A board that AI courses use.
struct Preset {
    QString group;
    QString title;
    Puzzle puzzle;
    /// The length of its shortest solution, if it has one.
    std::optional<int> moves;
};

/// Group by group. The first group runs from trivial to impossible.
[[nodiscard]] std::vector<Preset> presets();

/// The lessons of the manual, in its order.
[[nodiscard]] std::vector<Lesson> shippedLessons();

} // namespace slidestar::ui
