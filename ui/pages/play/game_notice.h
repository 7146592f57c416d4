#pragma once

#include "ui/pages/play/advisor.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/widgets/notice.h"

namespace slidestar::ui {

/// Speaks about the game itself: why its board cannot be solved, or how well it was played.
class GameNotice : public Notice {
    Q_OBJECT

public:
    GameNotice(Session& session, Advisor& advisor, BoardView& board);

signals:
    /// From the game's first board.
    void replayRequested(const slidestar::Path& path);
    void reviewRequested();

private:
    /// A game that the player finished. It outlasts replays of itself.
    struct Win {
        PlayedGame played;
        QString record;
    };

    void greet();
    void markSwap();
    void congratulate();
    void reportWin();

    Session& session_;
    Advisor& advisor_;
    BoardView& view_;
    std::optional<Win> win_;
    /// The moves of the replay that is on show in place of the game that was won.
    std::optional<Path> replayed_;
    /// The game is being replaced by a replay of itself.
    bool replaying_ = false;
};

} // namespace slidestar::ui
