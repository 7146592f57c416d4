#pragma once

#include "core/search/beam.h"

namespace slidestar {

/// Beam search for boards too large for pattern tables. First it draws all tiles towards home at once, for as
/// long as nearly every move helps. Then it finishes a line at a time, choosing among the ways to do so those
/// that also help the other tiles. Returns a solution shorter than the task's, if it finds one.
[[nodiscard]] std::optional<Path> searchLineBeam(const Puzzle& puzzle, const BeamTask& task);

} // namespace slidestar
