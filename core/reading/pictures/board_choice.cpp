#include "core/reading/pictures/board_choice.h"

#include "core/reading/pictures/assignment.h"

#include <bitset>
#include <utility>

namespace slidestar::vision {

namespace {

/// The different tiles in it, less the cells that lack one or hold what cannot be one.
double promiseOf(const Window& window, const std::map<Site, int>& values) {
    const int cells = window.shape.cells();
    std::bitset<maxCells> seen;
    double promise = 0;
    for (int cell = 0; cell < cells; ++cell) {
        const auto found = values.find(window.siteOf(cell));
        const int tile = found == values.end() || found->second == cells ? 0 : found->second;
        if (tile < cells && !seen[tile]) {
            seen.set(tile);
            promise += tile == 0 ? 0.5 : 1;
        } else {
            promise -= found == values.end() ? 0.3 : 0.7;
        }
    }
    return promise;
}

/// The mean of some glances, of which the first is where the lattice says. A single one can be confidently
/// wrong.
Sighting lookClosely(const Lattice& lattice, Site site, NumberReader& reader) {
    const Frame expected = lattice.frameAt(site);
    const auto known = lattice.numbers().find(site);
    const Point middle = known != lattice.numbers().end() ? known->second.frame.middle : expected.middle;
    Sighting first = reader.glance({middle, expected.across, expected.down});
    if (first.likeliest() < 10 && (middle - expected.middle).length() > 0.4 * expected.across.length()) {
        // A digit that is out of line may be one of two that stand far apart.
        const Sighting wide = reader.glance({expected.middle, expected.across * 1.3, expected.down});
        first = wide.likeliest() >= 10 && wide.confidence() > 0.6F ? wide : first;
    }
    const bool found = first.chanceOfAny() > 0.15F && lattice.fits(site, first);
    const Frame frame = found ? first.frame : expected;
    Sighting mean = first;
    for (const double stretch : {0.9, 1.1}) {
        const Sighting other = reader.glance({frame.middle, frame.across * stretch, frame.down * stretch});
        std::ranges::transform(mean.chances, other.chances, mean.chances.begin(), std::plus());
    }
    std::ranges::for_each(mean.chances, [](float& chance) { chance /= 3; });
    return mean;
}

/// Some programs show the blank as the number after the last tile, and it then has a colour of its own.
bool standsOut(std::span<const Sighting> cells, std::size_t cell) {
    return std::ranges::all_of(cells, [&](const Sighting& other) {
        const auto apart = [&](std::size_t channel) {
            return std::abs(other.ground[channel] - cells[cell].ground[channel]) > 25;
        };
        return &other == &cells[cell] || apart(0) || apart(1) || apart(2);
    });
}

/// A cell that seems empty may be a tile that could not be read, and one that seems a tile may be another.
double costOf(const Sighting& cell, std::size_t tile, std::size_t cells) {
    const double empty = std::max(0.0F, 1 - cell.chanceOfAny());
    const double chance =
        tile == 0 ? empty + cell.chances[0] + (cells < cell.chances.size() ? cell.chances[cells] : 0)
                  : cell.chances[tile] + empty * 0.01;
    return -std::log(chance + 2e-4);
}

/// A tile of this cost speaks neither for a board nor against it.
constexpr double evenCost = 2.7;

/// The numbers next to the window: all, and those that a larger board would have.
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
    // The site 0, 0 is on the board, so a second board on the same lattice waits for its own turn.
    std::multimap<double, Window, std::greater<>> ranked;
    for (int top = least.row; top <= 0; ++top) {
        for (int left = least.col; left <= 0; ++left) {
            for (int bottom = std::max(0, top + 1); bottom <= std::min(most.row, top + maxSide - 1);
                 ++bottom) {
                for (int right = std::max(0, left + 1); right <= std::min(most.col, left + maxSide - 1);
                     ++right) {
                    const Window window{{top, left}, {bottom - top + 1, right - left + 1}};
                    if (const double promise = promiseOf(window, values);
                        promise >= 0.25 * window.shape.cells() + 1) {
                        ranked.emplace(promise, window);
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

BoardReading readWindow(const Lattice& lattice, const Window& window, NumberReader& reader) {
    const auto count = static_cast<std::size_t>(window.shape.cells());
    std::vector<Sighting> cells;
    CostMatrix costs(count, std::vector<double>(count));
    for (std::size_t cell = 0; cell < count; ++cell) {
        cells.push_back(lookClosely(lattice, window.siteOf(static_cast<int>(cell)), reader));
        for (std::size_t tile = 0; tile < count; ++tile) {
            costs[cell][tile] = costOf(cells[cell], tile, count);
        }
    }
    const Assignment assignment(costs);
    const std::vector<double> margins = assignment.margins(costs);
    const Point corner = window.first.place() - Point{0.5, 0.5};
    const Point size = Site{window.shape.rows(), window.shape.cols()}.place();
    const Homography& view = lattice.view();
    BoardReading reading{
        {Board(window.shape, std::vector<Tile>(assignment.tiles.begin(), assignment.tiles.end())),
         {view(corner), view(corner + Point{size.x, 0}), view(corner + size),
          view(corner + Point{0, size.y})}}};

    // A small board has few tiles to vouch for each other, and its numbers can come together by chance.
    const bool small = count < 9;
    const Surroundings around = surroundingsOf(lattice, window);
    const double enclosed = around.numbers / static_cast<double>(count);
    const bool goesOn = (around.higher > 0 && around.numbers > 1) || enclosed > (small ? 0 : 0.4);
    std::bitset<maxCells> unseen;
    bool numberedBlank = false;
    for (std::size_t cell = 0; cell < count; ++cell) {
        const std::size_t tile = assignment.tiles[cell];
        const double chance = std::exp(-costs[cell][tile]);
        const bool oddBlank = tile == 0 && cells[cell].confidence() > 0.5F &&
                              std::cmp_equal(cells[cell].likeliest(), count) && !standsOut(cells, cell);
        unseen[tile] = chance < 0.03;
        reading.worth += (tile != 0 ? 1 : 0.5) - costs[cell][tile] / evenCost;
        numberedBlank = numberedBlank || oddBlank;
        if (margins[cell] < 5 || unseen[tile] || (small && chance < 0.5) || oddBlank || goesOn) {
            reading.seen.doubts.push_back(static_cast<int>(cell));
        }
    }
    // A calendar or a sudoku lacks the highest tiles, and a keypad has no blank.
    const bool lookalike =
        (unseen[count - 1] && unseen[count - 2]) || (numberedBlank && (unseen.any() || around.numbers > 1));
    const bool worthy = reading.worth - 0.25 * around.numbers >= 0.6 * static_cast<double>(count);
    reading.convincing =
        isConvex(reading.seen.corners) &&
        (small ? reading.seen.doubts.empty() : worthy && !lookalike && around.higher <= 1 && enclosed < 0.55);
    return reading;
}

} // namespace slidestar::vision
