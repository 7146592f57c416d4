#pragma once

#include "ui/board/board_view.h"
#include "ui/editor/script_desk.h"
#include "ui/session/page.h"

#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QTabWidget>

namespace slidestar::ui {

/// Write a heuristic, see its value while typing, and check it against the truth.
class EditorPage : public Page {
    Q_OBJECT

public:
    explicit EditorPage(Session& session);

    void openScript(const QString& path) { desk_->open(path); }

protected:
    void run() override;
    void subjectChanged() override;

private:
    /// Why a script gave no value.
    struct Fault {
        QString message;
        std::optional<int> line;
    };

    /// What the last check was of. A built-in has no text.
    struct Checked {
        Board goal;
        std::optional<std::string> text;
    };

    void evaluate();
    void dropStaleReport();
    void showValue(const QString& text, const char* role, std::optional<int> line = {});
    void showReport(QWidget* report);

    ScriptDesk* desk_;
    BoardView* board_;
    QLabel* value_;
    QComboBox* checked_;
    QProgressBar* progress_;
    QTabWidget* side_;
    Job evaluator_{this};
    QTimer pause_;
    std::optional<Checked> reported_;
};

} // namespace slidestar::ui
