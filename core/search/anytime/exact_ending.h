#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// A solution, with its ending made as short as can be. From the first board, among its last fifty, on which
/// only a region of up to 16 cells is unsolved, IDA* finishes that region by the small pattern tables.
/// Throws Interrupted or std::bad_alloc.
[[nodiscard]] Path withExactEnding(SearchContext& context, Path solution);

} // namespace slidestar
