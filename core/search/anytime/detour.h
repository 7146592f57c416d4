#pragma once

#include "core/search/anytime/beam.h"

namespace slidestar {

/// A beam that does not stay stuck.
///
/// The guide has learned from shuffled boards. Where tiles are far from home but in good order, as in a
/// mirror image of the goal, every move seems to spoil something, and the beam wanders on the spot. It then
/// heads for a while towards a shuffled board that lies on the way, which breaks that order at little cost.
[[nodiscard]] BeamResult solveByBeam(const Board& start, const Board& goal, const BeamTask& task);

} // namespace slidestar
