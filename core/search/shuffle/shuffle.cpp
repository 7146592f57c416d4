#include "core/search/shuffle/shuffle.h"

#include "core/puzzle/geometry.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

Board randomWalk(Board board, int moves, Random& random) {
    const MoveTable table(board.shape());
    MoveSet allowed = MoveSet::all();
    for (int step = 0; step < moves; ++step) {
        std::array<Move, 4> choices{};
        std::size_t count = 0;
        for (const Move move : table.legal(board.blank()) & allowed) {
            choices[count++] = move;
        }
        const Move move = choices[random.below(count)];
        board = board.after(move);
        allowed = MoveSet::all().without(opposite(move));
    }
    return board;
}

} // namespace

Board uniformShuffle(const Board& goal, Random& random) {
    std::vector<Tile> tiles(goal.cells().begin(), goal.cells().end());
    while (true) {
        random.shuffle(std::span(tiles));
        if (const Board board(goal.shape(), tiles); board != goal && Puzzle(board, goal).solvable()) {
            return board;
        }
    }
}

Board walkShuffle(const Board& goal, int moves, Random& random) {
    if (moves < 1 || moves > longestWalk) {
        throw InputError(concat("a walk takes 1 to ", longestWalk, " moves, not ", moves));
    }
    if (goal.shape().cells() == 4 && moves % 12 == 0) {
        throw InputError(
            concat("on 2x2 the tiles only go round, so a walk of ", moves, " moves always ends on the goal"));
    }
    while (true) {
        if (const Board board = randomWalk(goal, moves, random); board != goal) {
            return board;
        }
    }
}

Board misplacedShuffle(const Board& goal, int tiles, Random& random) {
    const int available = goal.shape().cells() - 1;
    if (tiles < 1 || tiles > available) {
        throw InputError(
            concat("a shuffle of this size can misplace 1 to ", available, " tiles, not ", tiles));
    }
    std::vector<int> cells;
    for (int cell = 0; cell <= available; ++cell) {
        if (cell != goal.blank()) {
            cells.push_back(cell);
        }
    }
    // Mix the chosen tiles with the blank until all have left home and the parity is right.
    while (true) {
        random.shuffle(std::span(cells));
        std::vector<int> chosen(cells.begin(), cells.begin() + tiles);
        chosen.push_back(goal.blank());
        std::vector<int> targets = chosen;
        random.shuffle(std::span(targets));
        std::vector<Tile> mixed(goal.cells().begin(), goal.cells().end());
        int moved = 0;
        for (int index = 0; index <= tiles; ++index) {
            mixed[targets[index]] = goal.at(chosen[index]);
            moved += index < tiles && targets[index] != chosen[index] ? 1 : 0;
        }
        if (const Board board(goal.shape(), mixed); moved == tiles && Puzzle(board, goal).solvable()) {
            return board;
        }
    }
}

} // namespace slidestar
