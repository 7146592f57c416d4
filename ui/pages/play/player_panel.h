#pragma once

#include "core/classroom/lesson/lesson.h"
#include "ui/pages/play/card_view.h"
#include "ui/pages/play/heuristic_sum.h"
#include "ui/pages/play/result_panel.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"

namespace slidestar::ui {

/// Beside the board: the kinds of help, the solver's settings, and below them the card or the metrics.
class PlayerPanel : public QFrame {
    Q_OBJECT

public:
    /// `help` get a button each, above `solve`. The heuristic is drawn on `board`.
    PlayerPanel(Session& session, const QList<QAction*>& help, QPushButton* solve, BoardView& board);

    void present(const PlayView& view);
    /// For a place under the board: it leaves out the solver's settings and metrics.
    void setNarrow(bool narrow);

    [[nodiscard]] Setup chosenSearch() const;
    /// All that are chosen, whether or not they can apply.
    [[nodiscard]] Conventions conventions() const { return method_->method().conventions; }
    [[nodiscard]] bool draws() const { return drawn_->isChecked(); }
    /// A script is not drawn yet, since that would run it.
    void choose(const LessonStep& step);
    /// A search has been asked for, so a script may run.
    void drawScript();
    void useStrongest();

signals:
    void chosen(const slidestar::PlayEvent& event);
    /// chosenSearch() has changed, apart from its board.
    void edited();

private:
    void drawHeuristic();

    Session& session_;
    HeuristicPicker* heuristic_;
    MethodPicker* method_;
    QCheckBox* drawn_;
    HeuristicSum* sum_;
    CardView* card_;
    ResultPanel* result_;
    QBoxLayout* buttons_;
    QWidget* settings_;
    QBoxLayout* below_;
    /// Manhattan is chosen only because Auto is to be drawn.
    bool standingIn_ = false;
    bool scriptToDraw_ = false;
};

} // namespace slidestar::ui
