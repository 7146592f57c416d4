#include "app/cli/commands.h"
#include "app/cli/layout.h"
#include "core/comparison/report/result_rows.h"
#include "core/search/algorithms.h"

namespace slidestar::cli {

namespace {

std::string endingsOf(const Tally::Line& line) {
    return nameOf(line.contender) + ": " +
           join(line.endings, ", ",
                [](const auto& ending) { return concat(ending.second, ' ', statusName(ending.first)); }) +
           (line.longer > 0
                ? concat(line.costs.given() ? "; dearer" : "; longer", " than another on ", line.longer)
                : "");
}

std::string summaryText(const Tally::Line& line) {
    std::vector<std::vector<std::string>> rows{{"", "Min", "Median", "Mean", "Max", "Std dev"}};
    for (std::size_t index = 0; index < line.metrics().size(); ++index) {
        if (const std::optional<Statistics>& values = line.statistics[index]) {
            const Metric::Unit unit = line.metrics()[index].unit;
            rows.push_back({concat("  ", line.metrics()[index].title), shown(values->min, unit),
                            shown(values->median, unit), shown(values->mean, unit), shown(values->max, unit),
                            shown(values->stddev, unit)});
        }
    }
    return endingsOf(line) + '\n' + (rows.size() > 1 ? columns(rows) : "");
}

/// A row for each depth and a column for each contender, as textbooks print it.
std::string meansByDepth(std::span<const Tally::Line> lines, const Metric& shownMetric) {
    std::vector<std::vector<std::string>> rows{{"Depth"}};
    for (const Tally::Line& line : lines) {
        rows.front().push_back(nameOf(line.contender));
    }
    for (const auto& [depth, summary] : lines.front().byDepth) {
        rows.push_back({std::to_string(depth)});
        for (const Tally::Line& line : lines) {
            rows.back().push_back(shown(line.meanAt(depth, shownMetric), shownMetric.unit));
        }
    }
    return concat(shownMetric.title, ", mean\n", columns(rows));
}

std::string summaryByDepthText(std::span<const Tally::Line> lines) {
    std::vector shownMetrics{"generated", "expanded", "b_effective", "length", "seconds"};
    if (lines.front().costs.given()) {
        shownMetrics.insert(shownMetrics.end() - 1, "cost");
    }
    const auto table = [&](const char* name) { return meansByDepth(lines, metric(name)) + '\n'; };
    return (lines.front().byDepth.empty() ? "" : join(shownMetrics, "", table)) +
           join(lines, "\n", endingsOf) + '\n';
}

} // namespace

Exit runSummarised(const Batch& batch, const Options& options, Console& console,
                   const std::function<void(const Run&)>& show) {
    Tally tally(batch);
    const Exit exit = runWatched(batch, options, console, [&](const Run& run) {
        tally.add(run);
        if (show) {
            show(run);
        }
    });
    if (options.byDepth) {
        tally.measureDepths(console.stopToken());
    }
    const std::vector<Tally::Line> lines = tally.lines();
    if (options.format == Format::Text) {
        std::vector<Algorithm> used;
        std::ranges::transform(lines, std::back_inserter(used),
                               [](const Tally::Line& line) { return line.contender.algorithm; });
        console.print((show ? "\n" : "") +
                      (options.byDepth ? summaryByDepthText(lines) : join(lines, "\n", summaryText)) +
                      costsLine(batch.costs()) + conventionsLine(batch.method, used));
        return exit;
    }
    for (const ReportRow& row : options.byDepth ? summaryRowsByDepth(lines) : summaryRows(lines)) {
        console.print(row, options.format);
    }
    if (exit != Exit::Done) {
        console.note("Only solved runs are in the statistics.\n" + join(lines, "\n", endingsOf));
    }
    return exit;
}

} // namespace slidestar::cli
