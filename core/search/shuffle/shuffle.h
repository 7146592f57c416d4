#pragma once

#include "core/puzzle/puzzle.h"
#include "core/puzzle/random.h"

namespace slidestar {

// Every shuffle can reach `goal` and differs from it. A request that cannot be met throws InputError.
// The fourth kind, by depth, needs a search and is in deep_shuffle.h.

/// Every solvable board is equally likely.
[[nodiscard]] Board uniformShuffle(const Board& goal, Random& random);

/// `moves` random moves from the goal, none undoing the last.
[[nodiscard]] Board walkShuffle(const Board& goal, int moves, Random& random);

/// Exactly `tiles` tiles out of place; the blank is not counted.
[[nodiscard]] Board misplacedShuffle(const Board& goal, int tiles, Random& random);

inline constexpr int longestWalk = 1'000'000;

} // namespace slidestar
