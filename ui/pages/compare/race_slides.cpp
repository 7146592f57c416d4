#include "ui/pages/compare/race_slides.h"

#include "ui/pages/compare/map_art.h"
#include "ui/parts/board/tile_art.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

#include <set>

namespace slidestar::ui {

namespace {

class RaceSheet {
public:
    RaceSheet(std::shared_ptr<const RaceRecord> race, bool plots)
        : race_(std::move(race)), maps_(race_->map && !plots), rasters_(race_->lanes.size()) {}

    [[nodiscard]] QSize size() const {
        const int rows = (count() + columns() - 1) / columns();
        return QSizeF(pitch_.width() * columns() - line_, pitch_.height() * rows - line_).toSize();
    }

    void paint(QPainter& painter, std::uint64_t expansions) {
        for (int index = 0; index < count(); ++index) {
            const QPoint place(index % columns(), index / columns());
            paintLane(painter,
                      {QPointF(place.x() * pitch_.width(), place.y() * pitch_.height()),
                       pitch_ - QSizeF(line_, line_)},
                      index, std::min(expansions, race_->lanes[index].result.counters.expanded));
        }
    }

private:
    [[nodiscard]] int count() const { return static_cast<int>(race_->lanes.size()); }
    [[nodiscard]] int columns() const {
        return count() <= 3 ? count() : count() == 4 ? 2 : count() <= 9 ? 3 : 4;
    }

    void paintLane(QPainter& painter, const QRectF& area, std::size_t index, std::uint64_t expansions) {
        const Lane& lane = race_->lanes[index];
        const bool over = expansions == lane.result.counters.expanded;
        painter.fillRect(QRectF(area.topLeft(), QSizeF(area.width(), line_ * 0.25)),
                         seriesColor(lane.contender));
        const QRectF board(area.topLeft() + QPointF(0, line_ * 0.6), QSizeF(line_ * 4, line_ * 4));
        paintBoard(painter, board, race_->boardAfter(lane, expansions), race_->puzzle.goal());
        QRectF words(board.right() + line_ * 0.6, board.top(), area.right() - board.right() - line_ * 0.6,
                     board.height() / 3);
        for (const QString& text :
             {markedTitleOf(lane.contender), QObject::tr("%1 expanded").arg(countText(expansions)),
              over ? race_->outcomeOf(lane) : QString()}) {
            painter.setPen(colors().text);
            painter.setFont(
                fontOfSize(line_ * 0.85, words.top() == board.top() ? QFont::DemiBold : QFont::Normal));
            painter.drawText(words, Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, qFloor(words.width())));
            words.translate(0, words.height());
        }
        const QRectF view(area.left(), board.bottom() + line_ * 0.4, area.width(),
                          area.bottom() - board.bottom() - line_ * 0.4);
        if (!maps_) {
            paintHeatMap(painter, view, lane.footprintAfter(expansions), race_->axesOf(lane),
                         seriesColor(lane.contender));
            return;
        }
        if (constexpr int pixels = 800; !rasters_[index]) {
            rasters_[index].emplace(*race_->map, lane.lights, pixels,
                                    qRound(pixels * view.height() / view.width()));
        }
        painter.drawImage(view, mapImage(*rasters_[index], lane, expansions));
        paintMapPath(painter, view, *race_, lane, expansions);
    }

    std::shared_ptr<const RaceRecord> race_;
    bool maps_;
    double line_ = lineHeight();
    QSizeF pitch_{line_ * 23, line_ * 19};
    /// Made when they are first painted.
    std::vector<std::optional<MapRaster>> rasters_;
};

} // namespace

Drawing raceDrawing(const std::shared_ptr<const RaceRecord>& race, std::uint64_t expansions, bool plots) {
    const auto sheet = std::make_shared<RaceSheet>(race, plots);
    return {sheet->size(), [sheet, expansions](QPainter& painter) { sheet->paint(painter, expansions); }};
}

Slides raceSlides(const std::shared_ptr<const RaceRecord>& race, bool plots) {
    constexpr std::uint64_t shortRace = 40;
    std::set<std::uint64_t> chosen;
    for (std::uint64_t expansions = 0; expansions < race->longest;
         expansions = race->longest <= shortRace || expansions == 0 ? expansions + 1 : 2 * expansions) {
        chosen.insert(expansions);
    }
    for (const Lane& lane : race->lanes) {
        chosen.insert(lane.result.counters.expanded);
    }
    const auto sheet = std::make_shared<RaceSheet>(race, plots);
    return {sheet->size(), chosen.size(),
            [sheet, moments = std::vector(chosen.begin(), chosen.end())](
                QPainter& painter, std::size_t step) { sheet->paint(painter, moments[step]); },
            race->longest <= shortRace ? QString() : QObject::tr("The expansions double from page to page.")};
}

} // namespace slidestar::ui
