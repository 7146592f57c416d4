#pragma once

#include "core/search/anytime/beam.h"

namespace slidestar {

enum class End : std::uint8_t { Start, Goal };

[[nodiscard]] constexpr End otherEnd(End end) {
    return end == End::Start ? End::Goal : End::Start;
}

/// A beam from either end that does not stay stuck. Its path leads from the start to the goal, or is empty.
///
/// The guide has learned from shuffled boards. Where tiles are far from home but in good order, as in a
/// mirror image of the goal, every move seems to spoil something, and the beam wanders on the spot. It then
/// heads for a while towards a shuffled board that lies on the way, which breaks that order at little cost.
[[nodiscard]] BeamResult solveByBeam(const Puzzle& puzzle, End from, const BeamTask& task);

} // namespace slidestar
