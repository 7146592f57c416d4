#include "core/game/storage/best_games.h"

#include "core/game/storage/versioned_json.h"
#include "core/puzzle/notation.h"

namespace slidestar {

namespace {

constexpr int bestGamesVersion = 2;

} // namespace

BestGames::Improvement BestGames::add(const Category& category, std::optional<double> seconds, int moves) {
    const auto [entry, isFirst] = best.try_emplace(category, Best{{}, moves, 0});
    Best& record = entry->second;
    const Improvement improvement{seconds && (!record.seconds || *seconds < *record.seconds),
                                  isFirst || moves < record.moves};
    record = {improvement.time ? seconds : record.seconds, std::min(record.moves, moves),
              std::min(record.games + 1, largestCount)};
    return improvement;
}

BestGames::Improvement BestGames::add(const Attempt& attempt) {
    return add(categoryOf(attempt), attempt.timed ? std::optional(attempt.seconds) : std::nullopt,
               static_cast<int>(attempt.moves.size()));
}

BestGames::Category BestGames::categoryOf(const Attempt& attempt) {
    return {toText(attempt.puzzle.shape()), attempt.difficulty};
}

std::string toJson(const BestGames& games) {
    JsonValue records = JsonValue::array();
    for (const auto& [category, best] : games.best) {
        records.push_back({{"size", category.first},
                           {"difficulty", category.second},
                           {"seconds", best.seconds ? JsonValue(*best.seconds) : JsonValue()},
                           {"moves", best.moves},
                           {"games", best.games}});
    }
    return printJson({{"version", bestGamesVersion}, {"records", records}});
}

BestGames readBestGames(std::string_view json) {
    return readVersioned(json, bestGamesVersion, [](const JsonValue& document) {
        BestGames games;
        for (const JsonValue& record : document.at("records").get_ref<const JsonValue::array_t&>()) {
            const JsonValue& seconds = record.at("seconds");
            games.best[{record.at("size").get<std::string>(), record.at("difficulty").get<std::string>()}] = {
                seconds.is_null() ? std::nullopt : std::optional(checkedSeconds(seconds.get<double>())),
                checkedCount(record.at("moves")), checkedCount(record.at("games"))};
        }
        return games;
    });
}

} // namespace slidestar
