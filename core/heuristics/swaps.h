#pragma once

#include "core/heuristics/heuristic.h"

namespace slidestar {

/// If any two cells may be swapped, a cycle of n takes n - 1 swaps.
class MaxSort final : public Heuristic {
public:
    explicit MaxSort(const HeuristicContext& context) : homes_(context.goal) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override {
        double swaps = 0;
        forEachCycle(cells, homes_, [&](int length, bool /*holdsBlank*/) { swaps += length - 1; });
        return {swaps};
    }

private:
    Homes homes_;
};

/// If only swaps with the blank are allowed, it takes two more to enter and leave each cycle that lacks it.
class Gaschnig final : public Heuristic {
public:
    explicit Gaschnig(const HeuristicContext& context) : homes_(context.goal) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override {
        double swaps = 0;
        forEachCycle(cells, homes_, [&](int length, bool holdsBlank) {
            swaps += holdsBlank || length == 1 ? length - 1 : length + 1;
        });
        return {swaps};
    }

private:
    Homes homes_;
};

} // namespace slidestar
