#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// IDA* as Auto runs it when no heuristic is named and nothing traces it. In a long search, beams look for a
/// solution between iterations. Once the bound reaches the length of that solution it is proven shortest,
/// which saves the last iteration. At a time limit or a stop request, the result is the best solution so far.
[[nodiscard]] Outcome searchIdaWithBeams(SearchContext& context);

} // namespace slidestar
