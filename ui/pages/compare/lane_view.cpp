#include "ui/pages/compare/lane_view.h"

#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

LaneView::LaneView(std::shared_ptr<const RaceRecord> race, std::size_t index, bool reducedMotion)
    : race_(std::move(race)), lane_(race_->lanes[index]), board_(new BoardView(race_->puzzle)),
      expanded_(named(label({}, "title"), tr("Expanded"))), generated_(named(label(), tr("Generated"))),
      frontier_(named(label(), tr("Frontier"))), outcome_(named(paragraph(), tr("Outcome"))),
      playPath_(makeAction(tr("Play this path"), "play", this,
                           [this] {
                               pathStep_ = 0;
                               board_->jumpTo(race_->puzzle);
                               pathTimer_.start();
                           })),
      player_(actionButton(playPath_)), plotArea_(new QWidget),
      map_(race_->map ? new MapView(race_, lane_) : nullptr) {
    setRole(this, "card");
    setAccessibleName(titleOf(lane_.contender));
    board_->setReducedMotion(reducedMotion);
    board_->setMinimumSize(1, 1);
    plotArea_->setMinimumHeight(lineHeight() * 5);
    plotArea_->setToolTip(
        plainTip(tr("Expanded states by g and h: the stronger the colour, the more states. On the dashed "
                    "line, g + h is the true distance.")));
    outcome_->setMinimumHeight(lineHeight() * 2);

    // A title that is only a heuristic's is followed by the algorithm.
    QLayout* title =
        row({{paragraph(markedTitleOf(lane_.contender), "heading"), 1},
             named(label(lane_.contender.place ? QString() : titleOf(lane_.result.algorithm), "muted"),
                   tr("Algorithm"))},
            4);
    const auto counter = [](QLabel* value, const QString& tip) {
        QFrame* line = framed(row({label(value->accessibleName(), "muted"), Stretch(), value}, 2));
        line->setToolTip(plainTip(tip));
        return line;
    };
    QLabel* caption = label(tr("expanded"), "muted");
    for (QLabel* each : {expanded_, caption}) {
        each->setAlignment(Qt::AlignRight);
        each->setMinimumWidth(1);
        each->setToolTip(plainTip(translated(slidestar::metric("expanded").definition)));
    }
    plot_ = framed(
        column({counter(generated_, translated(slidestar::metric("generated").definition)),
                counter(frontier_, tr("States in the open list now; at the end, the most there were.")),
                {plotArea_, 1}},
               3));
    QBoxLayout* views = column({{plot_, 1}}, 0);
    if (map_ != nullptr) {
        views->addWidget(map_, 1);
    }
    setLayout(column({title,
                      row({board_, {column({Stretch(), expanded_, caption, Stretch()}, 0), 1}}, 4),
                      {views, 1},
                      row({{outcome_, 1}, player_}, 0)},
                     3));
    layout()->setContentsMargins(10, 13, 10, 4);

    pathTimer_.setInterval(lane_.result.length() > 120 ? 40 : 220);
    connect(&pathTimer_, &QTimer::timeout, this, &LaneView::stepAlongPath);
    showAfter(0);
}

void LaneView::fit(int laneWidth, int boardSide) {
    expanded_->ensurePolished();
    const int count =
        std::max(lineHeight() * 4, expanded_->fontMetrics().horizontalAdvance(countText(race_->longest)));
    const bool roomy = laneWidth >= boardSide + count + 24;
    board_->setFixedSize(boardSide, boardSide);
    board_->setVisible(roomy);
    player_->setVisible(roomy);
}

void LaneView::showPlot(bool wanted) {
    plot_->setVisible(wanted || map_ == nullptr);
    if (map_ != nullptr) {
        map_->setVisible(!wanted);
    }
    update();
}

void LaneView::showAfter(std::uint64_t expansions) {
    const Counters& total = lane_.result.counters;
    expansions = std::min(expansions, total.expanded);
    if (std::exchange(shown_, expansions) == expansions) {
        return;
    }
    pathTimer_.stop();
    const bool over = expansions == total.expanded;
    board_->jumpTo({race_->boardAfter(lane_, expansions), race_->puzzle.goal()});
    expanded_->setText(countText(expansions));
    footprint_.reset();
    if (map_ != nullptr) {
        map_->showAfter(expansions);
    }
    current_.reset();
    if (!lane_.frames.empty()) {
        const Lane::Frame& frame = lane_.frameAfter(expansions);
        generated_->setText(countText(frame.generated));
        frontier_->setText(countText(frame.frontier + 1));
        current_ = over ? std::nullopt : std::optional(QPointF(frame.g, std::round(frame.h)));
    }
    const std::optional<double> largest = RaceRecord::valueOf(lane_, slidestar::metric("max_frontier"));
    if (over || !lane_.finding.empty()) {
        generated_->setText(
            metricText(RaceRecord::valueOf(lane_, slidestar::metric("generated")), Metric::Unit::Count));
    }
    if (over || !largest) {
        frontier_->setText(largest ? tr("max %1").arg(numberText(*largest))
                                   : metricText({}, Metric::Unit::Count));
    }
    showOutcome();
    playPath_->setEnabled(over && !lane_.result.moves.empty());
    update();
}

void LaneView::setPaused(bool paused) {
    paused_ = paused;
    showOutcome();
}

void LaneView::showOutcome() {
    const bool over = shown_ == lane_.result.counters.expanded;
    const bool fell =
        !lane_.result.solved() || lane_.result.cost > race_->distance.value_or(lane_.result.cost);
    outcome_->setText(over ? race_->outcomeOf(lane_) : paused_ ? tr("Paused") : tr("Searching…"));
    setRole(outcome_, !over                        ? "muted"
                      : !lane_.finding.empty()     ? ""
                      : lane_.result.provenOptimal ? "good"
                      : fell                       ? "bad"
                                                   : "");
}

void LaneView::stepAlongPath() {
    board_->slideTo(board_->puzzle().from(board_->board().after(lane_.result.moves[pathStep_])));
    if (++pathStep_ == lane_.result.moves.size()) {
        pathTimer_.stop();
    }
}

void LaneView::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor color = seriesColor(lane_.contender);
    // The bar along the top fills as the lane nears its end.
    const std::uint64_t total = lane_.result.counters.expanded;
    const double done = total == 0 ? 1 : static_cast<double>(shown_.value_or(0)) / static_cast<double>(total);
    painter.setPen(QPen(mixed(colors().surface, color, 0.3), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(12, 7, width() - 12, 7);
    painter.setPen(QPen(color, 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(12, 7), QPointF(12 + (width() - 24) * done, 7));
    if (plot_->isVisible()) {
        footprint_ = footprint_ ? footprint_ : lane_.footprintAfter(shown_.value_or(0));
        paintHeatMap(painter, plotArea_->geometry().translated(plot_->pos()), *footprint_,
                     race_->axesOf(lane_), color, current_);
    }
}

} // namespace slidestar::ui
