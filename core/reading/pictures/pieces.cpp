#include "core/puzzle/puzzle.h"
#include "core/reading/pictures/assignment.h"
#include "core/reading/pictures/seen_boards.h"
#include "core/system/deadline.h"

#include <algorithm>
#include <numeric>

namespace slidestar::vision {

namespace {

/// How the tiles lie within the puzzle's corners, each number as a share of a cell.
struct Layout {
    /// From the left, top, right and bottom edges to the outer cells, which include half a gap.
    std::array<double, 4> frame{};
    /// Between two tiles.
    double gap = 0;
    /// Of each piece, how much is hidden under the gaps.
    double hidden = 0;
};

/// Each cell, shrunk to a few colours.
using Thumbnails = std::vector<std::vector<Color>>;

/// Shrinks the middle of each cell to side × side colours. A `share` of 0.8 leaves out a tenth at each edge.
Thumbnails thumbnailsOf(const Region& region, Shape shape, const std::array<double, 4>& frame, double share,
                        int side) {
    const Homography view(region.corners,
                          {shape.cols() + frame[0] + frame[2], shape.rows() + frame[1] + frame[3]});
    Thumbnails cells(shape.cells(), std::vector<Color>(static_cast<std::size_t>(side) * side));
    for (int cell = 0; cell < shape.cells(); ++cell) {
        const Point middle{frame[0] + shape.colOf(cell) + 0.5, frame[1] + shape.rowOf(cell) + 0.5};
        const Point right = view.rightAt(middle) * share;
        const Point down = view.downAt(middle) * share;
        region.picture.sample(view(middle) - (right + down) * 0.5, right * (1.0 / side), down * (1.0 / side),
                              side, cells[cell]);
    }
    return cells;
}

double squaredDistance(std::span<const Color> one, std::span<const Color> other) {
    Color sum{};
    for (std::size_t index = 0; index < one.size(); ++index) {
        for (std::size_t channel = 0; channel < sum.size(); ++channel) {
            const float apart = one[index][channel] - other[index][channel];
            sum[channel] += apart * apart;
        }
    }
    return (sum[0] + sum[1] + sum[2]) / static_cast<double>(3 * one.size());
}

/// The cells of a puzzle held against the pieces, which are numbered by their cells in the finished picture.
class Matcher {
public:
    Matcher(const Region& puzzle, const Region& finished, const Board& goal)
        : puzzle_(puzzle), finished_(finished), goal_(goal) {}

    /// A cell's cost for a piece is the logarithm of the squared distance between their colours. The
    /// logarithm keeps a tile that fits nothing, such as one under the pointer, from outweighing the rest.
    CostMatrix costs(const Layout& layout, int side) {
        constexpr double innerShare = 0.86; // a tile's rim is often shaded
        constexpr double noiseFloor = 2;    // differences so small are those of rounding
        constexpr double badFit = 1000;
        const Shape shape = goal_.shape();
        cells_ = thumbnailsOf(puzzle_, shape, layout.frame, innerShare * (1 - layout.gap), side);
        pieces_ = thumbnailsOf(finished_, shape, {}, innerShare * (1 - layout.hidden), side);
        Thumbnails lit = pieces_;
        for (std::vector<Color>& piece : lit) {
            for (Color& color : piece) {
                for (std::size_t channel = 0; channel < color.size(); ++channel) {
                    color[channel] = gain_[channel] * color[channel] + offset_[channel];
                }
            }
        }
        CostMatrix matrix(cells_.size(), std::vector<double>(cells_.size()));
        for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
            std::ranges::transform(lit, matrix[cell].begin(), [&](const std::vector<Color>& piece) {
                return std::log(noiseFloor + squaredDistance(cells_[cell], piece));
            });
            // The blank may look like anything, so it costs at most about as much as a piece that fits badly.
            // It is mostly plain, which has a quarter of the say.
            const std::vector plain(cells_[cell].size(), cells_[cell][cells_[cell].size() / 2 + side / 2]);
            double& blank = matrix[cell][goal_.blank()];
            blank = std::min(blank, 0.75 * std::log(badFit) +
                                        0.25 * std::log(noiseFloor + squaredDistance(cells_[cell], plain)));
        }
        return matrix;
    }

