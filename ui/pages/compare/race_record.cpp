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
    if (shortest) {
        axes_.line = QLineF(0, *shortest, *shortest, 0);
        axes_.width = std::max(axes_.width, *shortest + 1);
        axes_.height = std::max(axes_.height, *shortest + 1);
    }
}

bool RaceRecord::strays(const Lane& lane) const {
    return lane.footprint.width() > 5 * shortest.value_or(150) + 20;
}

HeatAxes RaceRecord::axesOf(const Lane& lane) const {
    HeatAxes axes = axes_;
    axes.cover(lane.footprint);
    return axes;
}

std::optional<double> RaceRecord::valueOf(const Lane& lane, const Metric& metric) {
    return lane.finding.empty() || isAmong(metric.name, {"length", "expanded"}) ? metric.of(lane.result)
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
    if (!lane.result.solved() || lane.result.provenOptimal || !shortest) {
        return verdictText(lane.result);
    }
    const QString moves = movesText(lane.result.moves.size());
    const int extra = lane.result.length() - *shortest;
    return extra > 0 ? QObject::tr("%1, %2 too many").arg(moves, numberText(extra))
                     : QObject::tr("%1, but no guarantee").arg(moves);
}

} // namespace slidestar::ui
