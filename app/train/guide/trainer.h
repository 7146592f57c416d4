#pragma once

#include "core/search/anytime/guide/weights.h"

#include <functional>
#include <memory>
#include <string>

namespace slidestar::training {

struct Plan {
    std::uint64_t seed = 1;
    /// In each, the guide plays some games and learns from earlier ones.
    int rounds = 10'000;
    /// 0 uses every core. The weights do not depend on it.
    int threads = 0;
};

/// How the games went since the last report.
struct Report {
    int round = 0;
    int games = 0;
    int solved = 0;
    /// Of the solved games: all their moves, and the lower bounds at their starts.
    std::int64_t moves = 0;
    std::int64_t bounds = 0;
};

/// Teaches the guide by its own games. `report` is called up to forty times.
[[nodiscard]] std::unique_ptr<Weights> train(const Plan& plan,
                                             const std::function<void(const Report&)>& report);

/// The text of resources/guide-weights.inc.
[[nodiscard]] std::string weightsFile(const Weights& weights, const Plan& plan);

} // namespace slidestar::training
