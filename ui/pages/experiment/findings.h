#pragma once

#include "core/comparison/experiment/experiment.h"
#include "ui/parts/charts/chart_data.h"
#include "ui/parts/widgets/data_table.h"

namespace slidestar::ui {

/// What is shown of an experiment beside its results.
struct ExperimentDescription {
    /// In words: the boards; the conventions in force, if they are unusual; and all of those one by one.
    QString subject = {};
    QString conventions = {};
    QString rules = {};
    /// The command that runs the same.
    std::string origin = {};
    Limits limits = {};
    /// Whether the boards were made to have several depths. A mean over all of those would say little.
    bool ladder = false;
};

struct Findings : ExperimentResults, ExperimentDescription {};

// Their tables and charts, for the window and for the report.

using SharedFindings = std::shared_ptr<const Findings>;

[[nodiscard]] QString headlineOf(const Findings& findings);

/// Which contender and metric a row of a table is about.
using RowSubject = std::function<std::pair<std::size_t, const Metric*>(std::size_t row)>;
[[nodiscard]] std::vector<TableColumn> statisticsColumns(const SharedFindings& findings, std::size_t rows,
                                                         const RowSubject& subject);
/// A row for each contender.
[[nodiscard]] std::vector<TableColumn> summaryColumns(const SharedFindings& findings, const Metric& metric);
/// A row for each depth and a column for each contender, as textbooks print it.
[[nodiscard]] std::vector<TableColumn> depthColumns(const SharedFindings& findings, const Metric& metric);

[[nodiscard]] ChartData chartByDepth(const Findings& findings, const Metric& metric, bool logarithmic);
[[nodiscard]] ChartData boxPlot(const Findings& findings, const Metric& metric, bool logarithmic);

} // namespace slidestar::ui
