#pragma once

#include "app/cli/console.h"
#include "core/comparison/experiment/batch.h"
#include "core/search/shuffle/shuffler.h"

namespace slidestar::cli {

// From options to what the core takes. Each throws InputError.

/// A batch of the boards in BOARD or --file, with the options' method and limits.
[[nodiscard]] Batch batchFromText(const Options& options, Console& console);

[[nodiscard]] ShufflePlan shufflePlanFrom(const Options& options, Console& console, std::size_t defaultCount);

/// Gives the batch the searches to compare. Heuristics that the user did not choose may be hopeless on these
/// boards, so they get a time limit.
void chooseLineup(const Options& options, Batch& batch);

/// Names each flag that was given, and does nothing with the other options on the batch's boards,
/// or with an empty batch on any.
void noteIdleFlags(const Options& options, const Batch& batch, Console& console);

} // namespace slidestar::cli
