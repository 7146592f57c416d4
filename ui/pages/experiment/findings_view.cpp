#include "ui/pages/experiment/findings_view.h"

#include "core/comparison/report/result_rows.h"
#include "core/puzzle/notation.h"
#include "ui/pages/experiment/report.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QSplitter>
#include <QTabBar>

namespace slidestar::ui {

FindingsView::FindingsView(Session& session)
    : headline_(named(paragraph({}, "muted"), tr("Headline"))), controls_(new ChartControls(true)),
      export_(new ExportButton(session, "experiment",
                               [this] { return (spread_->isVisible() ? spread_ : byDepth_)->drawing(); })),
      byDepth_(new Chart(tr("By depth"))), spread_(new Chart(tr("Box plot"))),
      summary_(new DataTable(tr("Summary"))), depths_(new DataTable(tr("Means by depth"))),
      allMetrics_(new DataTable(tr("All metrics"))), runs_(new DataTable(tr("Runs"))) {
    for (DataTable* table : {summary_, depths_, allMetrics_, runs_}) {
        table->allowSorting();
    }
    headline_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(tabbedCard({{tr("By depth"), byDepth_}, {tr("Box plot"), spread_}}, tr("Charts"),
                                row({Stretch(), controls_, export_}, 10))
                         .frame);
    const TabbedCard tables = tabbedCard({{tr("Summary"), summary_},
                                          {tr("Depths"), depths_},
                                          {tr("All metrics"), allMetrics_},
                                          {tr("Runs"), runs_}},
                                         tr("Tables"), row({{headline_, 1}}));
    tableTabs_ = tables.tabs;
    split->addWidget(tables.frame);
    split->setSizes({5800, 4200});
    setLayout(column({split}));
    connect(controls_, &ChartControls::changed, this, &FindingsView::showMetric);
    addExports();
}

void FindingsView::openOn(bool depths, const Metric* metric) {
    tableTabs_->setCurrentIndex(depths ? 1 : 0);
    if (metric != nullptr) {
        controls_->choose(*metric);
    }
}

void FindingsView::setFindings(Findings findings) {
    findings_ = std::make_shared<const Findings>(std::move(findings));
    export_->setOrigin(findings_->running ? "" : findings_->origin);
    headline_->setText(headlineOf(*findings_));
    controls_->offerCost(findings_->lines.front().costs.given());
    showMetric();
    showAllMetrics();
    showRuns();
}

void FindingsView::showMetric() {
    if (!findings_) {
        return;
    }
    const Metric& metric = controls_->chosen();
    byDepth_->setData(chartByDepth(*findings_, metric, controls_->logarithmic()));
    spread_->setData(boxPlot(*findings_, metric, controls_->logarithmic()));
    summary_->setContent(summaryColumns(findings_, metric), findings_->lines.size());
    depths_->setContent(depthColumns(findings_, metric), findings_->lines.front().byDepth.size());
}

void FindingsView::showAllMetrics() {
    const std::size_t each = findings_->lines.size();
    const std::vector<const Metric*> all = metricsByInterest(findings_->lines.front().costs.given());
    const RowSubject subject = [each, all](std::size_t row) {
        return std::pair(row % each, all[row / each]);
    };
    std::vector<TableColumn> columns = statisticsColumns(findings_, each * all.size(), subject);
    columns.insert(columns.begin(),
                   {tr("Metric"),
                    [subject](std::size_t row) { return TableCell{translated(subject(row).second->title)}; },
                    false});
    allMetrics_->setContent(std::move(columns), each * all.size());
}

void FindingsView::showRuns() {
    const std::shared_ptr<const Findings> found = findings_;
    std::vector<TableColumn> columns =
        metricColumns(found->runs.size(), [found](std::size_t row, const Metric& metric) {
            return metric.of(found->runs[row].result);
        });
    const auto verdict = [found](std::size_t row) {
        return TableCell{verdictText(found->runs[row].result),
                         slidestar::metric("cost").of(found->runs[row].result)};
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

/// Of the chart and the table that are on show.
void FindingsView::addExports() {
    export_->addTable([this]() -> ExportButton::Rows {
        if (depths_->isVisible()) {
            return [found = findings_] { return summaryRowsByDepth(found->lines); };
        }
        if (!runs_->isVisible()) {
            return [found = findings_] { return summaryWithEndings(*found); };
        }
        return [found = findings_] {
            std::vector<ReportRow> rows;
            for (const Run& run : found->runs) {
                rows.push_back(resultRow(run.puzzle, run.result));
            }
            return rows;
        };
    });
    export_->addFile(tr("Report as PDF…"), "report.pdf",
                     [this] { return reportOf(findings_, controls_->chosen(), controls_->logarithmic()); });
}

} // namespace slidestar::ui
