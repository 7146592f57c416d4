#pragma once

#include "core/search/solve.h"

namespace slidestar {

/// How many states A* expands as a graph search, over all ways to break ties. The goal is not counted.
struct CountRange {
    enum class Known : std::uint8_t { Yes, NotConsistent, TooLarge };

    Known known = Known::Yes;
    std::uint64_t fewest = 0;
    std::uint64_t most = 0;

    /// Some programs count the goal too.
    [[nodiscard]] bool allows(std::uint64_t count) const { return count >= fewest && count <= most + 1; }
};

/// For the method's heuristic, or with an algorithm that uses none for h = 0. `distance` is the true
/// one. Throws InputError or Interrupted.
[[nodiscard]] CountRange countRange(const Puzzle& puzzle, Cost distance, const Method& method,
                                    std::size_t memoryBytes, const std::stop_token& stop);

} // namespace slidestar
