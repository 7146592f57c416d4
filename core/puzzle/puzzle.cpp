#include "core/puzzle/puzzle.h"

#include "core/puzzle/geometry.h"
#include "core/system/strings.h"

#include <numeric>

namespace slidestar {

namespace {

void fillSpiral(Shape shape, std::span<Tile> tiles) {
    int row = 0;
    int col = 0;
    int down = 0;
    int right = 1;
    for (int tile = 1; tile < shape.cells(); ++tile) {
        tiles[shape.cellAt(row, col)] = static_cast<Tile>(tile);
        const bool inside =
            row + down >= 0 && row + down < shape.rows() && col + right >= 0 && col + right < shape.cols();
        if (!inside || tiles[shape.cellAt(row + down, col + right)] != 0) {
            std::swap(down, right); // a clockwise quarter turn
            right = -right;
        }
        row += down;
        col += right;
    }
}

} // namespace

Board goalBoard(Goal goal, Shape shape) {
    std::vector<Tile> tiles(shape.cells());
    switch (goal) {
    case Goal::BlankLast: std::iota(tiles.begin(), tiles.end() - 1, Tile{1}); break;
    case Goal::BlankFirst: std::iota(tiles.begin(), tiles.end(), Tile{0}); break;
    case Goal::Spiral: fillSpiral(shape, tiles); break;
    }
    return {shape, tiles};
}

Puzzle::Puzzle(const Board& start, const Board& goal, Costs costs)
    : start_(start), goal_(goal), costs_(std::move(costs)) {
    if (start.shape() != goal.shape()) {
        throw InputError(concat("the goal is ", goal.shape().rows(), 'x', goal.shape().cols(),
                                " but the board is ", start.shape().rows(), 'x', start.shape().cols()));
    }
    costs_.requireFit(start.shape());
}

Puzzle::Puzzle(const Board& start, Goal goal, Costs costs)
    : Puzzle(start, goalBoard(goal, start.shape()), std::move(costs)) {}

bool Puzzle::solvable() const {
    // A move is one swap, and one step of the blank. So the swaps that turn the start into the goal and the
    // blank's way home must both be even or both be odd; on a grid that is also enough.
    int swaps = 0;
    forEachCycle(start_.cells(), Homes(goal_),
                 [&](Cells cycle, bool /*holdsBlank*/) { swaps += static_cast<int>(cycle.size()) - 1; });
    return swaps % 2 == lengthParity(*this);
}

} // namespace slidestar
