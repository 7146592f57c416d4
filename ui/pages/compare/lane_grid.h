#pragma once

#include "ui/pages/compare/lane_view.h"

#include <QGridLayout>
#include <QScrollArea>

namespace slidestar::ui {

/// The lanes of a race, side by side, in as few rows as suit the room.
class LaneGrid : public QScrollArea {
    Q_OBJECT

public:
    /// The lines of type that a lane needs.
    static constexpr int laneHeight = 13;

    LaneGrid();

    void setRace(const std::shared_ptr<const RaceRecord>& race, bool reducedMotion);
    void showAfter(std::uint64_t expansions);
    void showPlots(bool wanted);
    void setPaused(bool paused);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    QGridLayout* grid_;
    std::vector<LaneView*> lanes_;
    bool plots_ = false;
};

} // namespace slidestar::ui
