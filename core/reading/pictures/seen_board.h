#pragma once

#include "core/puzzle/board.h"
#include "core/reading/pictures/homography.h"

namespace slidestar::vision {

/// A board that was read from a picture.
struct SeenBoard {
    Board board;
    Corners corners;
    /// The cells whose tiles may be others, in rising order.
    std::vector<int> doubts = {};
};

} // namespace slidestar::vision
