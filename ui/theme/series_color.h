#pragma once

#include "core/study/lineup.h"

#include <QColor>

namespace slidestar::ui {

/// The colour that a heuristic has on every page.
[[nodiscard]] QColor seriesColor(const HeuristicChoice& heuristic);

/// Its heuristic's; but where algorithms are compared, that of its place.
[[nodiscard]] QColor seriesColor(const Contender& contender);

} // namespace slidestar::ui
