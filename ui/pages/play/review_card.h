#pragma once

#include "ui/jobs/job.h"
#include "ui/pages/play/review_chart.h"
#include "ui/parts/board/board_view.h"
#include "ui/session/session.h"

#include <QLabel>

namespace slidestar::ui {

/// Where a finished game wasted its moves. It stays under the board for as long as the game keeps those
/// moves.
class ReviewCard : public QFrame {
    Q_OBJECT

public:
    ReviewCard(Session& session, BoardView& board);

    /// Of the current game, if its moves lead to the goal.
    void start();

private:
    void followGame();
    [[nodiscard]] QString summary() const;

    Session& session_;
    BoardView& view_;
    Job job_{this};
    QLabel* words_;
    ReviewChart* chart_;
    /// At the end of its moves.
    std::optional<Game> reviewed_;
    std::shared_ptr<const Review> review_;
};

} // namespace slidestar::ui
