#pragma once

#include "app/cli/console.h"
#include "core/comparison/experiment/batch.h"
#include "core/search/shuffle/shuffler.h"

namespace slidestar::cli {

// From options to what the core takes. Each throws InputError.

/// A batch of the boards in BOARD or --file, with the options' method and limits.
[[nodiscard]] Batch batchFromText(const Options& options, Console& console);

[[nodiscard]] ShufflePlan shufflePlanFrom(const Options& options, Console& console, std::size_t defaultCount);

} // namespace slidestar::cli
