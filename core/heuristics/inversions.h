#pragma once

#include "core/heuristics/heuristic.h"
#include "core/system/strings.h"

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
            count += costOf(pair, cells);
        }
        return {static_cast<double>(count)};
    }

    /// A pair counts for the tile that stands first.
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override {
        std::vector<HeuristicPart> parts;
        parts.reserve(cells.size());
        for (const Tile tile : cells) {
            parts.push_back(
                {{tile},
                 0,
                 HeuristicPart::Sketch::Mark,
                 translatable("later tiles that belong before it: %1, and %2 of them in its row or column")});
        }
        for (const CellPair& pair : pairs_) {
            if (const int cost = costOf(pair, cells); cost > 0) {
                HeuristicPart& part = parts[pair.first];
                part.value += cost;
                part.numbers = {part.numbers[0] + 1, part.numbers[1] + cost - 1};
            }
        }
        std::erase_if(parts, [](const HeuristicPart& part) { return part.value == 0; });
        return parts;
    }

private:
    struct CellPair {
        int first;
        int second;
        int weight;
    };

    [[nodiscard]] int costOf(const CellPair& pair, Cells cells) const {
        const Tile first = cells[pair.first];
        const Tile second = cells[pair.second];
        return pair.weight * static_cast<int>(first != 0 && second != 0) *
               static_cast<int>(homes_[first] > homes_[second]);
    }

    Homes homes_;
    std::vector<CellPair> pairs_;
};

} // namespace slidestar
