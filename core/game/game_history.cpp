#include "core/game/game_history.h"

#include <utility>

namespace slidestar {

namespace {

PlayedGame takeNearest(std::vector<PlayedGame>& games) {
    PlayedGame nearest = std::move(games.back());
    games.pop_back();
    return nearest;
}

/// From the earliest to the latest.
template <class History>
auto allGamesOf(History& history) {
    std::vector<decltype(&history.current)> games;
    const auto address = [](auto& game) { return &game; };
    std::ranges::transform(history.earlier, std::back_inserter(games), address);
    games.push_back(&history.current);
    std::transform(history.later.rbegin(), history.later.rend(), std::back_inserter(games), address);
    return games;
}

/// Whether `game` has all the moves and solutions of `other`.
bool covers(const PlayedGame& game, const PlayedGame& other) {
    const Path& moves = other.game.history();
    return game.game.puzzle() == other.game.puzzle() &&
           std::ranges::mismatch(moves, game.game.history()).in1 == moves.end() &&
           std::ranges::all_of(other.solutions, [&](const Route& route) {
               return std::ranges::count(game.solutions, route) > 0;
           });
}

void forgetIdleGames(std::vector<PlayedGame>& earlier) {
    constexpr std::ptrdiff_t alwaysKept = 20;
    const auto idle = [](const PlayedGame& played) {
        return (played.game.history().empty() || (played.finished && played.game.solved())) &&
               played.solutions.empty();
    };
    const auto recent = earlier.end() - std::min(alwaysKept, std::ssize(earlier));
    earlier.erase(std::remove_if(earlier.begin(), recent, idle), recent);
}

} // namespace

std::optional<Route> PlayedGame::solutionUnderfoot() const {
    const auto found = std::find_if(solutions.rbegin(), solutions.rend(),
                                    [this](const Route& route) { return route.stepOf(game).has_value(); });
    return found != solutions.rend() ? std::optional(*found) : std::nullopt;
}

std::optional<Route> PlayedGame::nearestSolution() const {
    return solutions.empty() ? std::nullopt : std::optional(solutionUnderfoot().value_or(solutions.back()));
}

void GameHistory::start(PlayedGame next) {
    while (!later.empty()) {
        earlier.push_back(takeNearest(later));
    }
    earlier.push_back(std::exchange(current, std::move(next)));
    forgetIdleGames(earlier);
}

void GameHistory::goBack() {
    later.push_back(std::exchange(current, takeNearest(earlier)));
}

void GameHistory::goOn() {
    earlier.push_back(std::exchange(current, takeNearest(later)));
}

bool GameHistory::play(Move move) {
    Game& game = current.game;
    if (current.finished && game.board().allows(move) && !game.undone().empty() &&
        game.undone().front() != move && game.board().after(game.undone()) == game.puzzle().goal() &&
        current.solutions.empty()) {
        earlier.emplace_back(current).game.seek(game.history().size());
    }
    return game.play(move);
}

void GameHistory::follow(const Route& route, std::size_t step) {
    Game& game = current.game;
    const auto [own, other] = std::ranges::mismatch(game.history(), route.moves);
    if (own != game.history().end() && other != route.moves.end() &&
        std::ranges::none_of(current.solutions,
                             [&](const Route& each) { return each.moves == game.history(); })) {
        earlier.emplace_back(current).solutions.clear();
    }
    if (other != route.moves.end()) { // else it is laid already, as it is at each step of a playback
        game.seek(route.sharedWith(game));
        game.layAhead(std::span(route.moves).subspan(game.position()));
    }
    game.seek(route.begins + step);
}

bool GameHistory::markAssisted() {
    bool news = false;
    for (PlayedGame* each : allGamesOf(*this)) {
        if (!each->assisted && each->game.puzzle() == current.game.puzzle()) {
            each->assisted = news = true;
        }
    }
    return news;
}

bool GameHistory::rehearsed() const {
    return std::ranges::any_of(allGamesOf(*this), [this](const PlayedGame* each) {
        return each != &current && each->game.puzzle() == current.game.puzzle() &&
               !each->game.history().empty();
    });
}

void GameHistory::adopt(const GameHistory& other, const GameHistory& known) {
    const std::vector<const PlayedGame*> own = allGamesOf(std::as_const(*this));
    const std::vector<const PlayedGame*> old = allGamesOf(known);
    std::vector<PlayedGame> adopted;
    for (const PlayedGame* game : allGamesOf(other)) {
        if (std::ranges::none_of(old, [&](const PlayedGame* each) { return *each == *game; }) &&
            std::ranges::none_of(own, [&](const PlayedGame* each) { return covers(*each, *game); })) {
            adopted.push_back(*game);
        }
    }
    earlier.insert(earlier.end(), adopted.begin(), adopted.end());
}

} // namespace slidestar
