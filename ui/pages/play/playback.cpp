#include "ui/pages/play/playback.h"

namespace slidestar::ui {

Playback::Playback(CurrentGame& current, Transport& transport) : current_(current), transport_(transport) {
    connect(&transport, &Transport::moved, this,
            [this](qint64 step) { current_.follow(*route_, static_cast<std::size_t>(step)); });
    connect(&current, &CurrentGame::changed, this, &Playback::followGame);
    connect(&current, &CurrentGame::replaced, this, [this] { load(std::nullopt); });
}

void Playback::load(std::optional<Route> route) {
    route_ = std::move(route);
    transport_.reset(0);
    followGame();
}

void Playback::play(const Route& route) {
    load(route);
    current_.follow(route, 0);
    const std::size_t length = route.path().size();
    transport_.suggestSpeed(length > 6000 ? 2000 : length > 600 ? 60 : length > 120 ? 15 : 4);
    transport_.setPlaying(true);
}

std::optional<std::size_t> Playback::step() const {
    return route_ ? route_->stepOf(current_.game()) : std::nullopt;
}

void Playback::followGame() {
    const std::optional<std::size_t> now = step();
    if (const qint64 steps = now ? std::ssize(route_->path()) : 0; steps != transport_.steps()) {
        transport_.reset(steps);
    }
    if (now &&
        std::cmp_not_equal(*now, transport_.position())) { // moved by something else than the transport
        transport_.setPlaying(false);
        transport_.setPosition(static_cast<qint64>(*now));
    }
}

} // namespace slidestar::ui
