#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// As short a solution as a few hundredths of a second can find, for a search that ended with none.
[[nodiscard]] Path solveAtOnce(const Puzzle& puzzle);

} // namespace slidestar
