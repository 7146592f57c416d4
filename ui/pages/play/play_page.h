#pragma once

#include "ui/pages/page.h"
#include "ui/pages/play/coach.h"
#include "ui/pages/play/heuristic_sum.h"
#include "ui/pages/play/play_area.h"
#include "ui/pages/play/solution_keeper.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"
#include "ui/parts/widgets/notice.h"

namespace slidestar::ui {

/// Play by hand, or press Solve and watch.
class PlayPage : public Page {
    Q_OBJECT

public:
    explicit PlayPage(Session& session);

    /// For the Game menu. They have buttons under the board, too.
    [[nodiscard]] QList<QAction*> gameActions() const { return {undo_, redo_, restart_, pause_, hint_}; }

    /// Animates a path from the game's first board.
    void replay(const Path& path);
    /// From the game's first board: those made so far, and then the rest of the solution on show.
    [[nodiscard]] Path moves() const;
    void tryPicture(const QString& path) { area_->tryPicture(path); }

protected:
    void run() override;

private:
    void showGame();
    void drawHeuristic();
    void showProgress(const Progress& progress, const Method& method);
    void showSolution(Found found, const Puzzle& puzzle, const Method& method);
    void offerStrongest();
    void abandonSearch();

    PlayArea* area_;
    Advisor* advisor_;
    Coach* coach_;
    HeuristicSum* sum_;
    QCheckBox* drawn_;
    QLabel* moves_;
    QLabel* clock_;
    Transport* transport_;
    HeuristicPicker* heuristic_;
    MethodPicker* method_;
    Notice* offer_;
    ResultPanel* result_;
    Playback playback_;
    SolutionKeeper* keeper_;
    QAction* undo_;
    QAction* redo_;
    QAction* restart_;
    QAction* pause_;
    QAction* hint_;
    QTimer ticker_;
    /// What the running search is for.
    std::optional<Puzzle> searched_;
};

} // namespace slidestar::ui
