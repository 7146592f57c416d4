#pragma once

#include "core/comparison/lineup.h"

#include <QColor>

namespace slidestar::ui {

/// One of ten colours for things that only need telling apart.
[[nodiscard]] QColor distinctColor(std::size_t index);

/// The colour that a heuristic has on every page.
[[nodiscard]] QColor seriesColor(const HeuristicChoice& heuristic);

/// Its heuristic's, unless it has none or another algorithm has taken that.
[[nodiscard]] QColor seriesColor(const Contender& contender);

} // namespace slidestar::ui
