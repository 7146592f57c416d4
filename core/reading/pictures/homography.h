#pragma once

#include <array>
#include <cmath>
#include <span>

namespace slidestar::vision {

/// In a picture: pixels from its top left corner. A pixel's middle is at a half.
struct Point {
    double x = 0;
    double y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
    /// The area of the parallelogram of two steps. It is negative if the other lies anticlockwise of this.
    [[nodiscard]] double cross(Point other) const { return x * other.y - y * other.x; }
    /// The sine of the clockwise angle from this step to the other: 1 from right to down.
    [[nodiscard]] double sineTo(Point other) const { return cross(other) / (length() * other.length()); }
    /// How many steps to the right, and how many down, add up to this one.
    [[nodiscard]] Point inSteps(Point right, Point down) const {
        return Point{cross(down), right.cross(*this)} * (1 / right.cross(down));
    }
    bool operator==(const Point&) const = default;
};

/// The corners of a board, clockwise from the one that is its top left.
using Corners = std::array<Point, 4>;

/// Whether they go clockwise round an area with no dent.
[[nodiscard]] bool isConvex(const Corners& corners);
/// Whether the point is inside the corners or on an edge. The corners must be convex.
[[nodiscard]] bool encloses(const Corners& corners, Point point);

/// How a flat thing is seen in perspective: from a place on it, to a point of the picture.
class Homography {
public:
    struct Match {
        Point place;
        Point point;
        double weight = 1;
    };

    /// With no perspective: the place 0, 0 is at `origin`, and one unit right or down is such a step.
    Homography(Point origin, Point right, Point down)
        : terms_{right.x, down.x, origin.x, right.y, down.y, origin.y, 0, 0} {}
    /// The places from 0, 0 to `size` fill the corners, which are convex.
    Homography(const Corners& corners, Point size);

    /// The view that fits the matches best, by least squares. The higher `stiffness` is, the less perspective
    /// the view has, which helps where the matches are too few to tell it.
    [[nodiscard]] static Homography fit(std::span<const Match> matches, double stiffness);

    [[nodiscard]] Point operator()(Point place) const;
    /// The steps that one unit right and down are, about a place.
    [[nodiscard]] Point rightAt(Point place) const {
        return (*this)(place + Point{0.5, 0}) - (*this)(place - Point{0.5, 0});
    }
    [[nodiscard]] Point downAt(Point place) const {
        return (*this)(place + Point{0, 0.5}) - (*this)(place - Point{0, 0.5});
    }

private:
    std::array<double, 8> terms_;
};

} // namespace slidestar::vision
