#pragma once

#include "ui/jobs/job.h"
#include "ui/parts/exports/export_button.h"
#include "ui/session/session.h"

#include <QLabel>

namespace slidestar::ui {

class EstimateBars;

/// Each heuristic's value for a board, beside its true distance.
class EstimatesView : public QWidget {
    Q_OBJECT

public:
    explicit EstimatesView(Session& session);

    /// The puzzle must be solvable. Without `runsScripts`, those have no value.
    void showFor(const Puzzle& puzzle, const std::vector<HeuristicChoice>& heuristics, bool runsScripts);
    [[nodiscard]] const ExportButton* exportButton() const { return export_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void findDistance();
    void showDistance();

    Session& session_;
    Job estimator_{this};
    Job solver_{this};
    QLabel* distance_;
    EstimateBars* bars_;
    ExportButton* export_;
    /// The latest search for a true distance, and its result once it has one.
    std::optional<Puzzle> solved_;
    std::optional<Result> result_;
};

} // namespace slidestar::ui
