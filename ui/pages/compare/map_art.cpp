#include "ui/pages/compare/map_art.h"

#include "ui/parts/widgets/label_art.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// The states that were expanded last are the palest, so that the search shows as a wave.
MapRaster::Palette shadesOf(const QColor& color) {
    constexpr std::array cover{0.0, 0.3, 0.6, 0.88, 1.0};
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

} // namespace

QImage mapImage(const MapRaster& raster, const Lane& lane, std::uint64_t expansions) {
    QImage image(raster.width(), raster.height(), QImage::Format_RGB32);
    raster.render(expansions, shadesOf(seriesColor(lane.contender)),
                  {reinterpret_cast<std::uint32_t*>(image.bits()), // NOLINT(*-reinterpret-cast): its format
                   static_cast<std::size_t>(image.width()) * image.height()});
    return image;
}

void paintMapPath(QPainter& painter, const QRectF& oval, const RaceRecord& race, const Lane& lane,
                  std::uint64_t expansions) {
    const auto pointOf = [&](StateMap::Place place) {
        const auto [x, y] = MapRaster::shareOf(place);
        return oval.topLeft() + QPointF(x * oval.width(), y * oval.height());
    };
    const QPointF start = pointOf({-StateMap::goalX, 0});
    const QPointF goal = pointOf({StateMap::goalX, 0});
    const double dot = std::max(lineHeight() * 0.22, oval.height() * 0.018);
    const Path& moves = lane.result.moves;
    QPolygonF path;
    if (expansions >= lane.result.counters.expanded && !moves.empty()) {
        Board board = race.puzzle.start();
        path << start;
        constexpr std::size_t mostMoves = 300; // a longer path would hide the map
        for (const Move move : std::span(moves).first(std::min(moves.size(), mostMoves))) {
            path << pointOf(race.map->placeOf(board = board.after(move)));
        }
    }
    painter.setPen(QPen(colors().muted, 1, Qt::DotLine));
    painter.drawLine(start, goal);
    painter.setPen(
        QPen(colors().text, moves.size() > 60 ? 0 : dot * 0.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(path);

    const double tag = lineHeight() * 1.05;
    QColor veil = colors().surface;
    veil.setAlphaF(0.85F);
    for (const auto& [point, name] :
         {std::pair(start, QObject::tr("start")), std::pair(goal, QObject::tr("goal"))}) {
        paintLabel(painter, point + QPointF(0, dot * 1.6 + tag / 2), {name, tag, veil, colors().text});
        painter.setPen(QPen(colors().text, dot * 0.5));
        painter.setBrush(point == start ? colors().surface : colors().text);
        painter.drawEllipse(point, dot, dot);
    }
}

} // namespace slidestar::ui
