#pragma once

#include "ui/parts/widgets/transport.h"
#include "ui/session/current_game.h"

namespace slidestar::ui {

/// Ties the transport to a route. The route becomes part of the game's history, so the transport, undo and
/// redo all move the same position, and a move by hand takes over wherever it stands. The transport then
/// rests until the game is back on the route.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(CurrentGame& current, Transport& transport);

    /// Leaves the game as it is, and the transport paused.
    void load(std::optional<Route> route);
    void play(const Route& route);

    [[nodiscard]] const std::optional<Route>& route() const { return route_; }
    /// Nothing while the game is not on the route.
    [[nodiscard]] std::optional<std::size_t> step() const;

private:
    void followGame();

    CurrentGame& current_;
    Transport& transport_;
    std::optional<Route> route_;
};

} // namespace slidestar::ui
