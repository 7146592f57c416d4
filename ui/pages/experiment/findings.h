#pragma once

#include "core/study/tally.h"
#include "ui/parts/charts/chart.h"
#include "ui/parts/charts/chart_controls.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/widgets/data_table.h"

#include <QLabel>

namespace slidestar::ui {

/// Everything that an experiment found.
struct Findings {
    std::size_t boards = 0;
    /// Boards that are the same as an earlier one.
    std::size_t repeats = 0;
    std::vector<Run> runs = {};
    /// One for each contender.
    std::vector<Tally::Line> lines = {};
    double seconds = 0;
    /// Why it ended early, if a script failed.
    QString error = {};
    /// Those in force, in words.
    QString conventions = {};
};

/// The charts and tables of an experiment.
class FindingsView : public QWidget {
    Q_OBJECT

public:
    explicit FindingsView(Session& session);

    void setFindings(Findings findings, const std::string& origin);

private:
    void showMetric();
    void showByDepth();
    void showAllMetrics();
    void showRuns();
    void addExports();

    QLabel* headline_;
    ChartControls* controls_;
    ExportButton* export_;
    Chart* byDepth_;
    Chart* spread_;
    DataTable* summary_;
    DataTable* depths_;
    DataTable* allMetrics_;
    DataTable* runs_;
    std::shared_ptr<const Findings> findings_;
};

} // namespace slidestar::ui
