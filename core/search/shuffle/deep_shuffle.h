#pragma once

#include "core/puzzle/random.h"
#include "core/search/solve.h"

namespace slidestar {

/// A board whose shortest solution has exactly `depth` moves. Up to 10 cells, every such board is equally
/// likely. Throws InputError if there is none, or if a fixed amount of work finds none; and Interrupted on a
/// stop request.
[[nodiscard]] Board depthShuffle(const Board& goal, int depth, Random& random,
                                 const std::shared_ptr<TableStore>& tables, const std::stop_token& stop = {});

/// A shortest solution, or with costs a cheapest, if IDA* finds one among about `work` states. The answer
/// does not depend on the machine. Throws Interrupted.
[[nodiscard]] std::optional<Path> shortestWithin(const Puzzle& puzzle, std::uint64_t work,
                                                 const std::shared_ptr<TableStore>& tables,
                                                 const std::stop_token& stop);

} // namespace slidestar
