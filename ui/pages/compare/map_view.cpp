#include "ui/pages/compare/map_view.h"

#include "ui/theme/series_color.h"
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
            picture_ = QImage(raster.width(), raster.height(), QImage::Format_RGB32);
            raster_ = std::move(raster);
            showAfter(expansions_);
        });
}

void MapView::changeEvent(QEvent* event) {
    stale_ = stale_ || event->type() == QEvent::StyleChange;
}

/// The states that were expanded last are the palest, so that the search shows as a wave.
MapRaster::Palette MapView::shades() const {
    constexpr std::array cover{0.0, 0.3, 0.6, 0.88, 1.0};
    const QColor color = seriesColor(lane_.contender);
    const QColor fresh = colors().dark ? mixed(color, Qt::white, 0.45) : mixed(color, Qt::white, 0.12);
    const QColor old = colors().dark ? color : mixed(color, colors().text, 0.3);
    MapRaster::Palette palette;
    for (std::size_t ground = 0; ground < palette.size(); ++ground) {
        const QColor unlit =
            mixed(colors().surface, colors().muted, (colors().dark ? 0.2 : 0.16) * cover[ground]);
        for (std::size_t strength = 0; strength < cover.size(); ++strength) {
            for (int age = 0; age < MapRaster::ages; ++age) {
                const QColor lit = mixed(fresh, old, age / (MapRaster::ages - 1.0));
                palette[ground][strength][age] = mixed(unlit, lit, cover[strength]).rgb();
            }
        }
    }
    return palette;
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (!raster_) {
        return;
    }
    if (std::exchange(stale_, false)) {
        raster_->render(
            expansions_, shades(),
            {reinterpret_cast<std::uint32_t*>(picture_.bits()), // NOLINT(*-reinterpret-cast): its format
             static_cast<std::size_t>(picture_.width()) * picture_.height()});
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(oval(), picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    paintPath(painter);
}

/// The line from the start to the goal, and at the end the lane's own solution.
void MapView::paintPath(QPainter& painter) const {
    const QRectF area = oval();
    const auto pointOf = [&](StateMap::Place place) {
        const auto [x, y] = MapRaster::shareOf(place);
        return area.topLeft() + QPointF(x * area.width(), y * area.height());
    };
    const QPointF start = pointOf({-StateMap::goalX, 0});
    const QPointF goal = pointOf({StateMap::goalX, 0});
    const double dot = std::max(lineHeight() * 0.22, area.height() * 0.018);
    const Path& moves = lane_.result.moves;
    QPolygonF path;
    if (expansions_ >= lane_.result.counters.expanded && !moves.empty()) {
        Board board = race_->puzzle.start();
        path << start;
        constexpr std::size_t mostMoves = 300; // a longer path would hide the map
        for (const Move move : std::span(moves).first(std::min(moves.size(), mostMoves))) {
            path << pointOf(race_->map->placeOf(board = board.after(move)));
        }
    }
    painter.setPen(QPen(colors().muted, 1, Qt::DotLine));
    painter.drawLine(start, goal);
    painter.setPen(
        QPen(colors().text, moves.size() > 60 ? 0 : dot * 0.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(path);

    painter.setFont(fontOfSize(lineHeight() * 0.72, QFont::DemiBold));
    for (const auto& [point, name] : {std::pair(start, tr("start")), std::pair(goal, tr("goal"))}) {
        QRectF tag = QRectF(painter.fontMetrics().boundingRect(name)).adjusted(-4, 0, 4, 0);
        tag.moveCenter(point + QPointF(0, dot * 1.6 + tag.height() / 2));
        QColor veil = colors().surface;
        veil.setAlphaF(0.85F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(veil);
        painter.drawRoundedRect(tag, 4, 4);
        painter.setPen(QPen(colors().text, dot * 0.5));
        painter.drawText(tag, Qt::AlignCenter, name);
        painter.setBrush(point == start ? colors().surface : colors().text);
        painter.drawEllipse(point, dot, dot);
    }
}

} // namespace slidestar::ui
