#include "ui/session/record_book.h"

#include "core/text/notation.h"

#include <QDateTime>

namespace slidestar::ui {

BestGames RecordBook::read() {
    BestGames games;
    file_.read([&](const std::string& json) { games = readBestGames(json); });
    return games;
}

std::optional<BestGames::Improvement> RecordBook::add(const PlayedGame& played, bool rehearsed) {
    if (!played.countsForRecords()) {
        return std::nullopt;
    }
    const std::unique_ptr<QLockFile> lock = file_.lock();
    BestGames games = read();
    const BestGames::Improvement improvement = games.add(played, rehearsed);
    return file_.write(toJson(games)) ? std::optional(improvement) : std::nullopt;
}

GameLog RecordBook::readHistory() {
    GameLog log;
    history_.read([&](const std::string& json) { log = readGameLog(json); });
    return log;
}

std::optional<GameLog> RecordBook::addToHistory(const PlayedGame& played, bool rehearsed) {
    if (!played.countsForRecords() || rehearsed) {
        return std::nullopt;
    }
    const std::unique_ptr<QLockFile> lock = history_.lock();
    GameLog log = readHistory();
    log.entries.push_back({QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString(),
                           {toText(played.game.puzzle().shape()), played.difficulty},
                           played.seconds,
                           static_cast<int>(played.game.position())});
    return history_.write(toJson(log)) ? std::optional(std::move(log)) : std::nullopt;
}

} // namespace slidestar::ui
