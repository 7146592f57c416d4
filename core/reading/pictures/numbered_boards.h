#pragma once

#include "core/reading/pictures/image.h"
#include "core/reading/pictures/seen_board.h"

#include <stop_token>

namespace slidestar::vision {

// A board of numbered tiles is read in five steps:
//
//   marks.h          finds the shapes that may be numbers;
//   number_reader.h  shows each to a small network (network.h), which says what number it is, and just where;
//   lattice.h        spreads from a number and its neighbours over even rows and columns, and has the network
//                    look wherever a number is missing;
//   board_choice.h   picks the part of the lattice that is a board;
//   assignment.h     gives each cell its own tile, which mends most misreadings and shows the doubts.
//
// Both functions throw Interrupted on a stop request.

/// Every board in the picture, in reading order.
[[nodiscard]] std::vector<SeenBoard> findBoards(const Pyramid& picture, const std::stop_token& stop = {});

/// The best that can be made of a board that has these corners, which are convex. It may lie any way up, and
/// if it lies on its side, the shape's rows and columns may be exchanged.
[[nodiscard]] SeenBoard readBoardAt(const Pyramid& picture, const Corners& corners, Shape shape,
                                    const std::stop_token& stop = {});

} // namespace slidestar::vision
