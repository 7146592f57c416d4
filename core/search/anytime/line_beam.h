#pragma once

#include "core/search/anytime/beam.h"
#include "core/search/anytime/region.h"

namespace slidestar {

/// Beam search for the part of a board that pattern tables cannot cover. First it draws all tiles towards
/// home at once, for as long as nearly every move helps. Then it finishes a line at a time, choosing among
/// the ways to do so those that also help the other tiles. Returns the moves after which only patternRegion()
/// is unsolved, if they are fewer than the task's.
[[nodiscard]] std::optional<Path> searchLineBeam(const Puzzle& puzzle, const BeamTask& task);

/// The first region that is small enough for pattern tables, which may be the whole board.
[[nodiscard]] Region patternRegion(const Board& goal);

} // namespace slidestar
