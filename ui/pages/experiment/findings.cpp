#include "ui/pages/experiment/findings.h"

#include "core/report/result_rows.h"
#include "core/text/notation.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/wording.h"

#include <QSplitter>

namespace slidestar::ui {

namespace {

/// Which contender and metric a row of a table is about.
using RowSubject = std::function<std::pair<std::size_t, const Metric*>(std::size_t row)>;

std::vector<TableColumn> statisticsColumns(const std::shared_ptr<const Findings>& findings,
                                           const RowSubject& subject) {
    const auto cell = [=](auto member) {
        return [=](std::size_t row) {
            const auto [contender, metric] = subject(row);
            const std::optional<Statistics>& values = findings->lines[contender].statistics[indexOf(*metric)];
            return numberCell(values ? std::optional<double>((*values).*member) : std::nullopt, metric->unit);
        };
    };
    return {{headingFor(findings->lines.front().contender),
             [=](std::size_t row) { return contenderCell(findings->lines[subject(row).first].contender); },
             false},
            {FindingsView::tr("Min"), cell(&Statistics::min)},
            {FindingsView::tr("Median"), cell(&Statistics::median)},
            {FindingsView::tr("Mean"), cell(&Statistics::mean)},
            {FindingsView::tr("Max"), cell(&Statistics::max)},
            {FindingsView::tr("Std dev"), cell(&Statistics::stddev), true,
             FindingsView::tr("The sample standard deviation.")}};
}

std::map<int, double> meansByDepth(const Tally::Line& line, const Metric& metric) {
    std::map<int, double> means;
    for (const auto& [depth, summary] : line.byDepth) {
        if (const std::optional<double> mean = line.meanAt(depth, metric)) {
            means[depth] = *mean;
        }
    }
    return means;
}

/// The statistics cover solved runs, so each row also says what became of the others.
std::vector<ReportRow> summaryWithEndings(const Findings& findings) {
    std::vector<ReportRow> rows = summaryRows(findings.lines);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const Tally::Line& line = findings.lines[row / metrics().size()];
        const std::uint64_t unsolvable = line.count(Status::Unsolvable);
        rows[row].insert(rows[row].end(), {{"at_limit", std::uint64_t{line.atLimit()}},
                                           {"unsolvable", unsolvable},
                                           {"stopped", findings.boards - line.count(Status::Solved) -
                                                           line.atLimit() - unsolvable},
                                           {"longer", std::uint64_t{line.longer}}});
    }
    return rows;
}

/// A place for the metric's name, and the boards' shape if they share one.
QString subjectOf(const Findings& findings) {
    const auto shape = [](const Run& run) { return run.puzzle.shape(); };
    const bool alike =
        !findings.runs.empty() &&
        std::ranges::adjacent_find(findings.runs, std::not_equal_to(), shape) == findings.runs.end();
    return alike ? FindingsView::tr("%2 on %1").arg(shapeText(shape(findings.runs.front()))) : "%1";
}

QString headlineOf(const Findings& findings) {
    const auto total = [&](auto count) {
        std::size_t sum = 0;
        for (const Tally::Line& line : findings.lines) {
            sum += count(line);
        }
        return sum;
    };
    const std::size_t planned = findings.boards * findings.lines.size();
    const std::size_t solved = total([](const Tally::Line& line) { return line.count(Status::Solved); });
    const std::size_t limited = total([](const Tally::Line& line) { return line.atLimit(); });
    const std::size_t unsolvable =
        total([](const Tally::Line& line) { return line.count(Status::Unsolvable); });
    const std::size_t stopped = planned - solved - limited - unsolvable;
    QStringList parts{
        FindingsView::tr("%1 of %2 runs solved in %3")
            .arg(countText(solved), countText(planned), metricText(findings.seconds, Metric::Unit::Seconds))};
    for (const auto& [count, words] :
         {std::pair(limited, FindingsView::tr("%1 at a limit")),
          std::pair(unsolvable, FindingsView::tr("%1 unsolvable")),
          std::pair(stopped, FindingsView::tr("%1 stopped")),
          std::pair(findings.repeats, FindingsView::tr("%1 of the boards came up before"))}) {
        if (count > 0) {
            parts << words.arg(countText(count));
        }
    }
    return parts.join("; ") +
           (solved < planned ? FindingsView::tr(". Statistics cover the solved runs.") : QString(".")) +
           (findings.conventions.isEmpty() ? QString() : ' ' + findings.conventions + '.');
}

} // namespace

FindingsView::FindingsView(Session& session)
    : headline_(named(paragraph({}, "muted"), tr("Headline"))), controls_(new ChartControls(true)),
      export_(new ExportButton(session)), byDepth_(new Chart(tr("By depth"))),
      spread_(new Chart(tr("Box plot"))), summary_(new DataTable(tr("Summary"))),
      depths_(new DataTable(tr("Means by depth"))), allMetrics_(new DataTable(tr("All metrics"))),
      runs_(new DataTable(tr("Runs"))) {
    for (DataTable* table : {summary_, depths_, allMetrics_, runs_}) {
        table->allowSorting();
    }
    headline_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(tabbedCard({{tr("By depth"), byDepth_}, {tr("Box plot"), spread_}}, tr("Charts"),
                                row({Stretch(), controls_, export_}, 10)));
    split->addWidget(tabbedCard({{tr("Summary"), summary_},
                                 {tr("Depths"), depths_},
                                 {tr("All metrics"), allMetrics_},
                                 {tr("Runs"), runs_}},
                                tr("Tables"), row({{headline_, 1}})));
    split->setSizes({6400, 3600});
    setLayout(column({split}));
    connect(controls_, &ChartControls::changed, this, &FindingsView::showMetric);
    addExports();
}

