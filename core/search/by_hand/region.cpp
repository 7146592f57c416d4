#include "core/search/by_hand/region.h"

namespace slidestar {

Region::Region(const Board& goal)
    : shape_(goal.shape()), blankHome_(goal.blank()), bottom_(shape_.rows() - 1), right_(shape_.cols() - 1) {}

bool Region::contains(int cell) const {
    return shape_.rowOf(cell) >= top_ && shape_.rowOf(cell) <= bottom_ && shape_.colOf(cell) >= left_ &&
           shape_.colOf(cell) <= right_;
}

bool Region::holdsAllUnsolved(const Board& board, const Board& goal) const {
    for (int cell = 0; cell < shape_.cells(); ++cell) {
        if (board.at(cell) != goal.at(cell) && !contains(cell)) {
            return false;
        }
    }
    return true;
}

Region Region::withoutLine(bool row) const {
    Region rest = *this;
    int& low = row ? rest.top_ : rest.left_;
    int& high = row ? rest.bottom_ : rest.right_;
    const int home = row ? shape_.rowOf(blankHome_) : shape_.colOf(blankHome_);
    if (home - low >= high - home) {
        ++low;
    } else {
        --high;
    }
    return rest;
}

std::vector<int> Region::cellsOutside(const Region& rest) const {
    std::vector<int> line;
    for (int cell = 0; cell < shape_.cells(); ++cell) {
        if (contains(cell) && !rest.contains(cell)) {
            line.push_back(cell);
        }
    }
    return line;
}

Puzzle Region::cutOut(const Board& board, const Board& goal) const {
    if (cells() == shape_.cells()) {
        return {board, goal};
    }
    CellArray renamed{};
    std::vector<Tile> startTiles;
    std::vector<Tile> goalTiles;
    Tile next = 1;
    for (int cell = 0; cell < shape_.cells(); ++cell) {
        if (contains(cell)) {
            renamed[goal.at(cell)] = cell == blankHome_ ? 0 : next++;
            goalTiles.push_back(renamed[goal.at(cell)]);
            startTiles.push_back(board.at(cell));
        }
    }
    for (Tile& tile : startTiles) {
        tile = renamed[tile];
    }
    const Shape shape(rows(), cols());
    return {Board(shape, startTiles), Board(shape, goalTiles)};
}

} // namespace slidestar
