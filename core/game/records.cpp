#include "core/game/records.h"

#include "core/puzzle/notation.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <set>

namespace slidestar {

namespace {

Category categoryOf(const Attempt& attempt) {
    return {toText(attempt.puzzle.shape()), attempt.difficulty};
}

Achievement countFinished(const Attempt& attempt, BestGames& games) {
    const auto moves = static_cast<int>(attempt.moves.size());
    const auto [entry, isFirst] = games.try_emplace(categoryOf(attempt), Best{{}, moves, 0});
    Best& best = entry->second;
    const bool bestTime = attempt.timed && (!best.seconds || attempt.seconds < *best.seconds);
    const bool fewestMoves = isFirst || moves < best.moves;
    best = {bestTime ? attempt.seconds : best.seconds, std::min(best.moves, moves), best.games + 1};
    return {bestTime, fewestMoves};
}

/// Drops the entries that were given up, and whose boards have a later entry.
void dropResumed(std::vector<GameLog::Entry>& entries) {
    std::set<std::string> playedLater;
    std::ranges::reverse(entries);
    std::vector<GameLog::Entry> kept;
    for (GameLog::Entry& entry : entries) {
        const bool isLatest =
            !entry.puzzle ||
            playedLater.insert(toText(entry.puzzle->start()) + ',' + toText(entry.puzzle->goal())).second;
        if (isLatest || entry.finished) {
            kept.push_back(std::move(entry));
        }
    }
    entries.assign(kept.rbegin(), kept.rend());
}

} // namespace

double GameLog::Entry::time() const {
    return finished ? seconds : std::numeric_limits<double>::infinity();
}

std::vector<std::optional<double>> GameLog::averages(std::size_t count) const {
    std::map<Category, std::vector<double>> times;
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

std::map<Category, double> GameLog::bestAverages(std::size_t count) const {
    const std::vector<std::optional<double>> all = averages(count);
    std::map<Category, double> best;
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

Achievement Records::add(const Attempts& attempts) {
    Achievement achievement;
    for (const auto& [name, dated] : attempts) {
        const Attempt& attempt = dated.attempt;
        achievement = attempt.finished ? countFinished(attempt, best) : Achievement();
        if (attempt.timed) {
            history.entries.push_back({dated.date, categoryOf(attempt), attempt.seconds,
                                       static_cast<int>(attempt.moves.size()), attempt.finished,
                                       attempt.puzzle, attempt.moves});
        }
    }
    dropResumed(history.entries);
    if (!attempts.empty() && attempts.rbegin()->second.attempt.timed) {
        achievement.averages = history.latestAverages();
    }
    return achievement;
}

} // namespace slidestar
