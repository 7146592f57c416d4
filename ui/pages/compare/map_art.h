#pragma once

#include "core/comparison/race/map_raster.h"
#include "ui/pages/compare/race_record.h"

#include <QPainter>

namespace slidestar::ui {

/// All states in grey, and in the lane's colour those that it has expanded by then.
[[nodiscard]] QImage mapImage(const MapRaster& raster, const Lane& lane, std::uint64_t expansions);

/// Over that image: the line from the start to the goal, and at the end the lane's own solution.
void paintMapPath(QPainter& painter, const QRectF& oval, const RaceRecord& race, const Lane& lane,
                  std::uint64_t expansions);

} // namespace slidestar::ui
