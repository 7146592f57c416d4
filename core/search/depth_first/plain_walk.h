#pragma once

#include "core/search/depth_first/walk.h"

namespace slidestar {

/// A walk on one thread, with any heuristic, which prunes nothing but the parent.
using PlainWalk = Walk<AnyTracker>;

/// Runs `search` until its walk is over, or it has found that no solution is within the depth limit. On the
/// way it raises `bound`, which no solution is below.
[[nodiscard]] Outcome searchByWalking(SearchContext& context, void (*search)(const SearchContext& context,
                                                                             PlainWalk& walk, int& bound));

} // namespace slidestar
