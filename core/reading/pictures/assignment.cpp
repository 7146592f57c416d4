#include "core/reading/pictures/assignment.h"

#include <algorithm>
#include <limits>

namespace slidestar::vision {

Assignment::Assignment(const CostMatrix& costs) : tiles(costs.size()) {
    // Each cell in turn takes the shortest augmenting path: a chain of cells that pass their tiles on. With
    // potentials on the cells and on the tiles no step costs less than nothing, so Dijkstra's algorithm finds
    // it. `holders` has each tile's cell, or `count` if the tile is free. Tile `count` is a dummy, which the
    // new cell holds at the start of its path.
    constexpr double endless = std::numeric_limits<double>::infinity();
    const std::size_t count = costs.size();
    std::vector<double> cellPotentials(count);
    std::vector<double> tilePotentials(count + 1);
    std::vector<std::size_t> holders(count + 1, count);
    for (std::size_t cell = 0; cell < count; ++cell) {
        std::vector<double> distances(count, endless);
        std::vector<std::size_t> before(count);
        std::vector<bool> closed(count + 1);
        std::size_t tile = count;
        for (holders[tile] = cell; holders[tile] != count;) {
            closed[tile] = true;
            const std::size_t from = tile;
            double least = endless;
            for (std::size_t next = 0; next < count; ++next) {
                if (const double step =
                        costs[holders[from]][next] - cellPotentials[holders[from]] - tilePotentials[next];
                    !closed[next] && step < distances[next]) {
                    distances[next] = step;
                    before[next] = from;
                }
                if (!closed[next] && distances[next] < least) {
                    least = distances[tile = next];
                }
            }
            for (std::size_t each = 0; each <= count; ++each) {
                if (closed[each]) {
                    cellPotentials[holders[each]] += least;
                    tilePotentials[each] -= least;
                } else {
                    distances[each] -= least;
                }
            }
        }
        for (; tile != count; tile = before[tile]) {
            holders[tile] = holders[before[tile]];
        }
    }
    for (std::size_t tile = 0; tile < count; ++tile) {
        tiles[holders[tile]] = tile;
        cost += costs[holders[tile]][tile];
    }
}

std::vector<double> Assignment::margins(const CostMatrix& costs) const {
    // A cell can change its tile only in a ring of cells that each take the next one's. Floyd and Warshall's
    // algorithm finds the cheapest chain from any cell to any other, and a ring is a chain back to its start.
    const std::size_t count = costs.size();
    CostMatrix chains(count, std::vector<double>(count));
    for (std::size_t cell = 0; cell < count; ++cell) {
        for (std::size_t other = 0; other < count; ++other) {
            chains[cell][other] = cell == other ? 1e12 : costs[cell][tiles[other]] - costs[cell][tiles[cell]];
        }
    }
    for (std::size_t via = 0; via < count; ++via) {
        for (std::vector<double>& from : chains) {
            for (std::size_t to = 0; to < count; ++to) {
                from[to] = std::min(from[to], from[via] + chains[via][to]);
            }
        }
    }
    std::vector<double> margins(count);
    for (std::size_t cell = 0; cell < count; ++cell) {
        margins[cell] = chains[cell][cell];
    }
    return margins;
}

} // namespace slidestar::vision
