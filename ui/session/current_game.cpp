#include "ui/session/current_game.h"

#include "ui/session/presets.h"

namespace slidestar::ui {

namespace {

PlayedGame takeLast(std::vector<PlayedGame>& games) {
    PlayedGame last = std::move(games.back());
    games.pop_back();
    return last;
}

} // namespace

CurrentGame::CurrentGame(const Warn& warn) : file_("game.json", warn), games_{{Game(welcomePuzzle())}} {
    file_.read([this](const std::string& json) { games_ = readSavedGames(json); });
    saveSoon_.setSingleShot(true);
    saveSoon_.setInterval(300);
    connect(&saveSoon_, &QTimer::timeout, this, &CurrentGame::save);
}

CurrentGame::~CurrentGame() {
    if (saveSoon_.isActive() || clockRunning()) {
        save();
    }
}

void CurrentGame::start(const Puzzle& puzzle, const std::string& difficulty) {
    later_.clear();
    replace({Game(puzzle), difficulty}, games_.earlier);
}

void CurrentGame::restart() {
    // A board that the player has seen solved can set no record.
    later_.clear();
    replace({Game(game().puzzle()), played().finished ? "" : played().difficulty, 0, played().assisted},
            games_.earlier);
}

void CurrentGame::replace(PlayedGame next, std::vector<PlayedGame>& keepIn) {
    constexpr std::size_t mostKept = 20;
    stopClock();
    keepIn.push_back(std::exchange(games_.current, std::move(next)));
    if (keepIn.size() > mostKept) {
        keepIn.erase(keepIn.begin());
    }
    emit replaced();
    announce();
}

void CurrentGame::play(const Path& moves) {
    if (std::ranges::count_if(moves, [this](Move move) { return games_.current.game.play(move); }) == 0) {
        return;
    }
    later_.clear();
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

void CurrentGame::layAhead(const Path& moves) {
    Game& current = games_.current.game;
    const std::size_t here = current.position();
    for (const Move move : moves) {
        current.play(move);
    }
    current.seek(here);
    stopClock();
    markAssisted();
}

void CurrentGame::seek(std::size_t position) {
    if (paused_) {
        setPaused(false);
    }
    games_.current.game.seek(position);
    announce();
}

void CurrentGame::markAssisted() {
    games_.current.assisted = true;
    // Other tries at the same board are one Undo away.
    for (std::vector<PlayedGame>* others : {&games_.earlier, &later_}) {
        for (PlayedGame& other : *others) {
            other.assisted = other.assisted || other.game.puzzle() == game().puzzle();
        }
    }
    announce();
}

void CurrentGame::undo() {
    if (game().position() > 0) {
        seek(game().position() - 1);
    } else if (canUndo()) {
        replace(takeLast(games_.earlier), later_);
    }
}

void CurrentGame::redo() {
    if (!game().undone().empty()) {
        seek(game().position() + 1);
    } else if (canRedo()) {
        replace(takeLast(later_), games_.earlier);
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
    SavedGames games = games_;
    games.current.seconds = seconds();
    file_.write(toJson(games));
}

} // namespace slidestar::ui
