#include "ui/pages/compare/race_record.h"

#include "core/system/strings.h"
#include "ui/text/wording.h"

#include <QObject>

namespace slidestar::ui {

RaceRecord::RaceRecord(Race race) : Race(std::move(race)) {
    for (const Lane& lane : lanes) {
        longest = std::max(longest, lane.result.counters.expanded);
        if (!strays(lane)) {
            axes_.cover(lane.footprint);
        }
    }
    if (distance) {
        const auto end = static_cast<double>(*distance);
        const HeatMap scale(puzzle);
        axes_.unit = scale.unit();
        axes_.line = QLineF(0, end, end, 0);
        axes_.width = std::max(axes_.width, scale.placeOf(end) + 1);
        axes_.height = std::max(axes_.height, scale.placeOf(end) + 1);
    }
}

bool RaceRecord::strays(const Lane& lane) const {
    return lane.footprint.width() > 5 * (distance ? *distance / lane.footprint.unit() : 150) + 20;
}

HeatAxes RaceRecord::axesOf(const Lane& lane) const {
    HeatAxes axes = axes_;
    axes.cover(lane.footprint);
    return axes;
}

std::optional<double> RaceRecord::valueOf(const Lane& lane, const Metric& metric) {
    return lane.finding.empty() || isAmong(metric.name, {"length", "cost", "expanded"})
               ? metric.of(lane.result)
               : std::nullopt;
}

Board RaceRecord::boardAfter(const Lane& lane, std::uint64_t expansions) const {
    return expansions >= lane.result.counters.expanded && lane.result.solved() ? puzzle.goal()
           : lane.frames.empty()                                               ? puzzle.start()
                                 : lane.frameAfter(expansions).board;
}

QString RaceRecord::outcomeOf(const Lane& lane) const {
    if (!lane.finding.empty()) {
        return toQt(lane.finding);
    }
    if (!lane.error.empty()) {
        return QObject::tr("The script failed");
    }
    if (!lane.result.solved() || lane.result.provenOptimal || !distance) {
        return verdictText(lane.result);
    }
    const QString moves = pathText(puzzle, lane.result.moves);
    const Cost extra = lane.result.cost - *distance;
    return extra > 0
               ? (puzzle.costs().given() ? QObject::tr("%1: %2 too dear") : QObject::tr("%1, %2 too many"))
                     .arg(moves, countText(extra))
               : QObject::tr("%1, but no guarantee").arg(moves);
}

} // namespace slidestar::ui
