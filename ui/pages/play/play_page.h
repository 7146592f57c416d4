#pragma once

#include "ui/pages/page.h"
#include "ui/pages/play/board_slides.h"
#include "ui/pages/play/play_area.h"
#include "ui/pages/play/player_panel.h"
#include "ui/pages/play/status_line.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/widgets/transport.h"

namespace slidestar::ui {

/// Joins the PlayModel to the widgets and the jobs: input becomes events, work becomes jobs, and each view
/// goes to the widgets.
class PlayPage : public Page {
    Q_OBJECT

public:
    explicit PlayPage(Session& session);

    /// For the menus.
    [[nodiscard]] QList<QAction*> gameActions() const;
    [[nodiscard]] QList<QAction*> helpActions() const;
    [[nodiscard]] LessonStep step() const override;
    [[nodiscard]] const ExportButton* exportButton() const override { return export_; }

    void setNarrow(bool narrow);
    /// A game of these moves, which is reviewed if it reaches the goal.
    void showMoves(const Puzzle& puzzle, const Path& moves);

protected:
    void run() override;
    [[nodiscard]] Setup chosen() const override { return panel_->chosenSearch(); }
    void choose(const LessonStep& step) override { panel_->choose(step); }
    [[nodiscard]] Transport* transport() const override { return transport_; }
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] std::map<PlayCommand, QAction*> makeCommands();
    void apply(const PlayEvent& event) { session().current.apply(event); }
    void present();
    void presentTimeline(const PlayView& view);
    void doWork(const PlayWork& work);
    void startSearch(SearchRequest request);
    void startAdvice(const Puzzle& puzzle);
    void startReview(const Game& game);
    void enterOtherBoard();
    [[nodiscard]] BoardLook look() const;
    [[nodiscard]] Slides solutionSlides() const;

    std::map<PlayCommand, QAction*> commands_;
    QAction* pause_;
    QAction* coach_;
    ExportButton* export_;
    PlayArea* area_;
    Transport* transport_;
    StatusLine* status_;
    PlayerPanel* panel_;
    Job adviser_{this};
    Job reviewer_{this};
};

} // namespace slidestar::ui
