#include "ui/session/record_book.h"

#include "core/text/notation.h"

namespace slidestar::ui {

BestGames RecordBook::read() {
    BestGames games;
    file_.read([&](const std::string& json) { games = readBestGames(json); });
    return games;
}

std::optional<BestGames::Improvement> RecordBook::add(const PlayedGame& played, bool rehearsed) {
    if (played.assisted || played.difficulty.empty()) {
        return std::nullopt;
    }
    const std::unique_ptr<QLockFile> lock = file_.lock();
    BestGames games = read();
    const BestGames::Improvement improvement = games.add(
        {toText(played.game.puzzle().shape()), played.difficulty},
        rehearsed ? std::nullopt : std::optional(played.seconds), static_cast<int>(played.game.position()));
    return file_.write(toJson(games)) ? std::optional(improvement) : std::nullopt;
}

} // namespace slidestar::ui
