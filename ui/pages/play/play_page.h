#pragma once

#include "ui/pages/page.h"
#include "ui/pages/play/coach.h"
#include "ui/pages/play/game_notice.h"
#include "ui/pages/play/heuristic_sum.h"
#include "ui/pages/play/play_area.h"
#include "ui/pages/play/prompter.h"
#include "ui/pages/play/review_card.h"
#include "ui/pages/play/solution_keeper.h"
#include "ui/pages/play/solution_sheet.h"
#include "ui/pages/play/status_line.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"
#include "ui/parts/widgets/notice.h"

namespace slidestar::ui {

/// Play by hand, or press Solve and watch.
class PlayPage : public Page {
    Q_OBJECT

public:
    explicit PlayPage(Session& session);

    /// For the Game menu, and for the File menu.
    [[nodiscard]] QList<QAction*> gameActions();
    [[nodiscard]] QMenu* sheetMenu() const { return sheet_; }
    void setNarrow(bool narrow);

    /// Animates a path from the game's first board.
    void replay(const Path& path);
    /// From the game's first board: those made so far, and then the rest of the solution on show.
    [[nodiscard]] Path moves() const;
    void tryPicture(const QString& path) { area_->tryPicture(path); }

protected:
    void run() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void dropStaleSearch();
    [[nodiscard]] QMenu* helpMenu();
    [[nodiscard]] std::optional<SolutionSheet> sheet() const;
    void standInForAuto();
    void drawHeuristic();
    void showProgress(const Progress& progress, const Method& method);
    void showSolution(Found found, const Puzzle& puzzle, const Method& method);
    void offerStrongest();
    void abandonSearch();

    /// First, since the others draw on its board once it has moved. Then the status, which announces the
    /// move.
    PlayArea* area_;
    QMenu* help_;
    QMenu* sheet_;
    StatusLine* status_;
    Advisor* advisor_;
    Coach* coach_;
    Prompter* prompter_;
    ReviewCard* review_;
    HeuristicSum* sum_;
    QCheckBox* drawn_;
    Transport* transport_;
    GameNotice* notice_;
    HeuristicPicker* heuristic_;
    MethodPicker* method_;
    Notice* offer_;
    ResultPanel* result_;
    Playback playback_;
    SolutionKeeper* keeper_;
    QBoxLayout* below_;
    QBoxLayout* beside_;
    QBoxLayout* lastRow_;
    QWidget* side_;
    bool standingIn_ = false;
    /// What the running search is for.
    std::optional<Puzzle> searched_;
};

} // namespace slidestar::ui
