#include "core/game/storage/saved_records.h"

#include "core/game/storage/versioned_json.h"
#include "core/puzzle/notation.h"

namespace slidestar {

namespace {

constexpr int attemptsVersion = 3;
constexpr int twoFilesVersion = 2;

int checkedCount(const JsonValue& json) {
    constexpr std::uint64_t largest = 1'000'000'000;
    if (!json.is_number_unsigned() || json.get<std::uint64_t>() > largest) {
        throw InputError("a count is not a whole number");
    }
    return json.get<int>();
}

const JsonValue::array_t& listAt(const JsonValue& json, const char* key) {
    return json.at(key).get_ref<const JsonValue::array_t&>();
}

std::string textAt(const JsonValue& json, const char* key) {
    return json.at(key).get<std::string>();
}

Puzzle puzzleIn(const JsonValue& json) {
    return {parseBoard(textAt(json, "board")), parseBoard(textAt(json, "goal"))};
}

GameLog::Entry readLogEntry(const JsonValue& game) {
    GameLog::Entry entry{textAt(game, "date"),
                         {textAt(game, "size"), textAt(game, "difficulty")},
                         checkedSeconds(game.at("seconds").get<double>()),
                         checkedCount(game.at("moves")),
                         game.value("finished", true)};
    if (game.contains("board")) {
        entry.puzzle = puzzleIn(game);
        entry.path = parseMoves(textAt(game, "path"), entry.puzzle->start());
    }
    return entry;
}

} // namespace

std::string toJson(const Attempts& attempts) {
    JsonValue list = JsonValue::array();
    for (const auto& [name, dated] : attempts) {
        const Attempt& attempt = dated.attempt;
        list.push_back({{"name", name},
                        {"date", dated.date},
                        {"board", toText(attempt.puzzle.start())},
                        {"goal", toText(attempt.puzzle.goal())},
                        {"difficulty", attempt.difficulty},
                        {"moves", toText(attempt.moves)},
                        {"seconds", attempt.seconds},
                        {"finished", attempt.finished},
                        {"timed", attempt.timed}});
    }
    return printJson({{"version", attemptsVersion}, {"attempts", std::move(list)}});
}

Attempts readAttempts(std::string_view json) {
    return readVersioned(json, attemptsVersion, [](const JsonValue& document) {
        Attempts attempts;
        for (const JsonValue& item : listAt(document, "attempts")) {
            const Puzzle puzzle = puzzleIn(item);
            const Attempt attempt{puzzle,
                                  textAt(item, "difficulty"),
                                  parseMoves(textAt(item, "moves"), puzzle.start()),
                                  checkedSeconds(item.at("seconds").get<double>()),
                                  item.at("finished").get<bool>(),
                                  item.at("timed").get<bool>()};
            attempts.emplace(textAt(item, "name"), DatedAttempt{textAt(item, "date"), attempt});
        }
        return attempts;
    });
}

BestGames readBestGames(std::string_view json) {
    return readVersioned(json, twoFilesVersion, [](const JsonValue& document) {
        BestGames games;
        for (const JsonValue& record : listAt(document, "records")) {
            const JsonValue& seconds = record.at("seconds");
            games[{textAt(record, "size"), textAt(record, "difficulty")}] = {
                seconds.is_null() ? std::nullopt : std::optional(checkedSeconds(seconds.get<double>())),
                checkedCount(record.at("moves")), checkedCount(record.at("games"))};
        }
        return games;
    });
}

GameLog readGameLog(std::string_view json) {
    return readVersioned(json, twoFilesVersion, [](const JsonValue& document) {
        GameLog log;
        std::ranges::transform(listAt(document, "games"), std::back_inserter(log.entries), readLogEntry);
        return log;
    });
}

} // namespace slidestar
