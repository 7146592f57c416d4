#pragma once

#include "ui/pages/play/advisor.h"
#include "ui/parts/board/board_view.h"

#include <QLabel>

namespace slidestar::ui {

/// The line under the board that gives hints and, if the coach is on, says how far there is to go.
class Coach : public QLabel {
    Q_OBJECT

public:
    Coach(Session& session, Advisor& advisor, BoardView& board);

    void hint();

private:
    void speak();
    [[nodiscard]] QString progressText(const PathCache& ways, const PathCache::Advice& advice) const;

    Session& session_;
    BoardView& view_;
    Advisor& advisor_;
    /// The board for which a hint was asked.
    std::optional<Board> hinted_;
};

} // namespace slidestar::ui
