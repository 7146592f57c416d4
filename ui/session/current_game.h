#pragma once

#include "core/game/game_list.h"
#include "ui/session/game_file.h"
#include "ui/session/save_queue.h"

#include <QElapsedTimer>
#include <QTimer>

namespace slidestar::ui {

/// The game that all pages share, with its clock and the games around it. It keeps itself saved, beside
/// the games of other windows.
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
    /// See GameList::follow(). That is help.
    void follow(const Route& route, std::size_t step);
    /// To where the game left the route.
    void returnTo(const Route& route);
    /// From now on the solution is saved with the game.
    void keep(const Route& solution);
    void seek(std::size_t position);
    void markAssisted();
    [[nodiscard]] bool rehearsed() const { return games_.rehearsed(); }

    /// Past either end of the history, these go to the neighbouring game.
    void undo();
    void redo();
    [[nodiscard]] bool canUndo() const { return game().position() > 0 || !games_.earlier.empty(); }
    [[nodiscard]] bool canRedo() const { return !game().undone().empty() || !games_.later.empty(); }

    [[nodiscard]] double seconds() const;
    [[nodiscard]] bool clockRunning() const { return clock_.isValid(); }
    [[nodiscard]] bool paused() const { return paused_; }
    /// Only a running clock can be paused. The next move ends the pause, too.
    void setPaused(bool paused);

    /// It does so by itself, within a second of each change.
    void save();
    [[nodiscard]] SaveQueue& saves() { return saves_; }

signals:
    /// Another game took this one's place. changed() follows.
    void replaced();
    void changed();
    /// changed() has been sent.
    void movedByHand();
    /// The player reached the goal for the first time in this game.
    void finished();

private:
    void replace(const std::function<void()>& change);
    void stopClock();
    void announce();

    GameFile file_;
    GameList games_;
    /// The time that is not yet in PlayedGame::seconds.
    QElapsedTimer clock_;
    bool paused_ = false;
    QTimer saveSoon_;
    QTimer watch_;
    SaveQueue saves_;
};

} // namespace slidestar::ui
