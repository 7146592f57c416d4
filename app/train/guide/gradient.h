#pragma once

#include "app/train/guide/games.h"

namespace slidestar::training {

/// For each board of a stretch, the guide's value in moves.
[[nodiscard]] std::vector<float> valuesAlong(const Guide& guide, const Stretch& stretch);

/// Backpropagation. Adds to each weight's entry of `gradient` how fast the boards' values, each times its
/// `factor`, rise with that weight.
void addGradient(const Guide& guide, const Stretch& stretch, std::span<const float> factors,
                 std::span<float> gradient);

} // namespace slidestar::training
