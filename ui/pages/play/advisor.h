#pragma once

#include "core/game/path_cache.h"
#include "ui/jobs/job.h"
#include "ui/session/session.h"

namespace slidestar::ui {

/// The best known ways to the goal in the current game, which the hint, the coach and Solve all draw on and
/// add to.
class Advisor : public QObject {
    Q_OBJECT

public:
    Advisor(Session& session, QObject* parent);

    /// They include the game's own moves.
    [[nodiscard]] const PathCache& ways();

    /// Looks for a better way from the board, if that is worth it; learned() follows. A search that is under
    /// way goes on instead, since its result also serves the boards that came after.
    void think(const Board& board);
    [[nodiscard]] bool thinking() const { return job_.running(); }

    /// `thorough` is for the strongest search, if nobody stopped it.
    void learn(const Board& start, const Result& result, bool thorough);

signals:
    void learned();

private:
    void followGame();

    Session& session_;
    Job job_{this};
    Puzzle puzzle_;
    PathCache ways_;
};

} // namespace slidestar::ui
