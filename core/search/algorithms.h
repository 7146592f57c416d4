#pragma once

#include "core/puzzle/rules.h"
#include "core/search/solve.h"
#include "core/system/strings.h"

namespace slidestar {

struct SearchContext;
struct Outcome;

/// Where an algorithm keeps the states that wait to be expanded.
enum class OpenList : std::uint8_t {
    None,       ///< it keeps one path, and goes back along it
    ByPriority, ///< the lowest f first
    Queue,      ///< the oldest first
    Stack,      ///< the newest first
    TwoQueues   ///< one from the start and one from the goal
};

/// What a search that runs to its end proves of its path, if the heuristic is admissible.
enum class Proves : std::uint8_t { Shortest, WithinWeight, Nothing };

/// What an algorithm is. Each states this in its own file, and algorithms() lists them.
struct AlgorithmInfo {
    Algorithm algorithm;
    const char* name;
    const char* title;
    bool usesHeuristic;
    OpenList openList;
    Proves proves;
    /// The evaluation function: in words, and for a state whose path costs g.
    const char* formula;
    double (*f)(int g, double h, double weight);
    Outcome (*search)(SearchContext& context);

    /// `f` is g + h, where an algorithm with no heuristic has h = 0. That allows a faster open list.
    bool fIsGPlusH = false;
    /// Ties::Deepest is meant to prefer what is nearer the goal. Where f is h, it takes the shorter path
    /// instead.
    bool tiesToSmallerG = false;
    bool makesChildrenInOrder = true;
    /// It counts every move as 1 even if the puzzle has costs. Its f is then given the depth in place of g.
    bool goesByMoves = false;
    /// The time limit, if it is given none.
    std::optional<double> seconds = {};

    [[nodiscard]] bool ignores(const Costs& costs) const { return goesByMoves && costs.given(); }
    [[nodiscard]] const char* formulaUnder(const Costs& costs) const {
        return ignores(costs) ? "depth" : formula;
    }
    /// The evaluation function, for a state that is `depth` moves from the start.
    [[nodiscard]] double priority(int g, int depth, double h, double weight) const {
        return f(goesByMoves ? depth : g, h, weight);
    }
    [[nodiscard]] bool usesWeight() const { return proves == Proves::WithinWeight; }
    /// Whether it grows one tree from the start, which can be drawn.
    [[nodiscard]] bool growsOneTree() const {
        return openList != OpenList::TwoQueues && makesChildrenInOrder && search != nullptr;
    }
    [[nodiscard]] bool hasOneOpenList() const {
        return openList != OpenList::None && openList != OpenList::TwoQueues;
    }
};

/// Auto and then every algorithm, in the order in which they are offered.
[[nodiscard]] std::span<const AlgorithmInfo* const> algorithms();

[[nodiscard]] const AlgorithmInfo& info(Algorithm algorithm);

/// What the algorithm means under these rules: never Auto.
[[nodiscard]] Algorithm resolve(Algorithm algorithm, const Rules& rules);

[[nodiscard]] constexpr const char* statusName(Status status) {
    constexpr std::array names{"solved",       "unsolvable",  "time-limit",
                               "memory-limit", "depth-limit", "cancelled"};
    return names[static_cast<std::size_t>(status)];
}

[[nodiscard]] std::size_t defaultMemoryLimit();

/// How many searches, up to `wanted`, can fill their memory limits at once without crowding the machine.
[[nodiscard]] int searchesThatFit(const Limits& limits, int wanted);

/// Throws InputError if solve() would refuse these settings for a puzzle with these rules.
void validate(const Method& method, const Limits& limits, const Rules& rules);

/// A search that ends within a few seconds on any board, with the best it has.
[[nodiscard]] Result solveBriefly(const Puzzle& puzzle, const std::shared_ptr<TableStore>& tables,
                                  const std::stop_token& stop);

} // namespace slidestar
