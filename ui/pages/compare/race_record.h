#pragma once

#include "core/comparison/metrics.h"
#include "core/comparison/race/race.h"
#include "ui/parts/charts/heat_map_art.h"

namespace slidestar::ui {

/// A race, with the axes and the words that show it.
struct RaceRecord : Race {
    explicit RaceRecord(Race race);

    /// How a lane ended: "24 moves, shortest possible", "26 moves, 2 too many", "Stopped at the time limit".
    [[nodiscard]] QString outcomeOf(const Lane& lane) const;

    /// Nothing for what a student's trace does not tell.
    [[nodiscard]] static std::optional<double> valueOf(const Lane& lane, const Metric& metric);
    /// The board that a lane is about to expand, or at its end the goal.
    [[nodiscard]] Board boardAfter(const Lane& lane, std::uint64_t expansions) const;
    /// Lanes share their axes, so that their footprints can be compared; but one that goes many times as deep
    /// as the solution would squeeze the others out, and so has its own.
    [[nodiscard]] HeatAxes axesOf(const Lane& lane) const;

    /// The most expansions in any lane.
    std::uint64_t longest = 0;

private:
    [[nodiscard]] bool strays(const Lane& lane) const;

    HeatAxes axes_{"g", "h"};
};

} // namespace slidestar::ui
