#pragma once

#include "ui/pages/experiment/board_source.h"
#include "ui/pages/experiment/findings_view.h"
#include "ui/pages/page.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"

#include <QProgressBar>
#include <QStackedWidget>

namespace slidestar::ui {

/// Runs every ticked heuristic and algorithm on the same many boards.
class ExperimentPage : public Page {
    Q_OBJECT

public:
    explicit ExperimentPage(Session& session);

    /// `path` is empty for boards that were pasted.
    void useBoards(const std::shared_ptr<const BoardList>& boards, const QString& path) {
        source_->useFile(boards, path);
    }
    [[nodiscard]] const ExportButton* exportButton() const override { return findings_->exportButton(); }

protected:
    void run() override;
    [[nodiscard]] Setup chosen() const override;
    void choose(const LessonStep& step) override;

private:
    [[nodiscard]] QLayout* setUps();
    void startExperiment(const Setup& setup);
    void showFindings(Findings findings);
    void showProgress(const QString& text, double done);

    BoardSource* source_;
    HeuristicChecklist* heuristics_;
    MethodPicker* method_;
    QLabel* status_;
    QProgressBar* progress_;
    QStackedWidget* stage_;
    FindingsView* findings_;
};

} // namespace slidestar::ui
