#pragma once

#include "core/heuristics/heuristic.h"

namespace slidestar {

/// Counts the pairs of tiles that stand in the reverse of their order in the goal, and counts a pair again if
/// it shares a row or a column. One move can mend several pairs, so this is not admissible.
class ConflictsInversions final : public Heuristic {
public:
    explicit ConflictsInversions(const HeuristicContext& context) : homes_(context.goal) {
        const Shape shape = context.goal.shape();
        for (int second = 0; second < shape.cells(); ++second) {
            for (int first = 0; first < second; ++first) {
                const bool inLine =
                    shape.rowOf(first) == shape.rowOf(second) || shape.colOf(first) == shape.colOf(second);
                pairs_.push_back({first, second, inLine ? 2 : 1});
            }
        }
    }

    [[nodiscard]] Estimate estimate(Cells cells) const override {
        int count = 0;
        for (const CellPair& pair : pairs_) {
            const Tile first = cells[pair.first];
            const Tile second = cells[pair.second];
            count += pair.weight * static_cast<int>(first != 0 && second != 0) *
                     static_cast<int>(homes_[first] > homes_[second]);
        }
        return {static_cast<double>(count)};
    }

private:
    struct CellPair {
        int first;
        int second;
        int weight;
    };

    Homes homes_;
    std::vector<CellPair> pairs_;
};

} // namespace slidestar
