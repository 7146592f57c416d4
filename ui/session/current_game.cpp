#include "ui/session/current_game.h"

#include "core/classroom/lesson/lesson.h"

namespace slidestar::ui {

CurrentGame::CurrentGame(const Warn& warn)
    : file_(warn), records_(warn), model_(file_.load({{Game(welcomePuzzle())}})) {
    clock_.start();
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

void CurrentGame::apply(const PlayEvent& event) {
    const PlayWork work = model_.apply(event, now());
    if (work.save && !saveSoon_.isActive()) { // never put off by further moves
        saveSoon_.start();
    }
    if (work.record) {
        record(*work.record);
    }
    if (work.replaced) {
        emit replaced();
    }
    emit changed();
    emit requested(work);
}

void CurrentGame::markAssisted() {
    if (!played().assisted) { // so that whoever hears of a change may call this
        apply(PlayCommand::MarkAssisted);
    }
}

bool CurrentGame::saveNow() {
    save();
    return saves_.flush();
}

void CurrentGame::save() {
    saves_.replace("games", [this, games = model_.games(now())] { file_.save(games); });
}

/// In two saves, so that one which is tried again repeats nothing.
void CurrentGame::record(const Attempt& attempt) {
    const auto achievement = std::make_shared<Achievement>();
    const auto report = [this, attempt, achievement] {
        QMetaObject::invokeMethod(
            this, [this, recorded = event::Recorded{attempt, *achievement}] { apply(recorded); },
            Qt::QueuedConnection);
    };
    if (attempt.finished) {
        saves_.add([=, this] {
            const BestGames::Improvement improvement = records_.addToBest(attempt);
            achievement->bestTime = improvement.time;
            achievement->fewestMoves = improvement.moves;
            report();
        });
    }
    if (attempt.timed) {
        saves_.add([=, this, date = QDateTime::currentDateTimeUtc()] {
            achievement->averages = records_.addToHistory(attempt, date).latestAverages();
            report();
        });
    }
}

} // namespace slidestar::ui
