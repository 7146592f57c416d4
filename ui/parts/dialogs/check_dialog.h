#pragma once

#include "core/classroom/marking/verdict.h"
#include "ui/jobs/job.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMimeData>
#include <QStackedWidget>
#include <QTimer>

namespace slidestar::ui {

class BoardView;
class DataTable;
class HeuristicList;
class TextBox;

/// Takes what a program printed, or a folder of such files, and gives the verdicts. It keeps them when it is
/// closed, so that a teacher can look at one and come back for the next.
class CheckDialog : public Dialog {
    Q_OBJECT

public:
    CheckDialog(QWidget* parent, Session& session);

    /// Files or folders.
    void openPaths(const QStringList& paths);

signals:
    void showWanted(const slidestar::Verdict& verdict);
    void raceWanted(const slidestar::Verdict& verdict);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void takeDrop(const QMimeData& dropped);
    void mark();
    void showVerdicts(std::vector<Verdict> verdicts);
    /// Null while there is none.
    [[nodiscard]] const Verdict* selected() const;
    void showSelected();

    Session& session_;
    Job marker_{this};
    QTimer pause_;
    QComboBox* algorithm_;
    QDoubleSpinBox* weight_;
    HeuristicList* heuristic_;
    QStackedWidget* input_;
    TextBox* text_;
    DataTable* table_;
    BoardView* board_;
    QLabel* headline_;
    QLabel* says_;
    QPushButton* paste_;
    QPushButton* saveTable_;
    QPushButton* show_;
    QPushButton* race_;
    /// With none, the text is marked.
    QStringList paths_;
    /// The current board as it was when the dialog last saw the user choose one.
    std::optional<Puzzle> assignment_;
    std::optional<Puzzle> lastShown_;
    std::shared_ptr<const std::vector<Verdict>> verdicts_ = std::make_shared<const std::vector<Verdict>>();
};

} // namespace slidestar::ui
