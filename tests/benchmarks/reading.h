#pragma once

namespace slidestar::bench {

/// Registers the reading of files of boards in several forms, from 1 MB up to the limit. Google Benchmark
/// fits their times to the size.
void registerReading();

} // namespace slidestar::bench
