#include "core/game/storage/game_log.h"

#include "core/game/storage/versioned_json.h"
#include "core/puzzle/notation.h"

#include <cmath>
#include <numeric>

namespace slidestar {

namespace {

constexpr int gameLogVersion = 2;

GameLog::Entry readLogEntry(const JsonValue& game) {
    GameLog::Entry entry{game.at("date").get<std::string>(),
                         {game.at("size").get<std::string>(), game.at("difficulty").get<std::string>()},
                         checkedSeconds(game.at("seconds").get<double>()),
                         checkedCount(game.at("moves")),
                         game.value("finished", true)};
    if (game.contains("board")) {
        entry.puzzle = {parseBoard(game.at("board").get<std::string>()),
                        parseBoard(game.at("goal").get<std::string>())};
        entry.path = parseMoves(game.at("path").get<std::string>(), entry.puzzle->start());
    }
    return entry;
}

} // namespace

double GameLog::Entry::time() const {
    return finished ? seconds : std::numeric_limits<double>::infinity();
}

void GameLog::add(const Attempt& attempt, const std::string& date) {
    std::erase_if(entries,
                  [&](const Entry& entry) { return !entry.finished && entry.puzzle == attempt.puzzle; });
    entries.push_back({date, BestGames::categoryOf(attempt), attempt.seconds,
                       static_cast<int>(attempt.moves.size()), attempt.finished, attempt.puzzle,
                       attempt.moves});
}

std::vector<std::optional<double>> GameLog::averages(std::size_t count) const {
    std::map<BestGames::Category, std::vector<double>> times;
    std::vector<std::optional<double>> found(entries.size());
    for (std::size_t index = 0; index < entries.size(); ++index) {
        std::vector<double>& own = times[entries[index].category];
        own.push_back(entries[index].time());
        if (own.size() >= count) {
            std::vector last(own.end() - static_cast<std::ptrdiff_t>(count), own.end());
            std::ranges::sort(last);
            found[index] =
                std::accumulate(last.begin() + 1, last.end() - 1, 0.0) / static_cast<double>(count - 2);
        }
    }
    return found;
}

std::map<BestGames::Category, double> GameLog::bestAverages(std::size_t count) const {
    const std::vector<std::optional<double>> all = averages(count);
    std::map<BestGames::Category, double> best;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (all[index] && std::isfinite(*all[index])) {
            double& least = best.try_emplace(entries[index].category, *all[index]).first->second;
            least = std::min(least, *all[index]);
        }
    }
    return best;
}

std::vector<Achievement::Average> GameLog::latestAverages() const {
    std::vector<Achievement::Average> latest;
    for (const std::size_t count : averaged) {
        const std::vector<std::optional<double>> all = averages(count);
        double bestBefore = std::numeric_limits<double>::infinity();
        for (std::size_t index = 0; index + 1 < all.size(); ++index) {
            if (all[index] && entries[index].category == entries.back().category) {
                bestBefore = std::min(bestBefore, *all[index]);
            }
        }
        if (const std::optional<double> average = all.back()) {
            latest.push_back({count, *average, *average < bestBefore});
        }
    }
    return latest;
}

std::string toJson(const GameLog& log) {
    JsonValue games = JsonValue::array();
    for (const GameLog::Entry& entry : log.entries) {
        JsonValue& game = games.emplace_back(JsonValue{{"date", entry.date},
                                                       {"size", entry.category.first},
                                                       {"difficulty", entry.category.second},
                                                       {"seconds", entry.seconds},
                                                       {"moves", entry.moves},
                                                       {"finished", entry.finished}});
        if (entry.puzzle) {
            game["board"] = toText(entry.puzzle->start());
            game["goal"] = toText(entry.puzzle->goal());
            game["path"] = toText(entry.path);
        }
    }
    return printJson({{"version", gameLogVersion}, {"games", std::move(games)}});
}

GameLog readGameLog(std::string_view json) {
    return readVersioned(json, gameLogVersion, [](const JsonValue& document) {
        GameLog log;
        std::ranges::transform(document.at("games").get_ref<const JsonValue::array_t&>(),
                               std::back_inserter(log.entries), readLogEntry);
        return log;
    });
}

} // namespace slidestar
