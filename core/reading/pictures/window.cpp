#include "core/reading/pictures/window.h"

#include "core/reading/pictures/assignment.h"

#include <bitset>
#include <utility>

namespace slidestar::vision {

namespace {

/// The mean of the network's answers at three sizes, since a single answer can be confidently wrong.
Detection readCell(const Lattice& lattice, Site site, NumberReader& reader) {
    const Frame expected = lattice.frameAt(site);
    const auto known = lattice.numbers().find(site);
    const Point middle = known != lattice.numbers().end() ? known->second.frame.middle : expected.middle;
    Detection first = reader.classify({middle, expected.across, expected.down});
    if (first.likeliest() < 10 && (middle - expected.middle).length() > 0.4 * expected.across.length()) {
        // A digit that is out of line may be one of two that stand far apart.
        const Detection wide = reader.classify({expected.middle, expected.across * 1.3, expected.down});
        first = wide.likeliest() >= 10 && wide.confidence() > 0.6F ? wide : first;
    }
    const bool found = first.probabilityOfAny() > faintestSign && lattice.fits(site, first);
    const Frame frame = found ? first.frame : expected;
    Detection mean = first;
    for (const double scale : {0.9, 1.1}) {
        const Detection other = reader.classify({frame.middle, frame.across * scale, frame.down * scale});
        std::ranges::transform(mean.probabilities, other.probabilities, mean.probabilities.begin(),
                               std::plus());
    }
    std::ranges::for_each(mean.probabilities, [](float& probability) { probability /= 3; });
    return mean;
}

/// Some programs show the blank as the number after the last tile, and it then has a colour of its own.
bool standsOut(std::span<const Detection> cells, std::size_t cell) {
    return std::ranges::all_of(cells, [&](const Detection& other) {
        const auto apart = [&](std::size_t channel) {
            return std::abs(other.background[channel] - cells[cell].background[channel]) > 25;
        };
        return &other == &cells[cell] || apart(0) || apart(1) || apart(2);
    });
}

/// The negative logarithm of how likely each cell is to hold each tile. No cost is infinite: a cell that
/// seems empty may be a tile that could not be read, and one that seems a tile may be another.
CostMatrix costsOf(std::span<const Detection> cells, bool fromZero) {
    const std::size_t count = cells.size();
    CostMatrix costs;
    for (const Detection& cell : cells) {
        const double empty = std::max(0.0F, 1 - cell.probabilityOfAny());
        const double afterLast = count < cell.probabilities.size() ? cell.probabilities[count] : 0;
        std::vector<double> row{fromZero ? empty : empty + cell.probabilities[0] + afterLast};
        for (std::size_t tile = 1; tile < count; ++tile) {
            row.push_back(cell.probabilities[fromZero ? tile - 1 : tile] + empty * 0.01);
        }
        std::ranges::for_each(row, [](double& probability) { probability = -std::log(probability + 2e-4); });
        costs.push_back(std::move(row));
    }
    return costs;
}

/// Whether the tiles are numbered from 0, as in a 3x3 board with 0 to 7 and an empty cell. An ordinary board
/// seems so too if its last tile is taken for a 0, or is illegible while its blank is a 0. So the 0 must be
/// beyond doubt, the empty cell must have next to no ink, and counting from 0 must more than halve the
/// assignment's cost. Four cells are too few to tell.
bool countFromZero(std::span<const Detection> cells) {
    const Detection& zero =
        *std::ranges::max_element(cells, {}, [](const Detection& cell) { return cell.probabilities[0]; });
    const Detection& empty = *std::ranges::min_element(cells, {}, &Detection::probabilityOfAny);
    return cells.size() > 4 && zero.probabilities[0] > 0.99F && empty.contrast < 0.25F * zero.contrast &&
           2 * Assignment(costsOf(cells, true)).cost < Assignment(costsOf(cells, false)).cost;
}

/// Counts the numbers next to a window. The `higher` ones are too high for its tiles, but fit a board with
/// one more row and column, such as a 12 beside a 3x3 window.
struct Surroundings {
    int numbers = 0;
    int higher = 0;
};

Surroundings surroundingsOf(const Lattice& lattice, const Window& window) {
    const int larger = (window.shape.rows() + 1) * (window.shape.cols() + 1);
    Surroundings around;
    for (const auto& [site, number] : lattice.numbers()) {
        const int row = site.row;
        const int col = site.col;
        if (!window.holds(site) && number.confidence() > 0.5F &&
            (window.holds({row - 1, col}) || window.holds({row + 1, col}) || window.holds({row, col - 1}) ||
             window.holds({row, col + 1}))) {
            ++around.numbers;
            around.higher +=
                number.likeliest() >= window.shape.cells() && number.likeliest() <= larger ? 1 : 0;
        }
    }
    return around;
}

} // namespace

Corners cornersOf(const Lattice& lattice, const Window& window) {
    const Point corner = window.first.place() - Point{0.5, 0.5};
    const Point size = window.size();
    const Homography& view = lattice.view();
    return {view(corner), view(corner + Point{size.x, 0}), view(corner + size),
            view(corner + Point{0, size.y})};
}

double roughScore(const Window& window, const std::map<Site, int>& values) {
    const int cells = window.shape.cells();
    std::bitset<maxCells + 1> seen;
    double score = 0;
    for (int cell = 0; cell < cells; ++cell) {
        const auto found = values.find(window.siteOf(cell));
        const int value = found == values.end() ? cells : found->second;
        if (value <= cells && !seen[value]) {
            seen.set(value);
            score += value == 0 || value == cells ? 0.5 : 1;
        } else {
            score -= found == values.end() ? 0.3 : 0.7;
        }
    }
    return score;
}

std::vector<Window> likelyWindows(const Lattice& lattice) {
    constexpr std::size_t mostWindows = 3;
    std::map<Site, int> values;
    Site least{0, 0};
    Site most{0, 0};
    for (const auto& [site, number] : lattice.numbers()) {
        values[site] = number.likeliest();
        least = {std::min(least.row, site.row), std::min(least.col, site.col)};
        most = {std::max(most.row, site.row), std::max(most.col, site.col)};
    }
    std::multimap<double, Window, std::greater<>> ranked;
    for (int top = least.row; top <= 0; ++top) {
        for (int left = least.col; left <= 0; ++left) {
            for (int bottom = std::max(0, top + 1); bottom <= std::min(most.row, top + maxSide - 1);
                 ++bottom) {
                for (int right = std::max(0, left + 1); right <= std::min(most.col, left + maxSide - 1);
                     ++right) {
                    const Window window{{top, left}, {bottom - top + 1, right - left + 1}};
                    if (const double score = roughScore(window, values);
                        score >= 0.25 * window.shape.cells() + 1) {
                        ranked.emplace(score, window);
                    }
                }
            }
        }
    }
    std::vector<Window> windows;
    for (auto each = ranked.begin();
         each != ranked.end() && windows.size() < mostWindows && each->first > 0.7 * ranked.begin()->first;
         ++each) {
        windows.push_back(each->second);
    }
    return windows;
}

WindowReading readWindow(const Lattice& lattice, const Window& window, NumberReader& reader) {
    constexpr double neutralCost = 2.7; // such a tile speaks neither for a board nor against it
    constexpr double safeMargin = 5;    // any other tile for the cell is then 150 times less likely
    const auto count = static_cast<std::size_t>(window.shape.cells());
    std::vector<Detection> cells(count);
    for (int cell = 0; cell < window.shape.cells(); ++cell) {
        cells[cell] = readCell(lattice, window.siteOf(cell), reader);
    }
    const bool small = window.isSmall();
    const bool fromZero = countFromZero(cells);
    const CostMatrix costs = costsOf(cells, fromZero);
    const Assignment assignment(costs);
    const std::vector<double> margins = assignment.margins(costs);
    const Board board(window.shape, std::vector<Tile>(assignment.tiles.begin(), assignment.tiles.end()));
    WindowReading reading{{board, cornersOf(lattice, window), {}, fromZero}, lattice.frameAt(window.first)};

    const Surroundings around = surroundingsOf(lattice, window);
    const double enclosed = around.numbers / static_cast<double>(count);
    // Any three numbers lie on some lattice, so a small board must have about right angles.
    const Point middle = window.first.place() + window.size() * 0.5;
    const bool sheared = small && lattice.view().rightAt(middle).sineTo(lattice.view().downAt(middle)) < 0.93;
    // Numbers round the window suggest that it is only a part of a larger grid, so every cell is in doubt.
    const bool goesOn = (around.higher > 0 && around.numbers > 1) || enclosed > (small ? 0 : 0.4);
    const Detection& blank = cells[board.blank()];
    const bool numberedBlank = blank.confidence() > 0.5F && std::cmp_equal(blank.likeliest(), count) &&
                               !standsOut(cells, board.blank());
    std::bitset<maxCells> unseen;
    for (std::size_t cell = 0; cell < count; ++cell) {
        const std::size_t tile = assignment.tiles[cell];
        const double probability = std::exp(-costs[cell][tile]);
        unseen[tile] = probability < 0.03;
        reading.score += (tile != 0 ? 1 : 0.5) - costs[cell][tile] / neutralCost;
        if (goesOn || sheared || margins[cell] < safeMargin || unseen[tile] || (small && probability < 0.5) ||
            (tile == 0 && numberedBlank)) {
            reading.seen.doubts.push_back(static_cast<int>(cell));
        }
    }

    // A calendar or a sudoku lacks the highest tiles, and a keypad has no blank.
    const bool lookalike =
        (unseen[count - 1] && unseen[count - 2]) || (numberedBlank && (unseen.any() || around.numbers > 1));
    reading.score -= 0.25 * around.numbers;
    const bool scoresWell = reading.score >= 0.6 * static_cast<double>(count);
    if (!isConvex(reading.seen.corners)) {
        return reading;
    }
    if (small ? reading.seen.doubts.empty()
              : scoresWell && !lookalike && around.higher <= 1 && enclosed < 0.55) {
        reading.likeness = Likeness::Board;
    } else if (!small && !lookalike && enclosed < 0.2 && reading.score >= 0.25 * static_cast<double>(count)) {
        reading.likeness = Likeness::Unreadable;
    }
    return reading;
}

} // namespace slidestar::vision
