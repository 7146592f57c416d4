#include "ui/session/record_book.h"

namespace slidestar::ui {

BestGames RecordBook::readBest() {
    BestGames games;
    best_.read([&](const std::string& json) { games = readBestGames(json); });
    return games;
}

GameLog RecordBook::readHistory() {
    GameLog log;
    history_.read([&](const std::string& json) { log = readGameLog(json); });
    return log;
}

BestGames::Improvement RecordBook::addToBest(const Attempt& attempt) {
    const std::unique_ptr<QLockFile> lock = best_.lock();
    BestGames games = readBest();
    const BestGames::Improvement improvement = games.add(attempt);
    best_.replace(toJson(games));
    return improvement;
}

GameLog RecordBook::addToHistory(const Attempt& attempt, const QDateTime& date) {
    const std::unique_ptr<QLockFile> lock = history_.lock();
    GameLog log = readHistory();
    log.add(attempt, date.toUTC().toString(Qt::ISODate).toStdString());
    history_.replace(toJson(log));
    return log;
}

} // namespace slidestar::ui
