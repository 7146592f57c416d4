#include "ui/pages/play/review_chart.h"

#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace slidestar::ui {

ReviewChart::ReviewChart() {
    setAccessibleName(tr("Moves still needed"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
}

void ReviewChart::setReview(std::shared_ptr<const Review> review, std::size_t position) {
    if (review != review_ && review) {
        wasted_ = review->wasted();
        highest_ = std::max(
            1.0,
            static_cast<double>(std::ranges::max(review->points, {}, &Review::Point::distance).distance));
        setAccessibleName(review->puzzle.costs().given() ? tr("Cost still to pay")
                                                         : tr("Moves still needed"));
    }
    review_ = std::move(review);
    position_ = position;
    setFixedHeight(lineHeight() * 6);
    update();
}

QRectF ReviewChart::plot() const {
    const double line = lineHeight();
    return QRectF(rect()).adjusted(line *
                                       std::max(2.0, 0.42 * static_cast<double>(numberText(highest_).size())),
                                   line * 0.5, -line * 0.5, -line * 1.1);
}

QPointF ReviewChart::pointOf(std::size_t position) const {
    return plot().bottomLeft() +
           QPointF(plot().width() * static_cast<double>(position) /
                       static_cast<double>(review_->moves.size()),
                   -plot().height() * static_cast<double>(review_->points[position].distance) / highest_);
}

void ReviewChart::paintEvent(QPaintEvent* /*event*/) {
    if (!review_) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area = plot();
    const double line = lineHeight();
    painter.setPen(hasFocus() ? colors().accent : colors().border);
    painter.drawPolyline(QPolygonF{area.topLeft(), area.bottomLeft(), area.bottomRight()});
    painter.setPen(colors().muted);
    painter.setFont(fontOfSize(line * 0.7));
    const QRectF left(0, area.top() - line / 2, area.left() - 5, area.height() + line);
    painter.drawText(left, Qt::AlignRight | Qt::AlignTop, numberText(highest_));
    painter.drawText(left, Qt::AlignRight | Qt::AlignBottom, numberText(0));
    painter.drawText(area.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignTop, "↑ " + accessibleName());
    painter.drawText(area.adjusted(0, 0, 0, line * 1.1), Qt::AlignRight | Qt::AlignBottom,
                     tr("→ %1 made").arg(movesText(review_->moves.size())));

    // What is not proven is pale and thin.
    std::array<QList<QLineF>, 2> lines;
    for (std::size_t move = 0; move < review_->moves.size(); ++move) {
        lines[review_->points[move].proven ? 1 : 0] << QLineF(pointOf(move), pointOf(move + 1));
    }
    painter.setPen(QPen(mixed(colors().muted, colors().surface, 0.3), 1));
    painter.drawLines(lines[0]);
    painter.setPen(QPen(colors().accent, 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines[1]);
    painter.setPen(QPen(colors().bad, 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(colors().bad);
    const double dot =
        std::clamp(area.width() / static_cast<double>(review_->moves.size()) / 3, 1.0, line * 0.18);
    for (const std::size_t move : wasted_) {
        painter.drawLine(pointOf(move), pointOf(move + 1));
        painter.drawEllipse(pointOf(move + 1), dot, dot);
    }
    painter.setPen(QPen(colors().text, 1, Qt::DashLine));
    painter.drawLine(QPointF(pointOf(position_).x(), area.top()),
                     QPointF(pointOf(position_).x(), area.bottom()));
}

/// A click at or near a wasted move goes to the board on which it was chosen.
void ReviewChart::mousePressEvent(QMouseEvent* event) {
    if (!review_) {
        return;
    }
    const auto count = static_cast<double>(review_->moves.size());
    const double place =
        std::clamp((event->position().x() - plot().left()) / plot().width(), 0.0, 1.0) * count;
    const auto gap = [&](std::size_t move) { return std::abs(static_cast<double>(move) + 0.6 - place); };
    const auto nearest = std::ranges::min_element(wasted_, {}, gap);
    const bool hit = nearest != wasted_.end() && gap(*nearest) <= std::max(0.7, 6 * count / plot().width());
    emit chosen(hit ? *nearest : static_cast<std::size_t>(std::lround(place)));
}

void ReviewChart::keyPressEvent(QKeyEvent* event) {
    if (review_ && event->key() == Qt::Key_Right) {
        const auto next = std::ranges::upper_bound(wasted_, position_);
        emit chosen(next != wasted_.end() ? *next : review_->moves.size());
    } else if (review_ && event->key() == Qt::Key_Left) {
        const auto next = std::ranges::lower_bound(wasted_, position_);
        emit chosen(next != wasted_.begin() ? *std::prev(next) : 0);
    } else {
        event->ignore();
    }
}

} // namespace slidestar::ui
