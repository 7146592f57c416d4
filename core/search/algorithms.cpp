#include "core/search/algorithms.h"

namespace slidestar {

namespace algorithm {

// Each is defined in the file of its name.
extern const AlgorithmInfo aStar, weightedAStar, greedy, uniformCost, breadthFirst,
    bidirectional;                                                    // best_first/
extern const AlgorithmInfo depthFirst, iterativeDeepening, ida, rbfs; // depth_first/
extern const AlgorithmInfo anytime;                                   // anytime/
extern const AlgorithmInfo byHand;                                    // by_hand/

/// It stands for another, which resolve() names.
constexpr AlgorithmInfo automatic{
    .algorithm = Algorithm::Auto,
    .name = "auto",
    .title = translatable("Auto"),
    .usesHeuristic = true,
    .openList = OpenList::None,
    .proves = Proves::Shortest,
    .formula = "",
    .f = nullptr,
    .search = nullptr,
};

} // namespace algorithm

std::span<const AlgorithmInfo* const> algorithms() {
    using namespace algorithm;
    static constexpr std::array all{&automatic,
                                    &aStar,
                                    &weightedAStar,
                                    &greedy,
                                    &ida,
                                    &rbfs,
                                    &anytime,
                                    &breadthFirst,
                                    &uniformCost,
                                    &depthFirst,
                                    &iterativeDeepening,
                                    &bidirectional,
                                    &byHand};
    return all;
}

const AlgorithmInfo& info(Algorithm algorithm) {
    const auto found = std::ranges::find(algorithms(), algorithm, &AlgorithmInfo::algorithm);
    if (found == algorithms().end()) {
        throw InputError(concat("there is no algorithm number ", static_cast<int>(algorithm)));
    }
    return **found;
}

Algorithm resolve(Algorithm algorithm, const Rules& rules) {
    if (algorithm != Algorithm::Auto) {
        return algorithm;
    }
    // With costs there are no pattern tables, without which IDA* can take hours.
    const int cells = rules.shape.cells();
    return cells <= 10                           ? Algorithm::AStar
           : cells <= 16 && !rules.costs.given() ? Algorithm::Ida
                                                 : Algorithm::Anytime;
}

} // namespace slidestar
