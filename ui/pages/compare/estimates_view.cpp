#include "ui/pages/compare/estimates_view.h"

#include "core/comparison/explanation.h"
#include "core/heuristics/heuristic.h"
#include "core/heuristics/rounding.h"
#include "core/reading/text/goal_text.h"
#include "core/search/algorithms.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace slidestar::ui {

/// A bar for each value, in a track as long as the true distance.
class EstimateBars final : public QWidget {
public:
    /// No value for a script that failed, or has not run.
    using Values = std::vector<std::pair<HeuristicChoice, std::optional<double>>>;

    void setValues(Values values) {
        values_ = std::move(values);
        QStringList words;
        for (const auto& [heuristic, h] : values_) {
            words << titleOf(heuristic) + ": " + metricText(h, Metric::Unit::Real);
        }
        setAccessibleDescription(words.join("; "));
        update();
    }

    void setDistance(std::optional<double> distance) {
        distance_ = distance;
        update();
    }

    [[nodiscard]] Drawing drawing() const {
        const QSize room(lineHeight() * 46, lineHeight() * 5 * static_cast<int>(values_.size() + 1) / 2);
        return recorded(room, [&](QPainter& painter) { paint(painter, room); });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter, size());
    }

private:
    void paint(QPainter& painter, QSize room) const {
        const double line = lineHeight();
        const double pitch = std::min(line * 3, room.height() / static_cast<double>(values_.size() + 1));
        double longest = std::max(1.0, distance_.value_or(0));
        for (const auto& [heuristic, h] : values_) {
            longest = std::max(longest, h.value_or(0));
        }
        const double names = line * 10;
        const double unit = (room.width() - names - line * 8) / longest;
        const double top = (room.height() - pitch * static_cast<double>(values_.size() + 1)) / 2;
        QRectF bar(names + line / 2, top + pitch * 0.2, 0, pitch * 0.6);
        const auto paintBar = [&](const QString& name, std::optional<double> value, const QColor& color,
                                  const QString& remark) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(colors().hover);
            painter.drawRoundedRect(bar.adjusted(0, 0, distance_.value_or(0) * unit, 0), 4, 4);
            painter.setBrush(color);
            const QRectF filled = bar.adjusted(0, 0, std::max(3.0, value.value_or(0) * unit), 0);
            painter.drawRoundedRect(filled, 4, 4);
            painter.setPen(colors().text);
            painter.setFont(font());
            painter.drawText(QRectF(0, bar.top(), names, bar.height()),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                             fontMetrics().elidedText(name, Qt::ElideRight, qFloor(names)));
            painter.setFont(fontOfSize(line * 0.95, QFont::DemiBold));
            painter.drawText(QRectF(filled.right() + line / 2, bar.top(), room.width(), bar.height()),
                             Qt::AlignVCenter | Qt::TextDontClip,
                             metricText(value, Metric::Unit::Real) + remark);
            bar.translate(0, pitch);
        };
        for (const auto& [heuristic, h] : values_) {
            const bool over = h && distance_ && isBelow(*distance_, *h);
            paintBar(titleOf(heuristic), h, seriesColor(heuristic),
                     over ? EstimatesView::tr(", too high")
                     : h  ? QString()
                          : EstimatesView::tr(" (see the race)"));
        }
        if (distance_) {
            paintBar(EstimatesView::tr("True distance"), distance_, colors().text, {});
        }
    }

    Values values_;
    std::optional<double> distance_;
};

EstimatesView::EstimatesView(Session& session)
    : session_(session), distance_(named(paragraph({}, "title"), tr("True distance"))),
      bars_(named(new EstimateBars, tr("Estimates"))),
      export_(new ExportButton(session, "estimates", [this] { return bars_->drawing(); })) {
    distance_->setAlignment(Qt::AlignCenter);
    setLayout(column({Stretch(),
                      distance_,
                      {bars_, 7},
                      placeholder(tr("Press Race to see how much searching each guess saves.\nEvery lane "
                                     "makes the same number of expansions a second.")),
                      Stretch(),
                      row({Stretch(), export_})},
                     8));
}

void EstimatesView::showFor(const Puzzle& puzzle, const std::vector<HeuristicChoice>& heuristics,
                            bool runsScripts) {
    export_->setOrigin(toText(puzzle));
    if (solved_ != puzzle) {
        solved_ = puzzle;
        solver_.cancel();
        result_.reset();
        bars_->setValues({});
    }
    findDistance();
    showDistance();
    const auto estimate = [puzzle, heuristics, runsScripts, tables = session_.tables](const Job::Link& link) {
        EstimateBars::Values values;
        for (const HeuristicChoice& heuristic : heuristics) {
            std::optional<double>& h = values.emplace_back(heuristic, std::nullopt).second;
            try {
                if (runsScripts || !heuristic.kind()->scripted) {
                    h = explain(puzzle, {.heuristic = heuristic, .tables = tables}, link.stop).h;
                }
            } catch (const InputError&) {
                continue; // the race reports the error
            }
        }
        return values;
    };
    estimator_.start(estimate, [this](EstimateBars::Values values) { bars_->setValues(std::move(values)); });
}

void EstimatesView::findDistance() {
    if (solved_ && !result_ && !solver_.running()) {
        solver_.start([puzzle = *solved_, tables = session_.tables](
                          const Job::Link& link) { return solveBriefly(puzzle, tables, link.stop); },
                      [this](Result result) {
                          result_ = std::move(result);
                          showDistance();
                      });
    }
}

void EstimatesView::showDistance() {
    const bool proven = result_ && result_->provenOptimal;
    bars_->setDistance(proven ? std::optional(static_cast<double>(result_->cost)) : std::nullopt);
    if (!result_ || !result_->solved()) {
        distance_->setText(tr("How far is this board from its goal? The heuristics guess:"));
        return;
    }
    const QString bound = numberText(result_->lowerBound.value_or(0));
    const QString best = result_->costs.given() ? countText(result_->cost) : movesText(result_->moves.size());
    const QString distance =
        result_->costs.given()
            ? (proven ? tr("The cheapest solution of this board costs %1.").arg(best)
                      : tr("The cheapest solution of this board costs between %1 and %2.").arg(bound, best))
            : (proven ? tr("This board is %1 from its goal.").arg(best)
                      : tr("This board is between %1 and %2 from its goal.").arg(bound, best));
    distance_->setText(distance + ' ' + tr("What do the heuristics guess?"));
}

void EstimatesView::showEvent(QShowEvent* /*event*/) {
    findDistance();
}

void EstimatesView::hideEvent(QHideEvent* /*event*/) {
    solver_.cancel(); // the search would take a core from the race
}

} // namespace slidestar::ui
