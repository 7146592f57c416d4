#include "ui/session/record_book.h"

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

} // namespace slidestar::ui
