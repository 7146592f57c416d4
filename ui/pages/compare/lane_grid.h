#pragma once

#include "ui/pages/compare/lane_view.h"

#include <QGridLayout>
#include <QScrollArea>

namespace slidestar::ui {

/// The lanes of a race, side by side, in as few rows as suit the room.
class LaneGrid : public QScrollArea {
    Q_OBJECT

public:
    LaneGrid();

    void setRace(const std::shared_ptr<const RaceRecord>& race, bool reducedMotion);
    void showAfter(std::uint64_t expansions);
    void showPlots(bool wanted);
    void setPaused(bool paused);
    /// What lanes need that share this width in one row. The narrower they are, the more their words wrap.
    [[nodiscard]] int rowHeight(int room) const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    QGridLayout* grid_;
    std::vector<LaneView*> lanes_;
    bool plots_ = false;
};

} // namespace slidestar::ui
