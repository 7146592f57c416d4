#pragma once

#include "core/experiment/tally.h"
#include "core/report/table_format.h"
#include "ui/parts/charts/chart_data.h"
#include "ui/parts/widgets/data_table.h"

namespace slidestar::ui {

/// Everything that an experiment found, or has found so far.
struct Findings {
    /// In words: the boards; the conventions in force, if they are unusual; and all of those one by one.
    QString subject = {};
    QString conventions = {};
    QString rules = {};
    /// The command that runs the same.
    std::string origin = {};
    Limits limits = {};
    /// Whether the boards were made to have several depths. A mean over all of those would say little.
    bool ladder = false;

    std::size_t boards = 0;
    /// Boards that are the same as an earlier one.
    std::size_t repeats = 0;
    std::vector<Run> runs = {};
    /// One for each contender.
    std::vector<Tally::Line> lines = {};
    double seconds = 0;
    bool running = true;
    /// Why it ended early, if a script failed.
    QString error = {};
};

// Their tables and charts, for the window and for the report.

using SharedFindings = std::shared_ptr<const Findings>;

[[nodiscard]] QString headlineOf(const Findings& findings);

/// Which contender and metric a row of a table is about.
using RowSubject = std::function<std::pair<std::size_t, const Metric*>(std::size_t row)>;
[[nodiscard]] std::vector<TableColumn> statisticsColumns(const SharedFindings& findings,
                                                         const RowSubject& subject);
/// A row for each contender.
[[nodiscard]] std::vector<TableColumn> summaryColumns(const SharedFindings& findings, const Metric& metric);
/// A row for each depth and a column for each contender, as textbooks print it.
[[nodiscard]] std::vector<TableColumn> depthColumns(const SharedFindings& findings, const Metric& metric);
/// The statistics cover solved runs, so each row also says what became of the others.
[[nodiscard]] std::vector<ReportRow> summaryWithEndings(const Findings& findings);

[[nodiscard]] ChartData chartByDepth(const Findings& findings, const Metric& metric, bool logarithmic);
[[nodiscard]] ChartData boxPlot(const Findings& findings, const Metric& metric, bool logarithmic);

} // namespace slidestar::ui
