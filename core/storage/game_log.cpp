#include "core/storage/game_log.h"

#include "core/storage/versioned_json.h"

#include <numeric>

namespace slidestar {

namespace {

constexpr int gameLogVersion = 1;

} // namespace

std::vector<std::optional<double>> GameLog::averages(std::size_t count) const {
    std::map<BestGames::Category, std::vector<double>> times;
    std::vector<std::optional<double>> found(entries.size());
    for (std::size_t index = 0; index < entries.size(); ++index) {
        std::vector<double>& own = times[entries[index].category];
        own.push_back(entries[index].seconds);
        if (own.size() >= count) {
            const std::span last = std::span(own).last(count);
            const auto [best, worst] = std::ranges::minmax(last);
            found[index] = (std::accumulate(last.begin(), last.end(), 0.0) - best - worst) /
                           static_cast<double>(count - 2);
        }
    }
    return found;
}

std::string toJson(const GameLog& log) {
    Json games = Json::array();
    for (const GameLog::Entry& entry : log.entries) {
        games.push_back({{"date", entry.date},
                         {"size", entry.category.first},
                         {"difficulty", entry.category.second},
                         {"seconds", entry.seconds},
                         {"moves", entry.moves}});
    }
    return printJson({{"version", gameLogVersion}, {"games", std::move(games)}});
}

GameLog readGameLog(std::string_view json) {
    return readVersioned(json, gameLogVersion, [](const Json& document) {
        GameLog log;
        for (const Json& game : document.at("games").get_ref<const Json::array_t&>()) {
            log.entries.push_back(
                {game.at("date").get<std::string>(),
                 {game.at("size").get<std::string>(), game.at("difficulty").get<std::string>()},
                 checkedSeconds(game.at("seconds").get<double>()),
                 checkedCount(game.at("moves"))});
        }
        return log;
    });
}

} // namespace slidestar
