#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// For boards that may be too large to prove. It has a valid solution at once, and then takes turns: ever
/// wider beam searches shorten the solution, and IDA* raises the lower bound. It ends when the two meet, or
/// at the deadline with the best solution so far.
[[nodiscard]] Outcome searchAnytime(SearchContext& context);

} // namespace slidestar
