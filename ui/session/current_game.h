#pragma once

#include "core/storage/saved_game.h"
#include "ui/session/data_file.h"

#include <QElapsedTimer>
#include <QTimer>

namespace slidestar::ui {

/// The game that all pages share, with its clock and the games before it. It keeps itself saved.
class CurrentGame : public QObject {
    Q_OBJECT

public:
    /// Picks up the saved game, if there is one.
    explicit CurrentGame(const Warn& warn);
    ~CurrentGame() override;

    [[nodiscard]] const PlayedGame& played() const { return games_.current; }
    [[nodiscard]] const Game& game() const { return games_.current.game; }
    [[nodiscard]] const Board& goal() const { return game().puzzle().goal(); }
    /// What is worth searching: from the current board, or from the first if the game is over.
    [[nodiscard]] Puzzle subject() const { return game().solved() ? game().puzzle() : game().remaining(); }

    /// The game that it replaces stays within reach of undo().
    void start(const Puzzle& puzzle, const std::string& difficulty = {});
    void restart();

    /// Moves by hand, which run the clock. Illegal ones are skipped.
    void play(const Path& moves);
    /// Makes `moves` the future of the current board, for seek() or redo() to walk along. That is help.
    void layAhead(const Path& moves);
    void seek(std::size_t position);
    void markAssisted();

    /// Past either end of the history, these go to the neighbouring game.
    void undo();
    void redo();
    [[nodiscard]] bool canUndo() const { return game().position() > 0 || !games_.earlier.empty(); }
    [[nodiscard]] bool canRedo() const { return !game().undone().empty() || !later_.empty(); }

    [[nodiscard]] double seconds() const;
    [[nodiscard]] bool clockRunning() const { return clock_.isValid(); }
    [[nodiscard]] bool paused() const { return paused_; }
    /// Only a running clock can be paused. The next move ends the pause, too.
    void setPaused(bool paused);

signals:
    /// Another game took this one's place. changed() follows.
    void replaced();
    void changed();
    /// changed() has been sent.
    void movedByHand();
    /// The player reached the goal for the first time in this game.
    void finished();

private:
    void replace(PlayedGame next, std::vector<PlayedGame>& keepIn);
    void stopClock();
    void announce();
    void save();

    DataFile file_;
    SavedGames games_;
    std::vector<PlayedGame> later_;
    /// The time that is not yet in PlayedGame::seconds.
    QElapsedTimer clock_;
    bool paused_ = false;
    QTimer saveSoon_;
};

} // namespace slidestar::ui
