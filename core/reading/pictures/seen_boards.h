#pragma once

#include "core/puzzle/board.h"
#include "core/reading/pictures/image.h"

#include <optional>
#include <stop_token>

namespace slidestar::vision {

// A board of numbered tiles is read in five steps:
//
//   candidates.h     finds the shapes that may be numbers;
//   number_reader.h  shows each to a small network (network.h), which says what number it is, and just where;
//   lattice.h        spreads from a number and its neighbours over even rows and columns, and has the network
//                    look wherever a number is missing;
//   window.h         picks the part of the lattice that is a board;
//   assignment.h     gives each cell its own tile, which mends most misreadings and shows the doubts.
//
// board_search.h decides from which numbers to spread. The functions here throw Interrupted on a stop
// request.

/// A board that was read from a picture.
struct SeenBoard {
    Board board;
    Corners corners;
    /// The cells whose tiles may be others, in rising order.
    std::vector<int> doubts = {};
    /// The picture has a tile 0 beside an empty cell, so each tile of `board` is one higher than it is there.
    bool countsFromZero = false;
};

struct SeenBoards {
    /// In reading order.
    std::vector<SeenBoard> boards;
    /// Other numbers in the picture look like a board, and could not be read as one.
    bool incomplete = false;
};

/// The boards in the picture that are about upright.
[[nodiscard]] SeenBoards findBoards(const Pyramid& picture, const std::stop_token& stop = {});

/// The best that can be made of a board that has these corners, which are convex. It may lie any way up, and
/// if it lies on its side, the shape's rows and columns may be exchanged.
[[nodiscard]] SeenBoard readBoardAt(const Pyramid& picture, const Corners& corners, Shape shape,
                                    const std::stop_token& stop = {});

/// A part of a picture. Its corners are convex.
struct Region {
    const Pyramid& picture;
    Corners corners;
};

/// Reads a puzzle whose tiles are pieces of a finished picture, in which each piece is at its cell of the
/// goal. The tiles may have gaps between them and a narrow frame. Nothing if they are not pieces of that
/// picture.
[[nodiscard]] std::optional<SeenBoard> readPieces(const Region& puzzle, const Region& finished,
                                                  const Board& goal, const std::stop_token& stop = {});

} // namespace slidestar::vision
