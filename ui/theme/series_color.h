#pragma once

#include "core/heuristics/choice.h"

#include <QColor>

namespace slidestar::ui {

/// The colour that a heuristic has on every page.
[[nodiscard]] QColor seriesColor(const HeuristicChoice& heuristic);

} // namespace slidestar::ui
