#pragma once

#include "app/cli/console.h"
#include "core/comparison/experiment/batch.h"

namespace slidestar::cli {

// One file a command. Bad input and failed writes are thrown.

Exit runSolve(const Options& options, Console& console);
Exit runCompare(const Options& options, Console& console);
Exit runShuffle(const Options& options, Console& console);
Exit runExperiment(const Options& options, Console& console);
Exit runCheck(const Options& options, Console& console);
Exit runExplain(const Options& options, Console& console);
Exit runVerify(const Options& options, Console& console);
Exit runWorksheet(const Options& options, Console& console);
Exit runTables(const Options& options, Console& console);

/// Runs a batch with progress, the trace and the log, and passes each run to `show`.
Exit runWatched(const Batch& batch, const Options& options, Console& console,
                const std::function<void(const Run&)>& show);

/// The same, and then prints the statistics.
Exit runSummarised(const Batch& batch, const Options& options, Console& console,
                   const std::function<void(const Run&)>& show = {});

} // namespace slidestar::cli