void FindingsView::setFindings(Findings findings, const std::string& origin) {
    findings_ = std::make_shared<const Findings>(std::move(findings));
    export_->setOrigin(origin);
    headline_->setText(headlineOf(*findings_));
    showMetric();
    showAllMetrics();
    showRuns();
}

void FindingsView::showMetric() {
    const Metric* metric = &controls_->chosen();
    Lines lines;
    Boxes boxes;
    for (const Tally::Line& line : findings_->lines) {
        lines.push_back({line.contender, meansByDepth(line, *metric)});
        boxes.push_back({line.contender, line.statistics[indexOf(*metric)]});
    }
    byDepth_->setData(
        controls_->chartOf(tr("%1: the mean at each depth").arg(subjectOf(*findings_)), std::move(lines)));
    spread_->setData(controls_->chartOf(tr("%1: minimum, quartiles and maximum").arg(subjectOf(*findings_)),
                                        std::move(boxes)));

    std::vector<TableColumn> columns =
        statisticsColumns(findings_, [metric](std::size_t row) { return std::pair(row, metric); });
    const auto count = [findings = findings_](auto of) {
        return [findings, of](std::size_t row) {
            return numberCell(static_cast<double>(std::invoke(of, findings->lines[row])));
        };
    };
    columns.push_back(
        {tr("Solved"), count([](const Tally::Line& line) { return line.count(Status::Solved); })});
    columns.push_back({tr("At a limit"), count(&Tally::Line::atLimit), true,
                       tr("Runs that a limit on time, memory or depth ended.")});
    columns.push_back({tr("Longer"), count(&Tally::Line::longer), true,
                       tr("Boards on which another found a shorter path.")});
    columns.front().title = translated(metric->title);
    columns.front().tip = translated(metric->definition);
    summary_->setContent(std::move(columns), findings_->lines.size());
    showByDepth();
}

/// A row for each depth and a column for each contender, as textbooks print it.
void FindingsView::showByDepth() {
    const Metric& metric = controls_->chosen();
    std::vector<int> depths;
    for (const auto& [depth, summary] : findings_->lines.front().byDepth) {
        depths.push_back(depth);
    }
    std::vector<TableColumn> columns{
        {tr("Depth"), [depths](std::size_t row) { return numberCell(depths[row]); }, false}};
    for (const Tally::Line& line : findings_->lines) {
        const auto cell = [depths, found = findings_, &line,
                           &metric](std::size_t row) { // `found` keeps the line
            return numberCell(line.meanAt(depths[row], metric), metric.unit);
        };
        columns.push_back({titleOf(line.contender), cell, true,
                           tr("%1: the mean over the solved runs.").arg(translated(metric.title))});
    }
    depths_->setContent(std::move(columns), depths.size());
}

void FindingsView::showAllMetrics() {
    const std::size_t each = findings_->lines.size();
    const RowSubject subject = [each, all = metricsByInterest()](std::size_t row) {
        return std::pair(row % each, all[row / each]);
    };
    std::vector<TableColumn> columns = statisticsColumns(findings_, subject);
    columns.insert(columns.begin(),
                   {tr("Metric"),
                    [subject](std::size_t row) { return TableCell{translated(subject(row).second->title)}; },
                    false});
    allMetrics_->setContent(std::move(columns), each * metrics().size());
}

void FindingsView::showRuns() {
    const std::shared_ptr<const Findings> found = findings_;
    std::vector<TableColumn> columns =
        metricColumns([found](std::size_t row) -> const Result& { return found->runs[row].result; });
    const auto verdict = [found](std::size_t row) {
        return TableCell{verdictText(found->runs[row].result),
                         slidestar::metric("length").of(found->runs[row].result)};
    };
    const auto board = [found](std::size_t row) {
        return TableCell{toQt(toText(found->runs[row].puzzle.start())),
                         static_cast<double>(found->runs[row].board)};
    };
    columns.front() = {tr("Result"), verdict, false};
    columns.insert(columns.begin(),
                   {{tr("Board"), board, false},
                    {headingFor(found->lines.front().contender),
                     [found](std::size_t row) {
                         return contenderCell(found->lines[found->runs[row].contender].contender);
                     },
                     false}});
    runs_->setContent(std::move(columns), found->runs.size());
}

void FindingsView::addExports() {
    export_->addTable(tr("Summary"), "summary",
                      [this] { return [found = findings_] { return summaryWithEndings(*found); }; });
    export_->addTable(tr("Summary by depth"), "summary-by-depth",
                      [this] { return [found = findings_] { return summaryRowsByDepth(found->lines); }; });
    export_->addTable(tr("Runs"), "runs", [this] {
        return [found = findings_] {
            std::vector<ReportRow> rows;
            for (const Run& run : found->runs) {
                rows.push_back(resultRow(run.puzzle, run.result));
            }
            return rows;
        };
    });
    export_->addDrawing(tr("Chart by depth"), "by-depth", [this] { return byDepth_->drawing(); });
    export_->addDrawing(tr("Box plot"), "box-plot", [this] { return spread_->drawing(); });
}

} // namespace slidestar::ui
