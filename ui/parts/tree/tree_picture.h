#pragma once

#include "core/comparison/tree/search_tree.h"
#include "ui/parts/tree/node_art.h"

#include <QPainter>

namespace slidestar::ui {

/// One moment of a search, drawn as a tree. Its nodes are the states, and after them the skipped children.
class TreePicture {
public:
    using Look = NodeLook;

    /// Below this zoom, states are dots.
    static constexpr double cardZoom = 0.3;

    /// From the picture's coordinates to the screen's. Rows keep their distance as the columns close up, so
    /// that even a very wide tree has a shape.
    struct Lens {
        double zoom = 1;
        double rowZoom = 1;
        QPointF shift = {};

        QPointF operator()(QPointF point) const {
            return QPointF(point.x() * zoom, point.y() * rowZoom) + shift;
        }
    };

    /// With `asking`, nothing gives away which state is next.
    TreePicture(std::shared_ptr<const SearchTree> tree, std::size_t steps, bool asking = false);

    /// Whether there is a next state, and it is not shown.
    [[nodiscard]] bool asking() const { return asking_; }
    /// The state to keep in view.
    [[nodiscard]] QPointF focus() const;
    /// What is better seen with it: all of a tree that is solved, and both states of a wrong step.
    [[nodiscard]] QRectF surroundings() const;
    /// Gives its states the places that they have at a later moment of the same iteration.
    void placeAs(const TreePicture& later);
    /// The state whose card or dot is at a point of the screen.
    [[nodiscard]] std::optional<std::uint32_t> stateAt(QPointF point, const Lens& lens) const;

    [[nodiscard]] const SearchTree::Moment& moment() const { return moment_; }
    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] QPointF centreOf(std::uint32_t state) const { return centres_[state]; }

    /// Only what shows in `area`. Below a certain zoom, states are dots.
    void paint(QPainter& painter, const QRectF& area, const Lens& lens) const;

    /// Names the looks that its nodes have, in a line of that height. Returns its width.
    double paintLegend(QPainter& painter, QPointF corner, double line) const;

private:
    void chooseLooks();
    void place();
    [[nodiscard]] const SearchTree::State& stateOf(std::size_t node) const {
        return node < moment_.states.size() ? moment_.states[node]
                                            : moment_.skipped[node - moment_.states.size()].child;
    }
    [[nodiscard]] bool isShown(std::size_t node) const {
        return stateOf(node).standing != SearchTree::Standing::Forgotten;
    }
    [[nodiscard]] QRectF cardOf(std::size_t node, const Lens& lens) const;
    void paintMove(QPainter& painter, const QLineF& edge, std::size_t node, double line) const;
    void paintState(QPainter& painter, const QRectF& card, std::size_t node) const;

    std::shared_ptr<const SearchTree> tree_;
    SearchTree::Moment moment_;
    bool asking_;
    std::vector<Look> looks_;
    /// The states of the solution; or those that a search with one path has on it.
    std::vector<bool> onPath_;
    std::vector<QPointF> centres_;
    QSizeF card_;
    QSizeF size_;
};

} // namespace slidestar::ui
