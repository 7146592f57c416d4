#pragma once

#include "core/search/shuffle/shuffler.h"

namespace slidestar {

/// From the easiest. Each stands for a true distance, which depends on the shape.
inline constexpr std::array difficultyNames{"easy", "medium", "hard"};

/// How a new game is shuffled.
struct Deal {
    ShuffleKind kind;
    /// What its record is kept under: see PlayedGame::difficulty.
    std::string difficulty;
};

/// Reads a recipe: a difficulty's name, "full", "depth N", "walk N" or "misplaced N". Anything else is
/// medium.
[[nodiscard]] Deal dealOf(std::string_view recipe, Shape shape);

} // namespace slidestar
