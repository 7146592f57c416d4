#pragma once

#include "core/classroom/marking/verdict.h"
#include "ui/pages/compare/estimates_view.h"
#include "ui/pages/compare/race_view.h"
#include "ui/pages/page.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"

#include <QStackedWidget>

namespace slidestar::ui {

/// Races heuristics or algorithms on the current board.
class ComparePage : public Page {
    Q_OBJECT

public:
    explicit ComparePage(Session& session);

    /// Races a student's trace against the search that it is meant to be.
    void raceWith(const Verdict& verdict);
    [[nodiscard]] const ExportButton* exportButton() const override {
        return race_->isVisible() ? race_->exportButton() : estimates_->exportButton();
    }

protected:
    void run() override;
    [[nodiscard]] Setup chosen() const override;
    void choose(const LessonStep& step) override;
    void subjectChanged() override;
    [[nodiscard]] bool revealsSubject() const override { return true; }
    [[nodiscard]] Transport* transport() const override { return race_->transport(); }

private:
    /// A verdict's trace, if it has one, is one more lane.
    void startRace(const Verdict& verdict);
    void showText(const QString& text);

    BoardView* board_;
    HeuristicChecklist* heuristics_;
    MethodPicker* method_;
    QStackedWidget* stage_;
    QLabel* placeholder_;
    EstimatesView* estimates_;
    RaceView* race_;
    /// The scripts that are ticked came with a set-up, and the user has not yet asked for anything of them.
    bool scriptsWait_ = false;
};

} // namespace slidestar::ui
