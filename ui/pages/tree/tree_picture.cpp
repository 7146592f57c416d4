#include "ui/pages/tree/tree_picture.h"

#include "ui/pages/tree/narration.h"
#include "ui/parts/board/tile_art.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// The pen width for one device pixel, which Qt draws many times faster than any other.
constexpr double hairline = 0;
/// Below this zoom, states are dots.
constexpr double cardZoom = 0.36;

} // namespace

TreePicture::TreePicture(std::shared_ptr<const SearchTree> tree, std::size_t steps, bool asking)
    : tree_(std::move(tree)), moment_(tree_->after(steps)),
      asking_(asking && !moment_.open.empty() &&
              (moment_.solution.empty() ? steps < tree_->steps()
                                        : moment_.solution.front() == moment_.open.front())),
      onPath_(moment_.states.size()), centres_(moment_.states.size()) {
    for (const SearchTree::State& state : moment_.states) {
        looks_.push_back(state.standing == SearchTree::Standing::Open     ? Look::Open
                         : state.standing == SearchTree::Standing::CutOff ? Look::CutOff
                                                                          : Look::Closed);
    }
    if (!asking_ && !moment_.solution.empty()) {
        for (const std::uint32_t state : moment_.solution) {
            looks_[state] = Look::Solution;
            onPath_[state] = true;
        }
    } else if (!moment_.open.empty()) {
        looks_[moment_.open.front()] = asking_ ? Look::Open : Look::Next;
        for (std::uint32_t state = asking_ ? moment_.latest : moment_.open.front(); state != 0;
             state = moment_.states[state].parent) {
            onPath_[state] = tree_->keepsOnePath();
        }
    }
    place();
}

void TreePicture::place() {
    const double line = lineHeight();
    const Shape shape = tree_->goal().shape();
    card_ = {line * std::max(5.6, shape.cols() * 1.3 + 1), line * (shape.rows() * 1.3 + 3.1)};
    const QSizeF slot = card_ + QSizeF(line * 0.7, line * 2.3);

    std::vector<std::vector<std::uint32_t>> children(moment_.states.size());
    for (std::uint32_t state = 1; state < moment_.states.size(); ++state) {
        if (isShown(state)) {
            children[moment_.states[state].parent].push_back(state);
        }
    }
    int leaves = 0;
    int rows = 0;
    const std::function<void(std::uint32_t, int)> placeBelow = [&](std::uint32_t state, int row) {
        for (const std::uint32_t child : children[state]) {
            placeBelow(child, row + 1);
        }
        const double x =
            children[state].empty()
                ? (leaves++ + 0.5) * slot.width()
                : (centres_[children[state].front()].x() + centres_[children[state].back()].x()) / 2;
        centres_[state] = {x, (row + 0.5) * slot.height()};
        rows = std::max(rows, row + 1);
    };
    if (!centres_.empty()) {
        placeBelow(0, 0);
    }
    size_ = {std::max(1, leaves) * slot.width(), std::max(1, rows) * slot.height()};
}

QPointF TreePicture::focus() const {
    return centres_.empty() ? QPointF()
           : asking_ || moment_.open.empty()
               ? centres_[moment_.latest] + QPointF(0, card_.height() * 0.7)
               : centres_[moment_.solution.empty() ? moment_.open.front() : moment_.solution.front()];
}

QRectF TreePicture::cardOf(std::uint32_t state, const Lens& lens) const {
    const double dot =
        std::clamp(card_.width() * lens.zoom * 0.6, 4.0, 13.0) + (looks_[state] >= Look::Next ? 5 : 0);
    QRectF card({}, lens.zoom < cardZoom ? QSizeF(dot, dot) : card_ * lens.zoom);
    card.moveCenter(lens(centres_[state]));
    return card;
}

std::optional<std::uint32_t> TreePicture::stateAt(QPointF point, const Lens& lens) const {
    for (std::uint32_t state = 0; state < centres_.size(); ++state) {
        if (isShown(state) && cardOf(state, lens).contains(point)) {
            return state;
        }
    }
    return std::nullopt;
}

