#pragma once

#include "core/heuristics/heuristic.h"
#include "core/search/solve.h"

namespace slidestar {

// When TableSize::Auto changes from the small pattern tables to the large ones: once the work done with the
// small ones, or foreseen, nears the cost of getting the large ones. Work is counted in states and not in
// seconds, so that counters can depend on the input alone.

/// Whether large tables exist for this heuristic and shape, and the choice allows them.
[[nodiscard]] bool mayUseLargeTables(const HeuristicKind& kind, Shape shape, TableSize chosen);

/// The choice for a search that is traced or recorded, and so must not begin again: Auto stays small.
[[nodiscard]] constexpr TableSize withoutGrowth(TableSize chosen) {
    return chosen == TableSize::Auto ? TableSize::Small : chosen;
}

/// What it would cost to get these tables. A reproducible search ignores what is cached.
[[nodiscard]] TableStore::Readiness tablesCost(TableStore& store, std::span<const Pattern> patterns,
                                               bool reproducible);

/// For one search: how many states it generates with the small tables before it changes.
[[nodiscard]] std::uint64_t statesThatRepay(TableStore::Readiness cost, Algorithm algorithm);

/// The fewest states that IDA* generates before it tries the other end. The trial takes about half as many.
inline constexpr std::uint64_t fewestForBackward = 200'000;

/// How many states a search generates before it gets the tables for searching from the goal, and tries
/// whether that direction is easier.
[[nodiscard]] std::uint64_t statesThatRepayBackward(TableStore::Readiness cost);

/// For many searches: how many boards that are far from the goal justify the large tables from the start.
[[nodiscard]] std::size_t farBoardsThatRepay(TableStore::Readiness cost, Shape shape);
[[nodiscard]] bool isFarFromGoal(const Puzzle& puzzle);

/// Under a time limit: whether to begin building, and whether to go on when the share `done` is built.
[[nodiscard]] bool timeToBeginTables(double secondsLeft);
[[nodiscard]] bool timeToFinishTables(double done, double secondsSpent, double secondsLeft);

} // namespace slidestar
