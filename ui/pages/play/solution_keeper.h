#pragma once

#include "ui/pages/play/playback.h"
#include "ui/pages/play/result_panel.h"
#include "ui/parts/widgets/notice.h"

namespace slidestar::ui {

/// Sees to it that the result panel speaks of the board that is shown: of a solution on whose path the game
/// stands, of a search that failed on this very board, or of nothing. A solution that the game has left is
/// one click away.
class SolutionKeeper : public Notice {
    Q_OBJECT

public:
    SolutionKeeper(CurrentGame& current, Playback& playback, ResultPanel& panel);

    /// A search of the current board has the panel to itself, until the board changes, or present() or
    /// release().
    void reserve();
    void release();
    /// The outcome for the current board. A solution is kept with the game, and starts to play.
    void present(const Solution& solution);

    /// The solution on show, from the game's first board.
    [[nodiscard]] const std::optional<Route>& shown() const { return shown_; }

private:
    void followGame();
    void display(const Route& route);
    void offerWayBack();

    CurrentGame& current_;
    Playback& playback_;
    ResultPanel& panel_;
    /// This game's solutions as they were found, with their metrics.
    std::vector<std::pair<Route, Solution>> found_;
    std::optional<Route> shown_;
    std::optional<Board> reservedFor_;
};

} // namespace slidestar::ui
