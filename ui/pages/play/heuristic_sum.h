#pragma once

#include "core/explanation/explanation.h"
#include "ui/pages/play/advisor.h"
#include "ui/parts/board/board_view.h"

#include <QLabel>

namespace slidestar::ui {

/// Draws a heuristic's parts on the board, and is the line below it that adds them up.
class HeuristicSum : public QLabel {
    Q_OBJECT

public:
    HeuristicSum(Session& session, Advisor& advisor, BoardView& board);

    /// With nothing, it takes no room.
    void setHeuristic(std::optional<HeuristicChoice> heuristic);

private:
    void follow();
    void speak();

    Session& session_;
    Advisor& advisor_;
    BoardView& view_;
    Job job_{this};
    std::optional<HeuristicChoice> heuristic_;
    /// What the latest job is for, and what the latest that ended has found.
    std::optional<Puzzle> asked_;
    std::optional<Explanation> explanation_;
};

} // namespace slidestar::ui
