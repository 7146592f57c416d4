#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// A*, uniform-cost, greedy, weighted and breadth-first search: one loop, in the Ordering of each.
[[nodiscard]] Outcome searchBestFirst(SearchContext& context);

} // namespace slidestar
