#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// The one loop of A* and of every other search with a single open list. They differ in their AlgorithmInfo.
[[nodiscard]] Outcome searchBestFirst(SearchContext& context);

} // namespace slidestar
