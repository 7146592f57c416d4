#pragma once

#include "app/train/digits/specimens.h"

#include <functional>
#include <string>

namespace slidestar::training {

/// The same plan and fonts give the same weights, on any number of threads.
struct DigitPlan {
    std::uint64_t seed = 1;
    /// Each learns from 64 new specimens.
    int rounds = 60'000;
    int threads = 0;
};

/// Teaches the network of vision/network.h. Now and then `report` is given the share of the latest specimens
/// that it read wrongly, before it learned from them.
[[nodiscard]] vision::NetworkWeights trainDigits(const SpecimenMaker& maker, const DigitPlan& plan,
                                                 const std::function<void(int round, double wrong)>& report);

/// The text of resources/digit-weights.inc.
[[nodiscard]] std::string digitWeightsFile(const vision::NetworkWeights& weights, const DigitPlan& plan);

} // namespace slidestar::training