void TreePicture::paint(QPainter& painter, const QRectF& area, const Lens& lens) const {
    const bool dots = lens.zoom < cardZoom;
    const bool solved = !looks_.empty() && looks_.front() == Look::Solution;
    std::vector<std::pair<std::uint32_t, QLineF>> named;
    // The path and the next state are painted last, over their neighbours.
    for (const bool prominent : {false, true}) {
        QList<QLineF> edges;
        std::vector<std::uint32_t> visible;
        for (std::uint32_t state = 0; state < centres_.size(); ++state) {
            const QRectF card = cardOf(state, lens);
            const QRectF parent = cardOf(moment_.states[state].parent, lens);
            if (isShown(state) && state != 0 && onPath_[state] == prominent &&
                card.united(parent).intersects(area)) {
                edges << QLineF(parent.center().x(), parent.bottom(), card.center().x(), card.top());
                if (!dots && card.adjusted(0, -card.height(), 0, 0).intersects(area)) {
                    named.emplace_back(state, edges.back());
                }
            }
            if (isShown(state) && (looks_[state] >= Look::Next) == prominent && card.intersects(area)) {
                visible.push_back(state);
            }
        }
        painter.setPen(prominent ? QPen(solved ? colors().good : colors().accent, 2.5)
                                 : QPen(mixed(colors().muted, colors().surface, 0.45), dots ? hairline : 1));
        painter.drawLines(edges);
        for (const std::uint32_t state : visible) {
            paintFrame(painter, cardOf(state, lens), looks_[state]);
            if (!dots) {
                paintState(painter, cardOf(state, lens), state);
            }
        }
    }
    for (const auto& [state, edge] : named) {
        paintMove(painter, edge, state, lineHeight() * lens.zoom);
    }
}

/// Just above the child, where there is room for it whatever the edge's slope.
void TreePicture::paintMove(QPainter& painter, const QLineF& edge, std::uint32_t number, double line) const {
    const Board& after = *moment_.states[number].board;
    const Board& before = *moment_.states[moment_.states[number].parent].board;
    const QString name = moveText(before, runFrom(before, after.blank()).front());
    painter.setFont(fontOfSize(line * 0.72));
    QRectF tag(0, 0, painter.fontMetrics().horizontalAdvance(name) + line * 0.5, line * 0.95);
    tag.moveCenter(edge.p2() - QPointF(0, line * 0.68));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().surface);
    painter.drawRoundedRect(tag, line * 0.3, line * 0.3);
    painter.setPen(onPath_[number] ? colors().text : colors().muted);
    painter.drawText(tag, Qt::AlignCenter, name);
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
    case Look::CutOff:
        painter.setPen(QPen(colors().muted, dot ? hairline : 1, dot ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        break;
    case Look::Next: filled(colors().bad, 3.5); break;
    case Look::Solution: filled(colors().good, 2.5); break;
    }
    if (!dot) {
        painter.drawRoundedRect(area, area.width() * 0.08, area.width() * 0.08);
    } else if (look == Look::CutOff) {
        painter.drawLines(
            {QLineF(area.topLeft(), area.bottomRight()), QLineF(area.bottomLeft(), area.topRight())});
    } else if (const QPointF middle = area.center(); look == Look::Next) {
        painter.drawPolygon(QPolygonF{{middle.x(), area.top()},
                                      {area.right(), middle.y()},
                                      {middle.x(), area.bottom()},
                                      {area.left(), middle.y()}});
    } else {
        if (look == Look::Solution) {
            painter.drawRect(area);
        } else {
            painter.drawEllipse(area);
        }
    }
}

void TreePicture::paintState(QPainter& painter, const QRectF& card, std::uint32_t number) const {
    const SearchTree::State& state = moment_.states[number];
    const double line = lineHeight() * card.width() / card_.width();
    paintBoard(painter, card.adjusted(line * 0.3, line * 0.45, -line * 0.3, -line * 2.4), *state.board,
               tree_->goal());

    if (looks_[number] == Look::CutOff) {
        QColor veil = colors().surface;
        veil.setAlphaF(0.6F);
        const QRectF board = card.adjusted(line * 0.3, line * 0.45, -line * 0.3, -line * 2.4);
        painter.fillRect(board, veil);
        paintFrame(painter,
                   {card.right() - line * 0.75, card.top() + line * 0.25, std::min(line * 0.5, 20.0),
                    std::min(line * 0.5, 20.0)},
                   Look::CutOff);
    }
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
    painter.drawText(upper, Qt::AlignRight | Qt::AlignVCenter, nameOfState(number));
}

} // namespace slidestar::ui
