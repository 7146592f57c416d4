#pragma once

#include "core/search/anytime/guide/guide.h"

#include <functional>

namespace slidestar {

/// One attempt at a shorter solution.
struct BeamTask {
    /// The most states that a level keeps.
    std::size_t width;
    /// Only a solution with fewer moves than this is wanted.
    int toBeat;
    /// If given, levels are narrowed as far as it takes to end in this time.
    std::optional<double> seconds = {};
    /// Attempts with different variants settle close calls differently, and so find different paths.
    unsigned variant = 0;
    /// How many threads may share a level. With no `seconds`, the path does not depend on that.
    int threads = 1;
    /// The beam ends after `levels` levels, or after `patience` levels in a row that bring no better state.
    int levels = std::numeric_limits<int>::max();
    int patience = std::numeric_limits<int>::max();
    /// Called often, from any thread, with the states expanded and generated since its last call. It throws
    /// Interrupted to end the attempt.
    std::function<void(std::size_t expanded, std::size_t generated)> workDone = [](std::size_t, std::size_t) {
    };
};

struct BeamResult {
    /// To the best state of the last level.
    Path path;
    /// Whether that is the goal.
    bool arrived = false;
    /// Whether the task's patience ended it.
    bool stalled = false;
    std::size_t meanWidth = 0;
};

/// Beam search: breadth-first search that keeps only those states of each level that the guide likes best.
[[nodiscard]] BeamResult searchBeam(const Board& start, const Guide& guide, const BeamTask& task);

/// About how much memory a beam takes for each unit of its width.
[[nodiscard]] std::size_t beamBytesPerState(Shape shape, int length);

} // namespace slidestar
