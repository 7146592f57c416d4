#pragma once

#include "ui/pages/compare/map_view.h"
#include "ui/parts/board/board_view.h"

#include <QLabel>
#include <QTimer>

namespace slidestar::ui {

/// One contender's part in a race: the board being expanded, the counters, and the states so far: on the
/// map, or plotted by g and h.
class LaneView : public QFrame {
    Q_OBJECT

public:
    LaneView(std::shared_ptr<const RaceRecord> race, std::size_t index, bool reducedMotion);

    void showAfter(std::uint64_t expansions);
    void setPaused(bool paused);
    /// The plot comes with two more counters. With no map, it is always on show.
    void showPlot(bool wanted);
    /// A lane too narrow for its board and its count leaves the board out.
    void fit(int laneWidth, int boardSide);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showOutcome();
    void stepAlongPath();

    std::shared_ptr<const RaceRecord> race_;
    const Lane& lane_;
    BoardView* board_;
    QLabel* expanded_;
    QLabel* generated_;
    QLabel* frontier_;
    QLabel* outcome_;
    QAction* playPath_;
    QWidget* player_;
    /// Keeps the room in which the footprint is painted.
    QWidget* plotArea_;
    QWidget* plot_;
    /// Null if the race has no map.
    MapView* map_;

    std::optional<std::uint64_t> shown_;
    /// Made when it is first painted.
    std::optional<HeatMap> footprint_;
    /// The state being expanded, as g and h.
    std::optional<QPointF> current_;
    QTimer pathTimer_;
    std::size_t pathStep_ = 0;
    bool paused_ = true;
};

} // namespace slidestar::ui
