#pragma once

#include "core/heuristics/heuristic.h"
#include "core/system/strings.h"

namespace slidestar {

/// A heuristic that adds up a cost for each cycle of "this tile stands where that one belongs". `Rule` gives
/// the cost and the reason for a cycle of two cells or more.
template <class Rule>
class CycleSum final : public Heuristic {
public:
    explicit CycleSum(const HeuristicContext& context) : homes_(context.goal) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override {
        double swaps = 0;
        forEachCycle(cells, homes_, [&](Cells cycle, bool holdsBlank) {
            swaps += cycle.size() > 1 ? Rule::swaps(static_cast<int>(cycle.size()), holdsBlank) : 0;
        });
        return {swaps};
    }

    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override {
        std::vector<HeuristicPart> parts;
        forEachCycle(cells, homes_, [&](Cells cycle, bool holdsBlank) {
            if (const auto length = static_cast<int>(cycle.size()); length > 1) {
                parts.push_back({{cycle.begin(), cycle.end()},
                                 static_cast<double>(Rule::swaps(length, holdsBlank)),
                                 HeuristicPart::Sketch::Line,
                                 Rule::reason(holdsBlank),
                                 {length}});
                std::erase(parts.back().tiles, 0);
            }
        });
        return parts;
    }

private:
    Homes homes_;
};

/// If any two cells may be swapped, a cycle of n takes n - 1 swaps.
struct AnySwaps {
    static int swaps(int length, bool /*holdsBlank*/) { return length - 1; }
    static const char* reason(bool holdsBlank) {
        return holdsBlank ? translatable("a cycle of %1 with the blank, which takes one swap fewer")
                          : translatable("a cycle of %1, which takes one swap fewer");
    }
};
using MaxSort = CycleSum<AnySwaps>;

/// If only swaps with the blank are allowed, it takes two more to enter and leave each cycle that lacks it.
struct BlankSwaps {
    static int swaps(int length, bool holdsBlank) { return holdsBlank ? length - 1 : length + 1; }
    static const char* reason(bool holdsBlank) {
        return holdsBlank
                   ? translatable("a cycle of %1 with the blank: one jump for each tile")
                   : translatable("a cycle of %1: one jump for each tile, and one to let the blank in");
    }
};
using Gaschnig = CycleSum<BlankSwaps>;

} // namespace slidestar
