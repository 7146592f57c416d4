#pragma once

#include "ui/session/current_game.h"
#include "ui/widgets/transport.h"

namespace slidestar::ui {

/// Plays a path on the current board. The path becomes part of the game's history, so the transport, undo and
/// redo all move the same position, and a move by hand takes over wherever it stands.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(CurrentGame& current, Transport& transport);

    void play(const Path& path);

    /// Whether the game's history still holds the path.
    [[nodiscard]] bool active() const { return !path_.empty(); }
    /// Goes back to the board on which the path begins.
    void rewind() { transport_.jumpTo(0); }

signals:
    void stepped(int step);
    /// The game has left the path.
    void ended();

private:
    void follow();
    void end();

    CurrentGame& current_;
    Transport& transport_;
    Path path_;
    /// The position in the game's history at which the path begins.
    std::size_t base_ = 0;
};

} // namespace slidestar::ui
