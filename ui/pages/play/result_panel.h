#pragma once

#include "ui/pages/play/solution.h"
#include "ui/parts/widgets/data_table.h"

#include <QLabel>
#include <QProgressBar>

namespace slidestar::ui {

/// The verdict of a solve, its metrics, and its steps; while it runs, its counters.
class ResultPanel : public QWidget {
    Q_OBJECT

public:
    ResultPanel();

    void clear();
    void showProgress(const Progress& progress, Algorithm algorithm);
    void showSolution(const Solution& solution);
    void markStep(int step);

signals:
    void stepChosen(int step);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showMetrics(const Result& result);

    QLabel* empty_;
    QWidget* body_;
    QLabel* verdict_;
    QLabel* method_;
    QProgressBar* tables_;
    QWidget* metrics_;
    std::vector<std::pair<const Metric*, QLabel*>> values_;
    DataTable* steps_;
};

} // namespace slidestar::ui
