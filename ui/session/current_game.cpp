#include "ui/session/current_game.h"

#include "ui/session/presets.h"

namespace slidestar::ui {

CurrentGame::CurrentGame(const Warn& warn) : file_(warn), games_(file_.load({{Game(welcomePuzzle())}})) {
    connect(&saves_, &SaveQueue::failed, this, warn);
    saveSoon_.setSingleShot(true);
    saveSoon_.setInterval(300);
    connect(&saveSoon_, &QTimer::timeout, this, &CurrentGame::save);
    connect(&watch_, &QTimer::timeout, this, [this] { saves_.replace("watch", [this] { file_.watch(); }); });
    watch_.start(1000);
}

CurrentGame::~CurrentGame() {
    save();
}

void CurrentGame::start(const Puzzle& puzzle, const std::string& difficulty) {
    replace([&] { games_.start({Game(puzzle), difficulty}); });
}

void CurrentGame::restart() {
    // A board that the player has seen solved can set no record.
    replace([this] {
        games_.start(
            {Game(game().puzzle()), played().finished ? "" : played().difficulty, 0, played().assisted});
    });
}

void CurrentGame::replace(const std::function<void()>& change) {
    stopClock();
    change();
    emit replaced();
    announce();
}

void CurrentGame::play(const Path& moves) {
    if (std::ranges::count_if(moves, [this](Move move) { return games_.play(move); }) == 0) {
        return;
    }
    paused_ = false;
    if (!clockRunning() && !played().finished) {
        clock_.start();
    }
    const bool finishing =
        game().solved() && game().puzzle().start() != goal() && !std::exchange(games_.current.finished, true);
    announce();
    emit movedByHand();
    if (finishing) {
        emit finished();
    }
}

void CurrentGame::follow(const Route& route, std::size_t step) {
    stopClock();
    games_.follow(route, step);
    games_.markAssisted();
    announce();
}

void CurrentGame::returnTo(const Route& route) {
    const std::size_t shared = route.sharedWith(game());
    // Where Undo leads back, the player's own moves stay within reach of Redo.
    shared >= route.begins ? seek(shared) : follow(route, 0);
}

void CurrentGame::keep(const Route& solution) {
    std::erase(games_.current.solutions, solution);
    games_.current.solutions.push_back(solution);
    announce();
}

void CurrentGame::seek(std::size_t position) {
    if (paused_) {
        setPaused(false);
    }
    games_.current.game.seek(position);
    announce();
}

void CurrentGame::markAssisted() {
    if (!played().assisted) { // so that whoever hears of a change may call this
        games_.markAssisted();
        announce();
    }
}

void CurrentGame::undo() {
    if (game().position() > 0) {
        seek(game().position() - 1);
    } else if (canUndo()) {
        replace([this] { games_.goBack(); });
    }
}

void CurrentGame::redo() {
    if (!game().undone().empty()) {
        seek(game().position() + 1);
    } else if (canRedo()) {
        replace([this] { games_.goOn(); });
    }
}

double CurrentGame::seconds() const {
    return played().seconds + (clockRunning() ? static_cast<double>(clock_.elapsed()) / 1000 : 0);
}

void CurrentGame::setPaused(bool paused) {
    if (paused && clockRunning()) {
        stopClock();
        paused_ = true;
    } else if (!paused && std::exchange(paused_, false)) {
        clock_.start();
    }
    announce();
}

void CurrentGame::stopClock() {
    games_.current.seconds = seconds();
    clock_.invalidate();
    paused_ = false;
}

void CurrentGame::announce() {
    if (game().solved()) {
        stopClock();
    }
    if (!saveSoon_.isActive()) { // never put off by further moves
        saveSoon_.start();
    }
    emit changed();
}

void CurrentGame::save() {
    GameList own = games_;
    own.current.seconds = seconds();
    saves_.replace("games", [this, own] { file_.save(own); });
}

} // namespace slidestar::ui
