#pragma once

#include "core/game/play_view.h"
#include "ui/parts/widgets/data_table.h"

#include <QLabel>
#include <QProgressBar>

namespace slidestar::ui {

/// The verdict of a solve, its metrics, and its steps; while it runs, its counters.
class ResultPanel : public QWidget {
    Q_OBJECT

public:
    ResultPanel();

    void present(const PlayView& view);
    /// The verdict alone.
    void setNarrow(bool narrow) { narrow_ = narrow; }

signals:
    void stepChosen(std::size_t step);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showProgress(const Progress& progress, Algorithm algorithm, const Costs& costs);
    void showOutcome(const std::shared_ptr<const SearchOutcome>& outcome);
    void showMetrics(const Result& result);

    std::shared_ptr<const SearchOutcome> listed_;
    bool narrow_ = false;
    QLabel* verdict_;
    QLabel* method_;
    QProgressBar* tables_;
    QWidget* metrics_;
    std::vector<std::pair<const Metric*, QLabel*>> values_;
    DataTable* steps_;
};

} // namespace slidestar::ui
