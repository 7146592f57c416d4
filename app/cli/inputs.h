#pragma once

#include "app/cli/console.h"
#include "core/experiment/batch.h"
#include "core/shuffle/shuffler.h"

namespace slidestar::cli {

// From options to what the core takes. Each throws InputError.

/// The goal that --goal and --size describe, for commands that are given no board.
[[nodiscard]] Board goalFrom(const Options& options, Shape defaultShape = Shape(3, 3));

/// A batch of the boards in BOARD or --file, with the options' method and limits.
[[nodiscard]] Batch batchFromText(const Options& options, Console& console);

[[nodiscard]] ShufflePlan shufflePlanFrom(const Options& options, Console& console, std::size_t defaultCount);

/// Without --heuristics, it has the usual rivals for the batch's first board.
[[nodiscard]] Lineup lineupFrom(const Options& options, const Batch& batch);

} // namespace slidestar::cli
