#include "core/game/storage/saved_game.h"

#include "core/game/storage/versioned_json.h"
#include "core/puzzle/notation.h"

namespace slidestar {

namespace {

constexpr int savedGameVersion = 3;

void writeGame(JsonValue& json, const PlayedGame& played) {
    json["board"] = toText(played.game.puzzle().start());
    json["goal"] = toText(played.game.puzzle().goal());
    if (const Costs& costs = played.game.puzzle().costs(); costs.given()) {
        json["costs"] = costs.text();
    }
    json["moves"] = toText(played.game.played());
    json["undone"] = toText(played.game.undone());
    json["difficulty"] = played.difficulty;
    json["seconds"] = played.seconds;
    json["assisted"] = played.assisted;
    json["finished"] = played.finished;
    for (const Route& route : played.solutions) {
        json["solutions"].push_back({{"after", toText(std::span(route.moves).first(route.begins))},
                                     {"moves", toText(route.path())},
                                     {"shortest", route.shortest}});
    }
}

/// The items of a list that may be absent.
JsonValue::array_t itemsOf(const JsonValue& json, const char* key) {
    return json.value(key, JsonValue::array_t());
}

Route readSolution(const JsonValue& json, const Puzzle& puzzle) {
    Route route{parseMoves(json.at("after").get<std::string>(), puzzle.start())};
    route.begins = route.moves.size();
    route.shortest = json.at("shortest").get<bool>();
    const Path path = parseMoves(json.at("moves").get<std::string>(), puzzle.start().after(route.moves));
    route.moves.insert(route.moves.end(), path.begin(), path.end());
    if (puzzle.start().after(route.moves) != puzzle.goal()) {
        throw InputError("a solution does not reach the goal");
    }
    return route;
}

PlayedGame readGame(const JsonValue& json) {
    const Board start = parseBoard(json.at("board").get<std::string>());
    Game game({start, parseBoard(json.at("goal").get<std::string>()),
               json.contains("costs") ? Costs(json.at("costs").get<std::string>()) : Costs()});
    game.layAhead(parseMoves(json.at("moves").get<std::string>(), start));
    game.seek(game.moves().size());
    game.layAhead(parseMoves(json.value("undone", ""), game.board()));
    PlayedGame played{std::move(game), json.value("difficulty", ""),
                      checkedSeconds(json.value("seconds", 0.0)), json.value("assisted", false),
                      json.value("finished", false)};
    for (const JsonValue& solution : itemsOf(json, "solutions")) {
        played.solutions.push_back(readSolution(solution, played.game.puzzle()));
    }
    return played;
}

} // namespace

std::string toJson(const GameList& games) {
    const auto listOf = [](const SharedList<PlayedGame>& others) {
        JsonValue list = JsonValue::array();
        for (const PlayedGame& game : others) {
            writeGame(list.emplace_back(), game);
        }
        return list;
    };
    JsonValue json{{"version", savedGameVersion}};
    writeGame(json, games.current);
    json["earlier"] = listOf(games.earlier);
    json["later"] = listOf(games.later);
    return printJson(json);
}

GameList readSavedGames(std::string_view json) {
    return readVersioned(json, savedGameVersion, [](const JsonValue& document) {
        const auto listAt = [&](const char* key) {
            std::vector<PlayedGame> games;
            std::ranges::transform(itemsOf(document, key), std::back_inserter(games), readGame);
            return SharedList(std::move(games));
        };
        return GameList{readGame(document), listAt("earlier"), listAt("later")};
    });
}

} // namespace slidestar
