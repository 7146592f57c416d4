#include "ui/pages/compare/lane_grid.h"

#include "ui/parts/widgets/layout.h"
#include "ui/theme/theme.h"

#include <climits>

namespace slidestar::ui {

LaneGrid::LaneGrid() : grid_(new QGridLayout) {
    grid_->setContentsMargins({});
    grid_->setSpacing(8);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidget(framed(grid_, "sheet"));
}

void LaneGrid::setRace(const std::shared_ptr<const RaceRecord>& race, bool reducedMotion) {
    qDeleteAll(std::exchange(lanes_, {}));
    for (std::size_t index = 0; index < race->lanes.size(); ++index) {
        lanes_.push_back(new LaneView(race, index, reducedMotion));
        lanes_.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    arrange();
    showPlots(plots_);
}

void LaneGrid::showPlots(bool wanted) {
    plots_ = wanted;
    for (LaneView* lane : lanes_) {
        lane->showPlot(wanted);
    }
}

void LaneGrid::showAfter(std::uint64_t expansions) {
    for (LaneView* lane : lanes_) {
        lane->showAfter(expansions);
    }
}

void LaneGrid::setPaused(bool paused) {
    for (LaneView* lane : lanes_) {
        lane->setPaused(paused);
    }
}

int LaneGrid::rowHeight(int room) const {
    return lineHeight() * (room / lineHeight() < 10 * std::ssize(lanes_) ? 15 : 13);
}

void LaneGrid::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    arrange();
}

void LaneGrid::arrange() {
    const int count = static_cast<int>(lanes_.size());
    const auto rowsAt = [&](double lines) {
        const int fitting = std::max(1, static_cast<int>(width() / (lineHeight() * lines)));
        return std::max(1, (count + fitting - 1) / fitting);
    };
    // Narrow lanes are better than lanes out of sight.
    const int inSight = std::max(1, height() / rowHeight(INT_MAX));
    const int rows = rowsAt(6.3) <= inSight ? std::min(rowsAt(9), inSight) : rowsAt(9);
    const int columns = (count + rows - 1) / rows;
    for (int column = 0; column < std::max(columns, grid_->columnCount()); ++column) {
        grid_->setColumnStretch(column, column < columns ? 1 : 0);
    }
    for (int index = 0; index < count; ++index) {
        // Sized from the grid. A lane's size depends on its board's, so using that would loop.
        lanes_[index]->fit((width() + grid_->spacing()) / columns - grid_->spacing(),
                           std::min(width() / columns / 3, std::max(height() / rows / 6, lineHeight() * 3)));
        grid_->removeWidget(lanes_[index]);
        grid_->addWidget(lanes_[index], index / columns, index % columns);
    }
}

} // namespace slidestar::ui
