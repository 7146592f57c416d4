#include "ui/session/current_game.h"

#include "core/classroom/lesson/lesson.h"
#include "ui/session/record_book.h"

#include <QDateTime>

namespace slidestar::ui {

CurrentGame::CurrentGame(SaveQueue& saves, const Warn& warn)
    : saves_(saves), warn_(warn), folder_(saves, warn, {Game(welcomePuzzle())}), model_(folder_.games()) {
    clock_.start();
    saveSoon_.setSingleShot(true);
    saveSoon_.setInterval(300);
    connect(&saveSoon_, &QTimer::timeout, this, &CurrentGame::save);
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
    if (!played().assisted) { // or a listener to changed() that calls this would recurse for ever
        apply(PlayCommand::MarkAssisted);
    }
}

void CurrentGame::record(const Attempt& attempt) {
    const DatedAttempt dated{QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString(), attempt};
    saves_.once([this, dated, name = newName().toStdString()] {
        const event::Recorded recorded{dated.attempt, addToRecords(name, dated, warn_)};
        QMetaObject::invokeMethod(this, [this, recorded] { apply(recorded); }, Qt::QueuedConnection);
    });
}

} // namespace slidestar::ui
