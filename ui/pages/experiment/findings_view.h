#pragma once

#include "ui/pages/experiment/findings.h"
#include "ui/parts/charts/chart.h"
#include "ui/parts/charts/chart_controls.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/widgets/data_table.h"

#include <QLabel>
#include <QTabBar>

namespace slidestar::ui {

/// The charts and tables of an experiment.
class FindingsView : public QWidget {
    Q_OBJECT

public:
    explicit FindingsView(Session& session);

    void setFindings(Findings findings);
    /// Turns to the table by depth, or to the summary; and to a metric, if one is given.
    void openOn(bool depths, const Metric* metric = nullptr);
    [[nodiscard]] const ExportButton* exportButton() const { return export_; }

private:
    void showMetric();
    void showAllMetrics();
    void showRuns();
    void addExports();

    QLabel* headline_;
    ChartControls* controls_;
    ExportButton* export_;
    Chart* byDepth_;
    Chart* spread_;
    QTabBar* tableTabs_;
    DataTable* summary_;
    DataTable* depths_;
    DataTable* allMetrics_;
    DataTable* runs_;
    std::shared_ptr<const Findings> findings_;
};

} // namespace slidestar::ui
