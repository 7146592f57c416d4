#include "ui/parts/tree/tree_picture.h"

#include "core/comparison/tree/tree_layout.h"
#include "ui/parts/board/tile_art.h"
#include "ui/parts/tree/narration.h"
#include "ui/parts/widgets/label_art.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

TreePicture::TreePicture(std::shared_ptr<const SearchTree> tree, std::size_t steps, bool asking)
    : tree_(std::move(tree)), moment_(tree_->after(steps)),
      asking_(asking && !moment_.open.empty() && !moment_.wrong &&
              (moment_.solution.empty() ? steps < tree_->steps()
                                        : moment_.solution.front() == moment_.open.front())),
      onPath_(moment_.states.size() + moment_.skipped.size()) {
    chooseLooks();
    place();
}

void TreePicture::chooseLooks() {
    for (const SearchTree::State& state : moment_.states) {
        looks_.push_back(state.standing == SearchTree::Standing::Open     ? Look::Open
                         : state.standing == SearchTree::Standing::CutOff ? Look::CutOff
                                                                          : Look::Closed);
    }
    looks_.resize(onPath_.size(), Look::Skipped);
    if (moment_.wrong) {
        for (const auto& [state, look] :
             {std::pair(moment_.taken, Look::Wrong), std::pair(moment_.due, Look::Due)}) {
            if (state) {
                looks_[*state] = look;
            }
        }
    } else if (!asking_ && !moment_.solution.empty()) {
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
}

void TreePicture::place() {
    const double line = lineHeight();
    const Shape shape = tree_->goal().shape();
    card_ = {line * std::max(5.6, shape.cols() * 1.3 + 1), line * (shape.rows() * 1.3 + 3.1)};
    const QSizeF slot = card_ + QSizeF(line * 0.9, line * 2.3);
    const TreeLayout layout(moment_);
    for (const std::vector<TreeLayout::Place>* places : {&layout.states, &layout.skipped}) {
        for (const auto [x, y] : *places) {
            centres_.emplace_back(x * slot.width(), y * slot.height());
        }
    }
    size_ = {std::max(1, layout.columns) * slot.width(), std::max(1, layout.rows) * slot.height()};
}

void TreePicture::placeAs(const TreePicture& later) {
    const std::size_t states = moment_.states.size();
    for (std::size_t node = 0; node < centres_.size(); ++node) {
        centres_[node] = later.centres_[node < states ? node : node - states + later.moment_.states.size()];
    }
    size_ = later.size_;
}

QPointF TreePicture::focus() const {
    return centres_.empty()                  ? QPointF()
           : asking_ || moment_.open.empty() ? centres_[moment_.latest] + QPointF(0, card_.height() * 0.7)
           : moment_.wrong
               ? centres_[moment_.due.value_or(moment_.taken.value_or(moment_.latest))]
               : centres_[moment_.solution.empty() ? moment_.open.front() : moment_.solution.front()];
}

QRectF TreePicture::surroundings() const {
    if (!asking_ && !moment_.solution.empty()) {
        return {{}, size_};
    }
    const QPointF reach(card_.width() * 0.65, card_.height() * 0.68);
    const auto around = [&](QPointF centre) { return QRectF(centre - reach, centre + reach); };
    return moment_.wrong && moment_.taken ? around(focus()).united(around(centres_[*moment_.taken]))
                                          : around(focus());
}

QRectF TreePicture::cardOf(std::size_t node, const Lens& lens) const {
    const double dot =
        std::clamp(card_.width() * lens.zoom * 0.6, 4.0, 13.0) + (looks_[node] >= Look::Next ? 5 : 0);
    QRectF card({}, lens.zoom < cardZoom ? QSizeF(dot, dot) : card_ * lens.zoom);
    card.moveCenter(lens(centres_[node]));
    return card;
}

std::optional<std::uint32_t> TreePicture::stateAt(QPointF point, const Lens& lens) const {
    for (std::uint32_t state = 0; state < moment_.states.size(); ++state) {
        if (isShown(state) && cardOf(state, lens).contains(point)) {
            return state;
        }
    }
    return std::nullopt;
}

double TreePicture::paintLegend(QPainter& painter, QPointF corner, double line) const {
    std::vector looks{Look::Open, Look::Closed};
    for (const Look look :
         {Look::CutOff, Look::Skipped, Look::Next, Look::Solution, Look::Wrong, Look::Due}) {
        if (std::ranges::count(looks_, look) > 0) {
            looks.push_back(look);
        }
    }
    return paintTreeLegend(painter, corner, line, looks);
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
            const QRectF parent = cardOf(stateOf(state).parent, lens);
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
            if (dots) {
                paintNodeDot(painter, cardOf(state, lens), looks_[state]);
            } else {
                paintState(painter, cardOf(state, lens), state);
            }
        }
    }
    for (const auto& [state, edge] : named) {
        paintMove(painter, edge, state, lineHeight() * lens.zoom);
    }
}

/// Just above the child, where there is room for it whatever the edge's slope.
void TreePicture::paintMove(QPainter& painter, const QLineF& edge, std::size_t node, double line) const {
    const Board& after = *stateOf(node).board;
    const Board& before = *stateOf(stateOf(node).parent).board;
    const QString name = moveText(before, runFrom(before, after.blank()).front());
    paintLabel(painter, edge.p2() - QPointF(0, line * 0.68),
               {name, line, colors().surface, onPath_[node] ? colors().text : colors().muted, QFont::Normal});
}

void TreePicture::paintState(QPainter& painter, const QRectF& card, std::size_t node) const {
    const SearchTree::State& state = stateOf(node);
    const Look look = looks_[node];
    const double line = lineHeight() * card.width() / card_.width();
    const QRectF board = card.adjusted(line * 0.3, line * 0.45, -line * 0.3, -line * 2.4);
    paintNodeCard(painter, card, look);
    paintBoard(painter, board, *state.board, tree_->goal());
    if (look == Look::CutOff || look == Look::Skipped) {
        QColor veil = colors().surface;
        veil.setAlphaF(0.6F);
        painter.fillRect(board, veil);
    }
    if (look == Look::CutOff || look == Look::Wrong) {
        paintNodeDot(painter, {card.right() - line * 0.75, card.top() + line * 0.25, line * 0.5, line * 0.5},
                     look);
    }
    if (state.order > 0) {
        paintLabel(painter, card.topLeft() + QPointF(0.3, 0.2) * line,
                   {countText(state.order), line * 1.35, colors().text, colors().surface});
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
    painter.drawText(upper, Qt::AlignRight | Qt::AlignVCenter,
                     look == Look::Skipped
                         ? "= " + nameOfState(moment_.skipped[node - moment_.states.size()].twin)
                         : nameOfState(static_cast<std::uint32_t>(node)));
}

} // namespace slidestar::ui
