#include "core/game/storage/saved_game.h"

#include "core/game/storage/versioned_json.h"
#include "core/puzzle/notation.h"

namespace slidestar {

namespace {

constexpr int savedGameVersion = 4;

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
    for (const Solution& solution : played.solutions) {
        json["solutions"].push_back({{"after", toText(std::span(solution.moves).first(solution.begins))},
                                     {"moves", toText(solution.path())},
                                     {"shortest", solution.shortest}});
    }
}

/// The items of a list that may be absent.
JsonValue::array_t itemsOf(const JsonValue& json, const char* key) {
    return json.value(key, JsonValue::array_t());
}

Solution readSolution(const JsonValue& json, const Puzzle& puzzle) {
    Solution solution{parseMoves(json.at("after").get<std::string>(), puzzle.start())};
    solution.begins = solution.moves.size();
    solution.shortest = json.at("shortest").get<bool>();
    const Path path = parseMoves(json.at("moves").get<std::string>(), puzzle.start().after(solution.moves));
    solution.moves.insert(solution.moves.end(), path.begin(), path.end());
    if (puzzle.start().after(solution.moves) != puzzle.goal()) {
        throw InputError("a solution does not reach the goal");
    }
    return solution;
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

std::string toJson(const SavedGames& games) {
    JsonValue json{{"version", savedGameVersion}};
    if (games.current) {
        writeGame(json, *games.current);
        json["others"] = games.othersFile;
    }
    for (const auto& [key, list] : {std::pair("earlier", games.earlier), std::pair("later", games.later)}) {
        JsonValue& items = json[key] = JsonValue::array();
        for (const PlayedGame& game : list) {
            writeGame(items.emplace_back(), game);
        }
    }
    return printJson(json);
}

SavedGames readSavedGames(std::string_view json) {
    return readVersioned(json, savedGameVersion, [](const JsonValue& document) {
        const auto listAt = [&](const char* key) {
            std::vector<PlayedGame> games;
            std::ranges::transform(itemsOf(document, key), std::back_inserter(games), readGame);
            return SharedList(std::move(games));
        };
        // A file with no current game has only "version", "earlier" and "later".
        const bool onlyOthers =
            document.size() == 3 && document.contains("earlier") && document.contains("later");
        return SavedGames{onlyOthers ? std::nullopt : std::optional(readGame(document)),
                          document.value("others", ""), listAt("earlier"), listAt("later")};
    });
}

GameList gamesOf(const GameFiles& files, const PlayedGame& fresh) {
    GameList games{fresh};
    const auto front = std::find_if(files.rbegin(), files.rend(),
                                    [](const auto& file) { return file.second.current.has_value(); });
    if (front != files.rend()) {
        const auto named = std::ranges::find(files, front->second.othersFile, &GameFiles::value_type::first);
        const SavedGames& others = named != files.end() ? named->second : front->second;
        games = {*front->second.current, others.earlier, others.later};
    }
    // The newest come first, since they may go on from older ones, which then add nothing.
    std::vector<const PlayedGame*> all;
    for (const auto& [name, file] : files) {
        for (const SharedList<PlayedGame>* list : {&file.earlier, &file.later}) {
            std::ranges::transform(*list, std::back_inserter(all), [](const auto& game) { return &game; });
        }
        if (file.current) {
            all.push_back(&*file.current);
        }
    }
    games.adopt({all.rbegin(), all.rend()});
    return games;
}

} // namespace slidestar
