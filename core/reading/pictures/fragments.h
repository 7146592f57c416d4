#pragma once

#include "core/reading/pictures/image.h"
#include "core/reading/pictures/seen_board.h"

#include <optional>
#include <stop_token>

namespace slidestar::vision {

/// A part of a picture. Its corners are convex.
struct Excerpt {
    const Pyramid& picture;
    Corners corners;
};

/// Reads a puzzle whose tiles are pieces of a finished picture, in which each piece is at its cell of the
/// goal. The tiles may have gaps between them and a narrow frame. Nothing if they are not pieces of that
/// picture. Throws Interrupted.
[[nodiscard]] std::optional<SeenBoard> readFragments(const Excerpt& puzzle, const Excerpt& finished,
                                                     const Board& goal, const std::stop_token& stop = {});

} // namespace slidestar::vision
