#pragma once

#include "tests/benchmarks/settings.h"

namespace slidestar::bench {

/// Registers with Google Benchmark, for each set of boards: the baseline, the methods that suit the shape,
/// and the building of its tables. `settings` must outlive the run.
void registerBenchmarks(const Settings& settings);

} // namespace slidestar::bench
