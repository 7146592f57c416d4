#include "ui/play/playback.h"

namespace slidestar::ui {

Playback::Playback(CurrentGame& current, Transport& transport) : current_(current), transport_(transport) {
    connect(&transport, &Transport::moved, this, [this](qint64 step) { current_.seek(base_ + step); });
    connect(&current, &CurrentGame::changed, this, &Playback::follow);
    connect(&current, &CurrentGame::replaced, this, &Playback::end);
}

void Playback::play(const Path& path) {
    path_.clear();
    current_.layAhead(path);
    base_ = current_.game().position();
    path_ = path;
    transport_.reset(std::ssize(path));
    transport_.suggestSpeed(path.size() > 600 ? 60 : path.size() > 120 ? 15 : 4);
    transport_.setPlaying(true);
    emit stepped(0);
}

void Playback::follow() {
    if (!active()) {
        return;
    }
    const Game& game = current_.game();
    const std::size_t step = game.position() - base_;
    const auto holdsPath = [&] {
        const std::span<const Move> path = path_;
        return game.position() >= base_ && step <= path.size() &&
               game.undone().size() >= path.size() - step &&
               std::ranges::equal(game.played().subspan(base_), path.first(step)) &&
               std::ranges::equal(game.undone().first(path.size() - step), path.subspan(step));
    };
    if (!holdsPath()) {
        end();
        return;
    }
    if (transport_.position() != static_cast<qint64>(step)) { // moved by something else than the transport
        transport_.setPlaying(false);
        transport_.setPosition(static_cast<qint64>(step));
    }
    emit stepped(static_cast<int>(step));
}

void Playback::end() {
    if (active()) {
        path_.clear();
        transport_.reset(0);
        emit ended();
    }
}

} // namespace slidestar::ui
