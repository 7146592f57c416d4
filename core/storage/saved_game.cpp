#include "core/storage/saved_game.h"

#include "core/storage/versioned_json.h"
#include "core/text/goal_text.h"
#include "core/text/move_text.h"

namespace slidestar {

namespace {

constexpr int savedGameVersion = 1;

void writeGame(Json& json, const PlayedGame& played) {
    json["board"] = toText(played.game.puzzle().start());
    json["goal"] = toText(played.game.puzzle().goal());
    json["moves"] = toText(played.game.played());
    json["undone"] = toText(played.game.undone());
    json["difficulty"] = played.difficulty;
    json["seconds"] = played.seconds;
    json["assisted"] = played.assisted;
    json["finished"] = played.finished;
}

PlayedGame readGame(const Json& json) {
    const Board start = readBoard(json.at("board").get<std::string>());
    Game game({start, readGoal(json.at("goal").get<std::string>(), start.shape())});
    const auto playAll = [&](const std::string& moves) {
        for (const Move move : readMoves(moves, game.board())) {
            game.play(move);
        }
    };
    playAll(json.at("moves").get<std::string>());
    const std::size_t position = game.position();
    playAll(json.value("undone", ""));
    game.seek(position);
    return {std::move(game), json.value("difficulty", ""), checkedSeconds(json.value("seconds", 0.0)),
            json.value("assisted", false), json.value("finished", false)};
}

} // namespace

std::string toJson(const SavedGames& games) {
    Json json{{"version", savedGameVersion}};
    writeGame(json, games.current);
    Json& earlier = json["earlier"] = Json::array();
    for (const PlayedGame& game : games.earlier) {
        writeGame(earlier.emplace_back(), game);
    }
    return printJson(json);
}

SavedGames readSavedGames(std::string_view json) {
    return readVersioned(json, savedGameVersion, [](const Json& document) {
        SavedGames games{readGame(document)};
        if (document.contains("earlier")) {
            for (const Json& game : document.at("earlier").get_ref<const Json::array_t&>()) {
                games.earlier.push_back(readGame(game));
            }
        }
        return games;
    });
}

} // namespace slidestar
