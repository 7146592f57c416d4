#include "core/reading/pictures/homography.h"

#include <algorithm>

namespace slidestar::vision {

namespace {

constexpr std::size_t termCount = 8;
/// A linear equation in the eight terms of a homography: their coefficients, and then the right-hand side.
using Equation = std::array<double, termCount + 1>;

/// By Gauss and Jordan's elimination. Normal equations need no change of rows.
std::array<double, termCount> solved(std::array<Equation, termCount> equations) {
    for (std::size_t pivot = 0; pivot < termCount; ++pivot) {
        for (std::size_t row = 0; row < termCount; ++row) {
            const double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
            for (std::size_t col = 0; col <= termCount; ++col) {
                equations[row][col] -= factor * equations[pivot][col];
            }
        }
    }
    std::array<double, termCount> terms{};
    for (std::size_t row = 0; row < termCount; ++row) {
        terms[row] = equations[row][termCount] / equations[row][row];
    }
    return terms;
}

} // namespace

bool isConvex(const Corners& corners) {
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const Point next = corners[(index + 1) % 4];
        const double turn = (next - corners[index]).cross(corners[(index + 2) % 4] - next);
        if (turn < 1 || std::isnan(turn)) {
            return false;
        }
    }
    return true;
}

bool encloses(const Corners& corners, Point point) {
    for (std::size_t index = 0; index < corners.size(); ++index) {
        if ((corners[(index + 1) % 4] - corners[index]).cross(point - corners[index]) < 0) {
            return false;
        }
    }
    return true;
}

Homography::Homography(const Corners& corners, Point size)
    : Homography(fit(std::array<Match, 4>{{{{0, 0}, corners[0]},
                                           {{size.x, 0}, corners[1]},
                                           {size, corners[2]},
                                           {{0, size.y}, corners[3]}}},
                     0)) {}

Homography Homography::fit(std::span<const Match> matches, double stiffness) {
    // The points are taken from their middle, in units of their spread, which keeps the equations well
    // behaved.
    Point middle;
    for (const Match& match : matches) {
        middle = middle + match.point * (1.0 / static_cast<double>(matches.size()));
    }
    double spread = 1e-6;
    for (const Match& match : matches) {
        spread = std::max(spread, (match.point - middle).length());
    }
    std::array<Equation, termCount> normal{};
    for (const auto& [place, point, weight] : matches) {
        const auto [x, y] = (point - middle) * (1 / spread);
        for (const Equation& equation :
             {Equation{place.x, place.y, 1, 0, 0, 0, -x * place.x, -x * place.y, x},
              Equation{0, 0, 0, place.x, place.y, 1, -y * place.x, -y * place.y, y}}) {
            for (std::size_t row = 0; row < termCount; ++row) {
                for (std::size_t col = 0; col <= termCount; ++col) {
                    normal[row][col] += weight * equation[row] * equation[col];
                }
            }
        }
    }
    for (std::size_t row = 0; row < termCount; ++row) {
        normal[row][row] += 1e-10 + (row >= 6 ? stiffness : 0);
    }
    const auto [a, b, c, d, e, f, g, h] = solved(normal);
    Homography result({}, {}, {});
    result.terms_ = {a * spread + g * middle.x,
                     b * spread + h * middle.x,
                     c * spread + middle.x,
                     d * spread + g * middle.y,
                     e * spread + h * middle.y,
                     f * spread + middle.y,
                     g,
                     h};
    return result;
}

Point Homography::operator()(Point place) const {
    const auto& [a, b, c, d, e, f, g, h] = terms_;
    const double depth = std::max(0.05, g * place.x + h * place.y + 1); // nothing is seen beyond the horizon
    return {(a * place.x + b * place.y + c) / depth, (d * place.x + e * place.y + f) / depth};
}

} // namespace slidestar::vision
