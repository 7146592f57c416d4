#include "core/search/anytime/region.h"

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

Region Region::withoutNextLine() const {
    // Shorten the longer side, at the end that is farther from the blank's goal.
    Region rest = *this;
    const bool byRow = rows() >= cols();
    int& low = byRow ? rest.top_ : rest.left_;
    int& high = byRow ? rest.bottom_ : rest.right_;
    const int home = byRow ? shape_.rowOf(blankHome_) : shape_.colOf(blankHome_);
    if (home - low >= high - home) {
        ++low;
    } else {
        --high;
    }
    return rest;
}

std::vector<int> Region::nextLine() const {
    const Region rest = withoutNextLine();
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
