#pragma once

#include "core/study/search_tree.h"

#include <QPainter>

namespace slidestar::ui {

/// One moment of a search, laid out as a tree: every leaf has a column, and a parent stands over its
/// children.
class TreePicture {
public:
    enum class Look : std::uint8_t { Open, Closed, Next, Solution };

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

    TreePicture(std::shared_ptr<const SearchTree> tree, std::size_t expansions, const Board& goal);

    [[nodiscard]] const SearchTree::Moment& moment() const { return moment_; }
    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] QPointF centreOf(std::uint32_t state) const { return centres_[state]; }

    /// Only what shows in `area`. Below a certain zoom, states are dots.
    void paint(QPainter& painter, const QRectF& area, const Lens& lens) const;

    /// A state's frame, or its dot: the looks differ in fill and line, not in colour alone.
    static void paintFrame(QPainter& painter, const QRectF& area, Look look);

private:
    void paintState(QPainter& painter, const QRectF& card, std::uint32_t number) const;

    std::shared_ptr<const SearchTree> tree_;
    Board goal_;
    SearchTree::Moment moment_;
    std::vector<Look> looks_;
    std::vector<QPointF> centres_;
    QSizeF card_;
    QSizeF size_;
};

} // namespace slidestar::ui
