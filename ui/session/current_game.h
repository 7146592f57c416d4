#pragma once

#include "core/game/play_model.h"
#include "ui/session/game_folder.h"

#include <QElapsedTimer>

namespace slidestar::ui {

/// The model of the game that all pages share. This gives it a clock, and does its saving and its records.
class CurrentGame : public QObject {
    Q_OBJECT

public:
    /// Picks up the saved games, if there are any.
    CurrentGame(SaveQueue& saves, const Warn& warn);

    void apply(const PlayEvent& event);
    [[nodiscard]] const PlayModel& model() const { return model_; }

    // Short forms for the pages.
    [[nodiscard]] const PlayedGame& played() const { return model_.state().games.current; }
    [[nodiscard]] const Game& game() const { return played().game; }
    [[nodiscard]] const Board& goal() const { return game().puzzle().goal(); }
    [[nodiscard]] Puzzle subject() const { return model_.subject(); }
    [[nodiscard]] double seconds() const { return model_.seconds(now()); }
    [[nodiscard]] const Costs& costs() const { return game().puzzle().costs(); }
    [[nodiscard]] Rules rules() const { return game().puzzle(); }
    /// A puzzle that has no costs takes the current ones, as far as it has their tiles.
    void start(const Puzzle& puzzle, const std::string& difficulty = {}) {
        apply(event::Start{puzzle.costs().given() ? puzzle : puzzle.with(costs().on(puzzle.shape())),
                           difficulty});
    }
    void markAssisted();

    /// Hands the games to the queue now. Otherwise that happens soon after each change.
    void save() { folder_.save(model_.games(now())); }

signals:
    // After each event, in this order.
    void replaced();
    void changed();
    void requested(const slidestar::PlayWork& work);

private:
    [[nodiscard]] double now() const { return static_cast<double>(clock_.nsecsElapsed()) / 1e9; }
    void record(const Attempt& attempt);

    SaveQueue& saves_;
    Warn warn_;
    GameFolder folder_;
    PlayModel model_;
    QElapsedTimer clock_;
    QTimer saveSoon_;
};

} // namespace slidestar::ui
