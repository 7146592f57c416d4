#include "core/game/storage/saved_game.h"

#include "core/game/storage/saved_records.h"
#include "tests/fuzz/target.h"

namespace slidestar {

void fuzz::tryInput(std::string_view bytes) {
    if (const auto games = unlessRefused("", [&] { return readSavedGames(bytes); })) {
        require(readSavedGames(toJson(*games)) == *games, "a game reads back");
    }
    if (const auto attempts = unlessRefused("", [&] { return readAttempts(bytes); })) {
        require(readAttempts(toJson(*attempts)) == *attempts, "attempts read back");
        Records().add(*attempts);
    }
    std::ignore = unlessRefused("", [&] { return readBestGames(bytes); });
}

} // namespace slidestar
