#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// IDA* for whoever leaves the choices to Slidestar, and so wants a solution more than the textbook's counts.
/// In a long search a beam looks for one before each iteration, which spares the last: there is nothing to
/// find once the bound meets the beam's length. If time or patience ends first, it gives the best it has.
[[nodiscard]] Outcome searchIdaWithBeams(SearchContext& context);

} // namespace slidestar
