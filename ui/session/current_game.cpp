#include "ui/session/current_game.h"

#include "core/storage/saved_game.h"
#include "ui/session/presets.h"

#include <QFileInfo>

namespace slidestar::ui {

CurrentGame::CurrentGame(const Warn& warn)
    : file_("game.json", warn), games_{{Game(welcomePuzzle())}}, saved_(games_) {
    file_.read([this](const std::string& json) { saved_ = games_ = readSavedGames(json); });
    saveSoon_.setSingleShot(true);
    saveSoon_.setInterval(300);
    connect(&saveSoon_, &QTimer::timeout, this, &CurrentGame::save);

    // Another window may go on from a game that this one still shows, and so take it out of the file.
    fileTime_ = QFileInfo(file_.path()).lastModified();
    connect(&watch_, &QTimer::timeout, this, [this] {
        if (const QDateTime time = QFileInfo(file_.path()).lastModified();
            std::exchange(fileTime_, time) != time) {
            save();
        }
    });
    watch_.start(1000);
}

CurrentGame::~CurrentGame() {
    if (clockRunning() || games_ != GameHistory{{Game(welcomePuzzle())}}) {
        save();
    }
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
    if (games_.markAssisted()) { // so that whoever hears of a change may call this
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
    GameHistory own = games_;
    own.current.seconds = seconds();
    const std::unique_ptr<QLockFile> lock = file_.lock();
    GameHistory all = own;
    bool changed = true;
    file_.read([&](const std::string& json) {
        const GameHistory onDisk = readSavedGames(json);
        if (own == saved_) { // the window that was played in last keeps its game in front
            all = onDisk;
            all.adopt(saved_, onDisk);
        } else {
            all.adopt(onDisk, saved_);
        }
        changed = all != onDisk;
    });
    if (!changed || file_.write(toJson(all))) {
        saved_ = std::move(own);
        fileTime_ = QFileInfo(file_.path()).lastModified();
    }
}

} // namespace slidestar::ui
