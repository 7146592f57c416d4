#include "ui/pages/compare/map_view.h"

#include "ui/pages/compare/map_art.h"
#include "ui/theme/theme.h"

#include <QEvent>

namespace slidestar::ui {

MapView::MapView(std::shared_ptr<const RaceRecord> race, const Lane& lane)
    : race_(std::move(race)), lane_(lane) {
    setAccessibleName(tr("Map"));
    setMinimumHeight(lineHeight() * 5);
}

void MapView::showAfter(std::uint64_t expansions) {
    expansions_ = expansions;
    stale_ = true;
    update();
}

/// As large as there is room for, but never taller than wide, nor very flat.
QRect MapView::oval() const {
    QRect area(0, 0, std::min(width(), height() * 2), std::min(height(), width()));
    area.moveCenter(rect().center());
    return area;
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int mostPixels = 800; // more would cost time in every frame, and show no more
    QSize pixels = (oval().size() * devicePixelRatio()).expandedTo({1, 1});
    pixels =
        pixels.width() > mostPixels ? pixels.scaled(mostPixels, mostPixels, Qt::KeepAspectRatio) : pixels;
    job_.start(
        [race = race_, &lane = lane_, pixels](const Job::Link& link) {
            return MapRaster(*race->map, lane.lights, pixels.width(), pixels.height(), link.stop);
        },
        [this](MapRaster raster) {
            raster_ = std::move(raster);
            showAfter(expansions_);
        });
}

void MapView::changeEvent(QEvent* event) {
    stale_ = stale_ || event->type() == QEvent::StyleChange;
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (!raster_) {
        return;
    }
    if (std::exchange(stale_, false)) {
        picture_ = mapImage(*raster_, lane_, expansions_);
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(oval(), picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    paintMapPath(painter, oval(), *race_, lane_, expansions_);
}

} // namespace slidestar::ui
