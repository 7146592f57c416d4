#include "tests/support/reference.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <string>
#include <unordered_set>
#include <utility>

namespace slidestar::test {

namespace {

std::uint64_t keyOf(const std::vector<Tile>& cells) {
    std::uint64_t key = 0;
    for (const Tile tile : cells) {
        key = key * 16 + tile;
    }
    return key;
}

/// Moves that cost nothing go to the front of the queue, so states leave it nearest first.
std::vector<PatternDistance> searchFrom(const std::vector<Tile>& goal, int rows, int cols) {
    std::vector<PatternDistance> found;
    std::unordered_set<std::uint64_t> done;
    for (std::deque<PatternDistance> queue{{goal, 0}}; !queue.empty();) {
        PatternDistance state = std::move(queue.front());
        queue.pop_front();
        if (!done.insert(keyOf(state.cells)).second) {
            continue;
        }
        const auto blank = static_cast<int>(std::ranges::find(state.cells, 0) - state.cells.begin());
        for (const auto& [down, right] : {std::pair{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
            const int row = blank / cols + down;
            const int col = blank % cols + right;
            if (row < 0 || row >= rows || col < 0 || col >= cols) {
                continue;
            }
            PatternDistance next = state;
            std::swap(next.cells[blank], next.cells[row * cols + col]);
            if (next.cells[blank] == otherTile) {
                queue.push_front(std::move(next));
            } else {
                ++next.moves;
                queue.push_back(std::move(next));
            }
        }
        found.push_back(std::move(state));
    }
    return found;
}

} // namespace

const std::vector<Distance>& trueDistances(const Board& goal) {
    static std::map<std::pair<int, std::uint64_t>, std::vector<Distance>> known;
    const std::vector<Tile> cells(goal.cells().begin(), goal.cells().end());
    const Shape shape = goal.shape();
    std::vector<Distance>& distances = known[{shape.rows(), keyOf(cells)}];
    if (distances.empty()) {
        for (const PatternDistance& state : searchFrom(cells, shape.rows(), shape.cols())) {
            distances.push_back({Board(shape, state.cells), state.moves});
        }
    }
    return distances;
}

int trueDistance(const Board& start, const Board& goal) {
    // The two ends take turns to grow by a layer, until they touch.
    const auto key = [](const Board& board) {
        return std::string(board.cells().begin(), board.cells().end());
    };
    std::array<std::vector<Board>, 2> layers{{{start}, {goal}}};
    std::array<std::unordered_set<std::string>, 2> seen{{{key(start)}, {key(goal)}}};
    for (int moves = 0; !layers.at(moves % 2).empty(); ++moves) {
        const int side = moves % 2;
        if (std::ranges::any_of(layers.at(1 - side),
                                [&](const Board& board) { return seen.at(side).contains(key(board)); })) {
            return moves;
        }
        for (const Board& board : std::exchange(layers.at(side), {})) {
            for (const Move move : allMoves) {
                if (board.allows(move) && seen.at(side).insert(key(board.after(move))).second) {
                    layers.at(side).push_back(board.after(move));
                }
            }
        }
    }
    throw std::logic_error("the boards are not connected");
}

std::vector<PatternDistance> patternDistances(Shape shape, int blank, std::uint32_t pattern) {
    std::vector<Tile> goal;
    goal.reserve(shape.cells());
    Tile tiles = 0;
    for (int cell = 0; cell < shape.cells(); ++cell) {
        goal.push_back(cell == blank ? Tile{0} : (pattern >> cell & 1U) != 0 ? ++tiles : otherTile);
    }
    return searchFrom(goal, shape.rows(), shape.cols());
}

std::optional<Cost> leastCost(const Board& start, const Board& goal, const Prices& prices,
                              std::optional<int> mostMoves) {
    using State = std::pair<std::string, int>; // the tiles; and the moves, if they are limited
    const auto tilesOf = [](const Board& board) {
        return std::string(board.cells().begin(), board.cells().end());
    };
    std::multimap<Cost, std::pair<Board, int>> open{{0, {start, 0}}};
    std::set<State> closed;
    for (; !open.empty(); open.erase(open.begin())) {
        const auto& [cost, node] = *open.begin();
        const auto& [board, moves] = node;
        if (board == goal) {
            return cost;
        }
        if (moves == mostMoves || !closed.emplace(tilesOf(board), mostMoves ? moves : 0).second) {
            continue;
        }
        for (const Move move : allMoves) {
            if (const std::optional<int> from = board.shape().source(board.blank(), move)) {
                const int price =
                    prices.tiles[board.at(*from)] * prices.directions[static_cast<std::size_t>(move)];
                open.insert({cost + price, {board.after(move), moves + 1}});
            }
        }
    }
    return std::nullopt;
}

} // namespace slidestar::test
