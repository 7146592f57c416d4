#pragma once

#include "core/game/play_model.h"
#include "ui/session/game_file.h"
#include "ui/session/record_book.h"
#include "ui/session/save_queue.h"

#include <QElapsedTimer>

namespace slidestar::ui {

/// The model of the game that all pages share. This gives it a clock, and does its saving and its records.
class CurrentGame : public QObject {
    Q_OBJECT

public:
    /// Picks up the saved games, if there are any.
    explicit CurrentGame(const Warn& warn);
    ~CurrentGame() override;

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

    /// Waits until all is saved, or has failed to be. Otherwise it is saved within a second of each change.
    bool saveNow();
    [[nodiscard]] const SaveQueue& saves() const { return saves_; }

signals:
    // After each event, in this order.
    void replaced();
    void changed();
    void requested(const slidestar::PlayWork& work);

private:
    [[nodiscard]] double now() const { return static_cast<double>(clock_.nsecsElapsed()) / 1e9; }
    void save();
    void record(const Attempt& attempt);

    GameFile file_;
    RecordBook records_;
    PlayModel model_;
    QElapsedTimer clock_;
    QTimer saveSoon_;
    QTimer watch_;
    /// Last, since its saves use the files above.
    SaveQueue saves_;
};

} // namespace slidestar::ui
