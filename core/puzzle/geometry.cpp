#include "core/puzzle/geometry.h"

#include "core/system/checksum.h"

#include <algorithm>
#include <limits>

namespace slidestar {

CellArray toCellArray(Cells cells) {
    CellArray array{};
    std::ranges::copy(cells, array.begin());
    return array;
}

std::uint64_t keyOf(const Board& board) {
    return hashOfCells(board.cells(), static_cast<std::uint64_t>(board.shape().cols()));
}

Path reversed(std::span<const Move> moves) {
    Path back(moves.size());
    std::transform(moves.rbegin(), moves.rend(), back.begin(), opposite);
    return back;
}

MoveTable::MoveTable(Shape shape) : offsets_{shape.cols(), -shape.cols(), 1, -1} {
    for (int blank = 0; blank < shape.cells(); ++blank) {
        MoveSet moves;
        for (const Move move : allMoves) {
            moves = shape.source(blank, move) ? moves.with(move) : moves;
        }
        legal_[blank] = static_cast<std::uint8_t>(moves.bits);
    }
}

Homes::Homes(const Board& goal) {
    for (int cell = 0; cell < goal.shape().cells(); ++cell) {
        cells_[goal.at(cell)] = static_cast<std::uint8_t>(cell);
    }
}

void appendMoves(Path& path, std::span<const Move> more) {
    for (const Move move : more) {
        if (!path.empty() && path.back() == opposite(move)) {
            path.pop_back();
        } else {
            path.push_back(move);
        }
    }
}

int lengthParity(const Puzzle& puzzle) {
    return puzzle.shape().distance(puzzle.start().blank(), puzzle.goal().blank()) % 2;
}

int manhattanDistance(const Puzzle& puzzle) {
    const Homes homes(puzzle.goal());
    int sum = 0;
    for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
        const Tile tile = puzzle.start().at(cell);
        sum += tile == 0 ? 0 : puzzle.shape().distance(cell, homes[tile]);
    }
    return sum;
}

Path runFrom(const Board& board, int cell) {
    const Shape shape = board.shape();
    const int blank = board.blank();
    Path run;
    if (shape.rowOf(cell) == shape.rowOf(blank)) {
        run.assign(shape.distance(cell, blank), cell > blank ? Move::Left : Move::Right);
    } else if (shape.colOf(cell) == shape.colOf(blank)) {
        run.assign(shape.distance(cell, blank), cell > blank ? Move::Up : Move::Down);
    }
    return run;
}

std::array<Tile, 2> repairingSwap(const Puzzle& puzzle) {
    const Shape shape = puzzle.shape();
    const Homes homes(puzzle.goal());
    const Homes places(puzzle.start());
    std::array<Tile, 2> best{};
    int bestChange = std::numeric_limits<int>::max();
    for (Tile second = 2; second < static_cast<Tile>(shape.cells()); ++second) {
        for (Tile first = 1; first < second; ++first) {
            const auto away = [&](Tile tile, Tile placeOf) {
                return shape.distance(homes[tile], places[placeOf]);
            };
            const int change =
                away(first, second) + away(second, first) - away(first, first) - away(second, second);
            if (change < bestChange) {
                bestChange = change;
                best = {first, second};
            }
        }
    }
    return best;
}

} // namespace slidestar
