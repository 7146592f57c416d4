#pragma once

#include "ui/jobs/job.h"
#include "ui/session/session.h"
#include "ui/widgets/notice.h"

namespace slidestar::ui {

/// Speaks about the game itself: why its board cannot be solved, or how well it was played.
class GameNotice : public Notice {
    Q_OBJECT

public:
    explicit GameNotice(Session& session);

signals:
    /// From the game's first board.
    void replayRequested(const slidestar::Path& path);

private:
    void greet();
    void congratulate();

    Session& session_;
    Job job_{this};
    /// The game is being replaced by a replay of itself.
    bool replaying_ = false;
};

} // namespace slidestar::ui
