#pragma once

#include "core/search/solve.h"

namespace slidestar {

/// A search that ends within a few seconds on any board, with the best it has.
[[nodiscard]] Result solveBriefly(const Puzzle& puzzle, const std::shared_ptr<TableStore>& tables,
                                  const std::stop_token& stop);

} // namespace slidestar