    /// Fits cell = gain × piece + offset by least squares, on the thumbnails that costs() made last.
    /// Returns how much of the cells' variance that leaves unexplained.
    double adjustLight(const Assignment& assignment) {
        double unexplained = 0;
        double variance = 1e-9;
        for (std::size_t channel = 0; channel < gain_.size(); ++channel) {
            double count = 0;
            std::array<double, 5> sums{}; // of x, y, x², xy and y²
            for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
                for (std::size_t index = 0;
                     index < cells_[cell].size() && goal_.at(static_cast<int>(assignment.tiles[cell])) != 0;
                     ++index, ++count) {
                    const double x = pieces_[assignment.tiles[cell]][index][channel];
                    const double y = cells_[cell][index][channel];
                    std::ranges::transform(sums, std::array{x, y, x * x, x * y, y * y}, sums.begin(),
                                           std::plus());
                }
            }
            const double xx = sums[2] - sums[0] * sums[0] / count;
            const double xy = sums[3] - sums[0] * sums[1] / count;
            const double yy = sums[4] - sums[1] * sums[1] / count;
            // Adding `count` to both draws the gain towards 1 where the picture has hardly any contrast.
            const double gain = std::clamp((xy + count) / (xx + count), 0.3, 2.0);
            gain_[channel] = static_cast<float>(gain);
            offset_[channel] = static_cast<float>((sums[1] - gain * sums[0]) / count);
            unexplained += yy - 2 * gain * xy + gain * gain * xx;
            variance += yy;
        }
        return unexplained / variance;
    }

private:
    const Region& puzzle_;
    const Region& finished_;
    Board goal_;
    Thumbnails cells_;
    Thumbnails pieces_;
    Color gain_{1, 1, 1};
    Color offset_{};
};

/// The layout under which the tiles fit best: the best of some usual ones, improved by coordinate descent.
Layout bestLayout(Matcher& matcher, const Deadline& deadline) {
    constexpr int side = 6;
    Layout best;
    double least = HUGE_VAL;
    const auto improves = [&](const Layout& layout) {
        deadline.throwIfPassed();
        const double cost = Assignment(matcher.costs(layout, side)).cost;
        const bool better = cost < least - 1e-3;
        if (better) {
            least = cost;
            best = layout;
        }
        return better;
    };
    for (const double gap : {0.0, 0.05, 0.1, 0.15, 0.2}) {
        for (const double edge : {-gap / 2, gap / 2, 0.12, 0.25}) {
            improves({{edge, edge, edge, edge}, gap, 0});
            improves({{edge, edge, edge, edge}, gap, gap});
        }
    }
    for (const double step : {0.06, 0.03, 0.015, 0.007}) {
        matcher.adjustLight(Assignment(matcher.costs(best, side)));
        least = HUGE_VAL;
        improves(best);
        for (int round = 0; round < 12; ++round) { // each number in turn, up and then down
            const auto changed = [&] {
                Layout layout = best;
                const int number = round / 2;
                double& value = number < 4 ? layout.frame[number] : number == 4 ? layout.gap : layout.hidden;
                value = std::clamp(value + (round % 2 == 0 ? step : -step), -0.3, 0.4);
                return layout;
            };
            while (improves(changed())) {
            }
        }
    }
    return best;
}

} // namespace

std::optional<SeenBoard> readPieces(const Region& puzzle, const Region& finished, const Board& goal,
                                    const std::stop_token& stop) {
    constexpr int side = 16;
    Matcher matcher(puzzle, finished, goal);
    const CostMatrix costs = matcher.costs(bestLayout(matcher, Deadline(stop)), side);
    const Assignment assignment(costs);
    // The shares of the tiles' variance that a wrong picture, and a doubtful one, leave unexplained.
    constexpr double wrongPicture = 0.3;
    constexpr double doubtfulPicture = 0.1;
    const double unexplained = matcher.adjustLight(assignment);
    if (unexplained > wrongPicture) {
        return std::nullopt;
    }
    const std::vector<double> margins = assignment.margins(costs);
    std::vector<Tile> tiles(costs.size());
    std::ranges::transform(assignment.tiles, tiles.begin(),
                           [&](std::size_t piece) { return goal.at(static_cast<int>(piece)); });
    SeenBoard seen{Board(goal.shape(), tiles), puzzle.corners};
    for (int cell = 0; cell < std::ssize(tiles); ++cell) {
        // Any other way to give out the pieces must fit clearly worse.
        if (margins[cell] < 1 || unexplained > doubtfulPicture) {
            seen.doubts.push_back(cell);
        }
    }
    // Swapping two tiles changes whether a board can be solved. So if this reading cannot be, the two tiles
    // in doubt that fit each other's cells best are taken to be the other way round.
    if (!Puzzle(seen.board, goal).solvable()) {
        const Board read = seen.board;
        double least = HUGE_VAL;
        for (const int one : seen.doubts) {
            for (const int other : seen.doubts) {
                const std::size_t own = assignment.tiles[one];
                const std::size_t others = assignment.tiles[other];
                const double extra =
                    costs[one][others] + costs[other][own] - costs[one][own] - costs[other][others];
                if (one < other && one != read.blank() && other != read.blank() && extra < least) {
                    least = extra;
                    seen.board = read.swapped(one, other);
                }
            }
        }
    }
    return seen;
}

} // namespace slidestar::vision
