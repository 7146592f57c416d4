#pragma once

#include "app/train/guide/self_play.h"

namespace slidestar::training {

/// For each board of a segment, the guide's value in moves.
[[nodiscard]] std::vector<float> valuesAlong(const Guide& guide, const Segment& segment);

/// Backpropagation. Adds to each weight's entry of `gradient` how fast the boards' values, each times its
/// `factor`, rise with that weight.
void addGradient(const Guide& guide, const Segment& segment, std::span<const float> factors,
                 std::span<float> gradient);

} // namespace slidestar::training
