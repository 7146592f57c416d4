#pragma once

#include "core/comparison/experiment/tally.h"

namespace slidestar {

/// Everything that an experiment found, or has found so far.
struct ExperimentResults {
    std::size_t boards = 0;
    /// Boards that are the same as an earlier one.
    std::size_t repeats = 0;
    std::vector<Run> runs = {};
    /// One for each contender.
    std::vector<Tally::Line> lines = {};
    double seconds = 0;
    bool running = true;
    /// Why it ended early, if a script failed.
    std::string error = {};
};

/// These are called one at a time, on any thread.
struct ExperimentProgress {
    std::function<void(double share)> buildingTables;
    /// Up to twenty times a second.
    std::function<void(std::size_t done, std::size_t planned)> ran;
    /// Up to three times a second.
    std::function<void(const ExperimentResults& soFar)> updated;
    /// The runs are over: see Tally::measureDepths().
    std::function<void()> measuringDepths;
};

/// Runs a batch, and keeps every run. Throws InputError if there is no run to show.
[[nodiscard]] ExperimentResults recordExperiment(const Batch& batch, const std::stop_token& stop,
                                                 const ExperimentProgress& progress);

} // namespace slidestar
