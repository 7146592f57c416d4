#include "ui/session/record_book.h"

#include "core/text/notation.h"

#include <QDir>
#include <QLockFile>

namespace slidestar::ui {

BestGames RecordBook::read() {
    BestGames games;
    file_.read([&](const std::string& json) { games = readBestGames(json); });
    return games;
}

std::optional<BestGames::Improvement> RecordBook::add(const PlayedGame& played) {
    if (played.assisted || played.difficulty.empty()) {
        return std::nullopt;
    }
    QDir().mkpath(QFileInfo(file_.path()).path());
    QLockFile lock(file_.path() + ".lock");
    lock.setStaleLockTime(2000);
    if (!lock.tryLock(3000)) {
        warn_(QObject::tr("This game could not be recorded, because %1.lock cannot be made.")
                  .arg(file_.path()));
        return std::nullopt;
    }
    BestGames games = read();
    const BestGames::Improvement improvement =
        games.add({toText(played.game.puzzle().shape()), played.difficulty}, played.seconds,
                  static_cast<int>(played.game.position()));
    return file_.write(toJson(games)) ? std::optional(improvement) : std::nullopt;
}

} // namespace slidestar::ui
