#pragma once

#include "ui/pages/page.h"
#include "ui/pages/play/play_area.h"
#include "ui/pages/play/player_panel.h"
#include "ui/pages/play/solution_sheet.h"
#include "ui/pages/play/status_line.h"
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
    [[nodiscard]] QMenu* sheetMenu() const { return sheet_; }

    void setNarrow(bool narrow);
    void tryPicture(const QString& path) { area_->tryPicture(path); }

protected:
    void run() override;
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

    std::map<PlayCommand, QAction*> commands_;
    QAction* pause_;
    QAction* coach_;
    QMenu* sheet_;
    PlayArea* area_;
    Transport* transport_;
    StatusLine* status_;
    PlayerPanel* panel_;
    Job adviser_{this};
    Job reviewer_{this};
};

} // namespace slidestar::ui
