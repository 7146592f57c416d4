#include "ui/pages/tree/tree_picture.h"

#include "ui/parts/board/tile_art.h"
#include "ui/parts/widgets/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// The pen width for one device pixel, which Qt draws many times faster than any other.
constexpr double hairline = 0;

} // namespace

TreePicture::TreePicture(std::shared_ptr<const SearchTree> tree, std::size_t expansions, const Board& goal)
    : tree_(std::move(tree)), goal_(goal), moment_(tree_->after(expansions)),
      centres_(moment_.states.size()) {
    const double line = lineHeight();
    const Shape shape = goal.shape();
    card_ = {line * std::max(5.6, shape.cols() * 1.3 + 1), line * (shape.rows() * 1.3 + 3.1)};
    const QSizeF slot = card_ + QSizeF(line * 0.7, line * 1.7);

    std::vector<std::vector<std::uint32_t>> children(moment_.states.size());
    for (std::uint32_t state = 0; state < moment_.states.size(); ++state) {
        looks_.push_back(moment_.states[state].open ? Look::Open : Look::Closed);
        if (state != 0) {
            children[moment_.states[state].parent].push_back(state);
        }
    }
    if (!moment_.open.empty() && moment_.solution.empty()) {
        looks_[moment_.open.front()] = Look::Next;
    }
    for (const std::uint32_t state : moment_.solution) {
        looks_[state] = Look::Solution;
    }

    int leaves = 0;
    int rows = 0;
    const std::function<void(std::uint32_t, int)> place = [&](std::uint32_t state, int row) {
        for (const std::uint32_t child : children[state]) {
            place(child, row + 1);
        }
        const double x =
            children[state].empty()
                ? (leaves++ + 0.5) * slot.width()
                : (centres_[children[state].front()].x() + centres_[children[state].back()].x()) / 2;
        centres_[state] = {x, (row + 0.5) * slot.height()};
        rows = std::max(rows, row + 1);
    };
    if (!centres_.empty()) {
        place(0, 0);
    }
    size_ = {std::max(1, leaves) * slot.width(), std::max(1, rows) * slot.height()};
}

void TreePicture::paint(QPainter& painter, const QRectF& area, const Lens& lens) const {
    const bool dots = lens.zoom < 0.36;
    const double dot = std::clamp(card_.width() * lens.zoom * 0.6, 4.0, 13.0);
    const QSizeF shown = dots ? QSizeF(dot, dot) : card_ * lens.zoom;
    const auto cardOf = [&](std::uint32_t state) {
        QRectF card({}, shown * (dots && looks_[state] >= Look::Next ? 1 + 5 / dot : 1));
        card.moveCenter(lens(centres_[state]));
        return card;
    };
    // The solution and the next state are painted last, over their neighbours.
    for (const bool prominent : {false, true}) {
        QList<QLineF> edges;
        std::vector<std::uint32_t> visible;
        for (std::uint32_t state = 0; state < centres_.size(); ++state) {
            const QRectF card = cardOf(state);
            const QRectF parent = cardOf(moment_.states[state].parent);
            if (state != 0 && (looks_[state] == Look::Solution) == prominent &&
                card.united(parent).intersects(area)) {
                edges << QLineF(parent.center().x(), parent.bottom(), card.center().x(), card.top());
            }
            if ((looks_[state] >= Look::Next) == prominent && card.intersects(area)) {
                visible.push_back(state);
            }
        }
        painter.setPen(prominent ? QPen(colors().good, 2.5)
                                 : QPen(mixed(colors().muted, colors().surface, 0.45), dots ? hairline : 1));
        painter.drawLines(edges);
        for (const std::uint32_t state : visible) {
            paintFrame(painter, cardOf(state), looks_[state]);
            if (!dots) {
                paintState(painter, cardOf(state), state);
            }
        }
    }
}

void TreePicture::paintFrame(QPainter& painter, const QRectF& area, Look look) {
    const bool dot = area.width() < 24;
    const auto filled = [&](const QColor& color, double width) {
        painter.setPen(QPen(color, dot ? hairline : width));
        painter.setBrush(mixed(colors().surface, color, dot ? 1 : 0.16));
    };
    switch (look) {
    case Look::Open:
        painter.setPen(QPen(colors().accent, dot ? hairline : 1.4, dot ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(colors().surface);
        break;
    case Look::Closed: filled(mixed(colors().muted, colors().surface, 0.3), 1); break;
    case Look::Next: filled(colors().bad, 3.5); break;
    case Look::Solution: filled(colors().good, 2.5); break;
    }
    if (!dot) {
        painter.drawRoundedRect(area, area.width() * 0.08, area.width() * 0.08);
    } else if (const QPointF middle = area.center(); look == Look::Next) {
        painter.drawPolygon(QPolygonF{{middle.x(), area.top()},
                                      {area.right(), middle.y()},
                                      {middle.x(), area.bottom()},
                                      {area.left(), middle.y()}});
    } else {
        look == Look::Solution ? painter.drawRect(area) : painter.drawEllipse(area);
    }
}

void TreePicture::paintState(QPainter& painter, const QRectF& card, std::uint32_t number) const {
    const SearchTree::State& state = moment_.states[number];
    const double line = lineHeight() * card.width() / card_.width();
    paintBoard(painter, card.adjusted(line * 0.3, line * 0.45, -line * 0.3, -line * 2.4),
               tree_->board(number), goal_);

    const QRectF upper(card.left() + line * 0.5, card.bottom() - line * 2.25, card.width() - line, line);
    const QRectF lower = upper.translated(0, line);
    painter.setPen(colors().text);
    painter.setFont(fontOfSize(line * 0.82, QFont::DemiBold));
    painter.drawText(upper, Qt::AlignLeft, "f " + numberText(state.f));
    painter.setFont(fontOfSize(line * 0.72));
    painter.drawText(lower, Qt::AlignLeft, "g " + numberText(state.g));
    painter.drawText(lower, Qt::AlignRight, "h " + numberText(state.h));
    painter.setPen(colors().muted);
    painter.setFont(fontOfSize(line * 0.62));
    painter.drawText(upper, Qt::AlignRight | Qt::AlignVCenter, '#' + QString::number(number));
}

} // namespace slidestar::ui
