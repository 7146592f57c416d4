#include "core/game/storage/saved_game.h"

#include "core/game/storage/best_games.h"
#include "tests/fuzz/target.h"

namespace slidestar {

void fuzz::tryInput(std::string_view bytes) {
    if (const auto games = unlessRefused("", [&] { return readSavedGames(bytes); })) {
        require(readSavedGames(toJson(*games)) == *games, "a game reads back");
    }
    if (auto records = unlessRefused("", [&] { return readBestGames(bytes); })) {
        records->add({"3x3", "hard"}, 1, 1);
        require(readBestGames(toJson(*records)).best == records->best,
                "records read back after one more game");
    }
}

} // namespace slidestar
