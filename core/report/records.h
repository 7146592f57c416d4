#pragma once

#include "core/report/record.h"
#include "core/study/heuristic_check.h"
#include "core/study/tally.h"

namespace slidestar {

// The fields of docs/cli.md. Programs rely on them: add to them, but never rename or remove one.

[[nodiscard]] Record resultRecord(const Puzzle& puzzle, const Result& result);

/// One for each heuristic and metric.
[[nodiscard]] std::vector<Record> summaryRecords(std::span<const Tally::Line> lines);

[[nodiscard]] Record checkRecord(const CheckReport& report);

} // namespace slidestar
