#pragma once

#include "core/classroom/lesson/lesson.h"
#include "core/system/files.h"

namespace slidestar {

// A lesson as a TOML file. docs/lessons.md has the format.

inline constexpr SizeLimit lessonLimit{64 * megabyte, "a lesson"};

/// Whether a file's bytes are meant for a lesson, however damaged.
[[nodiscard]] bool isLesson(std::string_view bytes);

/// Files that it names and does not hold are taken in from `folder`. No script is run. Throws InputError,
/// which names the line and the cause.
[[nodiscard]] Lesson readLesson(std::string_view bytes, const std::filesystem::path& folder = {});

/// With only those files that a set-up names.
[[nodiscard]] std::string lessonText(const Lesson& lesson);

} // namespace slidestar
