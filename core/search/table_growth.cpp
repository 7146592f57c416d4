#include "core/search/table_growth.h"

namespace slidestar {

bool mayUseLargeTables(const HeuristicKind& kind, Shape shape, TableSize chosen) {
    return kind.patternTables && hasLargeTables(shape) && chosen != TableSize::Small;
}

TableStore::Readiness tablesCost(TableStore& store, std::span<const Pattern> patterns, bool reproducible) {
    return reproducible && !patterns.empty() ? TableStore::Readiness::Unbuilt : store.readiness(patterns);
}

std::uint64_t statesThatRepay(TableStore::Readiness cost, Algorithm algorithm) {
    constexpr std::uint64_t beforeBuilding = 24'000'000;
    constexpr std::uint64_t beforeLoading = 1'500'000;
    // Those two numbers count states of IDA*. A state of another search is taken to cost 8 of them. The
    // anytime search counts only the states of its proof and not those of its beams, so each stands for 32.
    const std::uint64_t perState = algorithm == Algorithm::Ida ? 1 : algorithm == Algorithm::Anytime ? 32 : 8;
    switch (cost) {
    case TableStore::Readiness::InMemory: return 0;
    case TableStore::Readiness::OnDisk: return beforeLoading / perState;
    case TableStore::Readiness::Unbuilt: break;
    }
    return beforeBuilding / perState;
}

std::uint64_t statesThatRepayBackward(TableStore::Readiness cost) {
    return std::max(fewestForBackward, statesThatRepay(cost, Algorithm::Ida) / 4);
}

std::size_t farBoardsThatRepay(TableStore::Readiness cost, Shape shape) {
    if (cost != TableStore::Readiness::Unbuilt) {
        return 2;
    }
    return shape.cells() > 16 ? 8 : 64;
}

bool isFarFromGoal(const Puzzle& puzzle) {
    // A board is far if its Manhattan distance is at least 1.5 for each cell: 24 on 4x4.
    return puzzle.solvable() && 2 * manhattanDistance(puzzle) >= 3 * puzzle.shape().cells();
}

bool timeToBeginTables(double secondsLeft) {
    constexpr double secondsToBuild = 3;
    return secondsLeft >= secondsToBuild;
}

bool timeToFinishTables(double done, double secondsSpent, double secondsLeft) {
    // The start of a build says little about its pace, so the first twentieth of the time is always spent.
    // After that, it goes on if the rest, at the pace so far, would take at most 80% of the time left.
    return secondsSpent < secondsLeft / 20 ||
           secondsSpent * (1 - done) <= 0.8 * secondsLeft * std::max(done, 0.02);
}

} // namespace slidestar
