#pragma once

#include "core/search/solve.h"
#include "core/system/strings.h"

namespace slidestar {

struct AlgorithmInfo {
    Algorithm algorithm;
    const char* name;
    const char* title;
};

/// In the order of the enumeration.
inline constexpr std::array<AlgorithmInfo, 8> algorithms{{
    {Algorithm::Auto, "auto", translatable("core", "Auto")},
    {Algorithm::AStar, "astar", translatable("core", "A*")},
    {Algorithm::UniformCost, "ucs", translatable("core", "Uniform-cost")},
    {Algorithm::BreadthFirst, "bfs", translatable("core", "Breadth-first")},
    {Algorithm::Greedy, "greedy", translatable("core", "Greedy best-first")},
    {Algorithm::Weighted, "weighted", translatable("core", "Weighted A*")},
    {Algorithm::Ida, "ida", translatable("core", "IDA*")},
    {Algorithm::Anytime, "anytime", translatable("core", "Anytime")},
}};

[[nodiscard]] constexpr const AlgorithmInfo& info(Algorithm algorithm) {
    return algorithms[static_cast<std::size_t>(algorithm)];
}

[[nodiscard]] constexpr bool usesHeuristic(Algorithm algorithm) {
    return algorithm != Algorithm::UniformCost && algorithm != Algorithm::BreadthFirst;
}

[[nodiscard]] constexpr bool hasOpenList(Algorithm algorithm) {
    return algorithm != Algorithm::Ida && algorithm != Algorithm::Anytime;
}

/// The time limit of the anytime search, if it is given none.
inline constexpr double anytimeSeconds = 10;

/// What the algorithm means on this shape: never Auto.
[[nodiscard]] inline Algorithm resolve(Algorithm algorithm, Shape shape) {
    if (algorithm != Algorithm::Auto) {
        return algorithm;
    }
    return shape.cells() <= 10 ? Algorithm::AStar : shape.cells() <= 16 ? Algorithm::Ida : Algorithm::Anytime;
}

/// The order in which a best-first search takes states from its open list: lowest priority first, then lowest
/// tie-break, then the newest (but for breadth-first search the oldest).
struct Ordering {
    Algorithm algorithm = Algorithm::AStar;
    double weight = 1;

    [[nodiscard]] double priority(int g, double h) const {
        return algorithm == Algorithm::Greedy ? h : g + (algorithm == Algorithm::Weighted ? weight * h : h);
    }
    /// The larger g is nearer to the goal. For greedy search h is what ties, so the smaller g is the shorter
    /// path.
    [[nodiscard]] int tieBreak(int g) const { return algorithm == Algorithm::Greedy ? g : -g; }
    [[nodiscard]] bool oldestFirst() const { return algorithm == Algorithm::BreadthFirst; }
};

[[nodiscard]] constexpr const char* statusName(Status status) {
    constexpr std::array names{"solved",       "unsolvable",  "time-limit",
                               "memory-limit", "depth-limit", "cancelled"};
    return names[static_cast<std::size_t>(status)];
}

[[nodiscard]] std::size_t defaultMemoryLimit();

/// How many searches, up to `wanted`, can fill their memory limits at once without crowding the machine.
[[nodiscard]] int searchesThatFit(const Limits& limits, int wanted);

/// Throws InputError if solve() would refuse these settings for a board of this shape.
void validate(const Method& method, const Limits& limits, Shape shape);

} // namespace slidestar
