#pragma once

#include "ui/pages/compare/race_record.h"
#include "ui/parts/exports/drawing.h"

namespace slidestar::ui {

// The lanes of a race, each with its map; or with `plots`, or where there is no map, its plot of g and h.

[[nodiscard]] Drawing raceDrawing(const std::shared_ptr<const RaceRecord>& race, std::uint64_t expansions,
                                  bool plots);

/// A page for each expansion of a short race. A long one has pages ever further apart, and one where each
/// lane ends.
[[nodiscard]] Slides raceSlides(const std::shared_ptr<const RaceRecord>& race, bool plots);

} // namespace slidestar::ui
