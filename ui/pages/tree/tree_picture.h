#pragma once

#include "core/tree/search_tree.h"

#include <QPainter>

namespace slidestar::ui {

/// One moment of a search, laid out as a tree: every leaf has a column, and a parent stands over its
/// children.
class TreePicture {
public:
    enum class Look : std::uint8_t { Open, Closed, CutOff, Next, Solution };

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
    /// The state whose card or dot is at a point of the screen.
    [[nodiscard]] std::optional<std::uint32_t> stateAt(QPointF point, const Lens& lens) const;

    [[nodiscard]] const SearchTree::Moment& moment() const { return moment_; }
    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] QPointF centreOf(std::uint32_t state) const { return centres_[state]; }

    /// Only what shows in `area`. Below a certain zoom, states are dots.
    void paint(QPainter& painter, const QRectF& area, const Lens& lens) const;

    /// A state's frame, or its dot: the looks differ in fill and line, not in colour alone.
    static void paintFrame(QPainter& painter, const QRectF& area, Look look);

private:
    void place();
    [[nodiscard]] bool isShown(std::uint32_t state) const {
        return moment_.states[state].standing != SearchTree::Standing::Forgotten;
    }
    [[nodiscard]] QRectF cardOf(std::uint32_t state, const Lens& lens) const;
    void paintMove(QPainter& painter, const QLineF& edge, std::uint32_t number, double line) const;
    void paintState(QPainter& painter, const QRectF& card, std::uint32_t number) const;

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
