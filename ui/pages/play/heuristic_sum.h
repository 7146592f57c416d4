#pragma once

#include "core/game/play_view.h"
#include "ui/jobs/job.h"
#include "ui/parts/board/board_view.h"

#include <QLabel>

namespace slidestar::ui {

/// Draws a heuristic's parts on the board, and is the line that adds them up.
class HeuristicSum : public QLabel {
    Q_OBJECT

public:
    HeuristicSum(std::shared_ptr<TableStore> tables, BoardView& board);

    /// With nothing, it takes no room.
    void setHeuristic(std::optional<HeuristicChoice> heuristic);
    void present(const PlayView& view);

private:
    void refresh();
    void showSum(const QString& sum, std::vector<HeuristicPart> parts);

    std::shared_ptr<TableStore> tables_;
    BoardView& board_;
    Job job_{this};
    std::optional<HeuristicChoice> heuristic_;
    /// What the latest job is for.
    std::optional<Puzzle> asked_;
    QString sum_;
    QString distance_;
};

} // namespace slidestar::ui
