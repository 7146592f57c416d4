#pragma once

#include "core/heuristics/pattern_database.h"
#include "core/search/anytime/beam.h"

namespace slidestar {

/// Beam search guided by pattern tables: the plain sum plus the mirrored one, which tells boards apart more
/// finely than the larger of the two. Returns a solution shorter than the task's, if it finds one.
[[nodiscard]] std::optional<Path> searchPatternBeam(const Puzzle& puzzle, const PatternDatabase& database,
                                                    const BeamTask& task);

} // namespace slidestar
