#pragma once

#include "core/comparison/script/dry_run.h"
#include "core/comparison/setup/setup.h"
#include "ui/pages/editor/script_editor.h"
#include "ui/pages/page.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/pickers/heuristic_picker.h"

#include <QLabel>
#include <QProgressBar>
#include <QTabWidget>

namespace slidestar::ui {

/// Write a heuristic, see its value while typing, and check it against the truth.
class EditorPage : public Page {
    Q_OBJECT

public:
    explicit EditorPage(Session& session);

    void openScript(const QString& path) { editor_->open(path); }

    /// Reads a file of values, and makes it the one to check.
    void openValues(const QString& path);
    [[nodiscard]] LessonStep step() const override;
    [[nodiscard]] const ExportButton* exportButton() const override { return export_; }

protected:
    void run() override;
    [[nodiscard]] Setup chosen() const override;
    void choose(const LessonStep& step) override;
    void subjectChanged() override;
    [[nodiscard]] bool revealsSubject() const override { return true; }

private:
    /// Why a script gave no value.
    struct Fault {
        QString message;
        std::optional<int> line;
    };

    /// What the last check was of. A built-in has no text.
    struct Checked {
        Board goal;
        Costs costs;
        std::optional<std::string> text;
    };

    /// Empty for a script that is not saved as it stands, since the terminal needs a file.
    [[nodiscard]] std::string checkCommand() const;
    /// Whether it is the editor's script that Check would check.
    [[nodiscard]] bool checksEditor() const { return !checked_->choice().kind(); }
    void evaluate();
    void showDryRun(const DryRun& outcome);
    void dropStaleReport();
    void showValue(const QString& text, const char* role, std::optional<int> line = {});
    void showReport(QWidget* report, const ExportButton* exportButton = nullptr);

    ScriptEditor* editor_;
    BoardView* board_;
    QLabel* value_;
    QLabel* warnings_;
    QPlainTextEdit* printed_;
    HeuristicList* checked_;
    QProgressBar* progress_;
    QTabWidget* side_;
    /// That of the report on show, if it has one.
    const ExportButton* export_ = nullptr;
    Job evaluator_{this};
    Job reader_{this};
    QTimer pause_;
    std::optional<Checked> reported_;
};

} // namespace slidestar::ui
