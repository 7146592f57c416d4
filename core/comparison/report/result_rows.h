#pragma once

#include "core/comparison/check/heuristic_check.h"
#include "core/comparison/experiment/experiment.h"
#include "core/comparison/report/table_format.h"

namespace slidestar {

// The fields of docs/cli.md. Programs rely on them: add to them, but never rename or remove one.

[[nodiscard]] ReportRow resultRow(const Puzzle& puzzle, const Result& result);

/// One for each contender and metric.
[[nodiscard]] std::vector<ReportRow> summaryRows(std::span<const Tally::Line> lines);

/// One for each contender, depth and metric.
[[nodiscard]] std::vector<ReportRow> summaryRowsByDepth(std::span<const Tally::Line> lines);

/// The statistics cover solved runs, so each of these rows also says what became of the others.
[[nodiscard]] std::vector<ReportRow> summaryWithEndings(const ExperimentResults& results);

[[nodiscard]] ReportRow checkRow(const CheckReport& report);

} // namespace slidestar
