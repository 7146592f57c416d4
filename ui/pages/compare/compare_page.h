#pragma once

#include "ui/pages/compare/estimates_view.h"
#include "ui/pages/compare/lane_grid.h"
#include "ui/pages/page.h"
#include "ui/parts/charts/chart.h"
#include "ui/parts/charts/chart_controls.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/transport.h"

#include <QStackedWidget>

namespace slidestar::ui {

/// Races heuristics or algorithms on the current board.
class ComparePage : public Page {
    Q_OBJECT

public:
    explicit ComparePage(Session& session);

    /// What the main button would run. Throws InputError if the choices are not complete.
    [[nodiscard]] Setup setup() const;

protected:
    void run() override;
    void subjectChanged() override;
    [[nodiscard]] bool revealsSubject() const override { return true; }

private:
    [[nodiscard]] QWidget* resultsCard();
    [[nodiscard]] QMenu* setUps();
    void startRace(const Setup& setup);
    void showRace(RaceRecord race);
    void showAfter(std::uint64_t expansions);
    /// Whether the lane has ended by the moment on show.
    [[nodiscard]] bool finished(const Lane& lane) const;
    void showCaption();
    void showChart();
    void showText(const QString& text);

    BoardView* board_;
    HeuristicChecklist* heuristics_;
    MethodPicker* method_;
    QStackedWidget* stage_;
    QLabel* placeholder_;
    EstimatesView* estimates_;
    QWidget* results_;
    LaneGrid* lanes_;
    QLabel* caption_;
    QCheckBox* plots_;
    Transport* transport_;
    DataTable* table_;
    QLabel* conventions_;
    ChartControls* controls_;
    Chart* chart_;
    ExportButton* export_;
    std::shared_ptr<const RaceRecord> race_;
    /// How many lanes the table and the chart show the results of.
    std::ptrdiff_t finished_ = 0;
};

} // namespace slidestar::ui
