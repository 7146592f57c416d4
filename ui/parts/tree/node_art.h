#pragma once

#include <QPainter>

#include <cstdint>

namespace slidestar::ui {

/// How a node of a tree is drawn. Those from Next on stand out.
enum class NodeLook : std::uint8_t { Open, Closed, CutOff, Skipped, Next, Solution, Wrong, Due };

/// The pen width for one device pixel, which Qt draws many times faster than any other.
inline constexpr double hairline = 0;

/// The looks differ in fill, line and shape, not in colour alone.
void paintNodeCard(QPainter& painter, const QRectF& area, NodeLook look);
void paintNodeDot(QPainter& painter, const QRectF& area, NodeLook look);
/// Names the looks, and the badge, in a line of that height. Returns its width.
double paintTreeLegend(QPainter& painter, QPointF corner, double line, const std::vector<NodeLook>& looks);

} // namespace slidestar::ui
