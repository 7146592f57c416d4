#include "core/game/game_list.h"

#include "core/puzzle/geometry.h"

#include <map>
#include <utility>

namespace slidestar {

namespace {

/// Whether `game` has all the moves and solutions of `other`.
bool covers(const PlayedGame& game, const PlayedGame& other) {
    const Path& moves = other.game.moves();
    return game.game.puzzle() == other.game.puzzle() &&
           std::ranges::mismatch(moves, game.game.moves()).in1 == moves.end() &&
           std::ranges::all_of(other.solutions, [&](const Solution& solution) {
               return std::ranges::count(game.solutions, solution) > 0;
           });
}

/// Costs are ignored, since a path that solves a board under some costs solves it under any.
bool sameBoard(const PlayedGame& one, const PlayedGame& other) {
    return one.game.puzzle().start() == other.game.puzzle().start() &&
           one.game.puzzle().goal() == other.game.puzzle().goal();
}

/// Whether the game's moves are those of one of its solutions, which keeps them anyway.
bool followsASolution(const PlayedGame& played) {
    return std::ranges::count(played.solutions, played.game.moves(), &Solution::moves) > 0;
}

/// A game whose winning moves give way to others is no longer won, and can set no second record.
void reopen(PlayedGame& played) {
    if (std::exchange(played.finished, false)) {
        played.difficulty.clear();
    }
}

void forgetIdleGames(std::vector<PlayedGame>& earlier) {
    constexpr std::ptrdiff_t alwaysKept = 20;
    const auto idle = [](const PlayedGame& played) {
        return (played.game.moves().empty() || (played.finished && played.game.solved())) &&
               played.solutions.empty();
    };
    const auto recent = earlier.end() - std::min(alwaysKept, std::ssize(earlier));
    earlier.erase(std::remove_if(earlier.begin(), recent, idle), recent);
}

} // namespace

std::optional<Solution> PlayedGame::solutionAtPosition() const {
    const auto found = std::find_if(solutions.rbegin(), solutions.rend(), [this](const Solution& solution) {
        return solution.stepOf(game).has_value();
    });
    return found != solutions.rend() ? std::optional(*found) : std::nullopt;
}

std::optional<Solution> PlayedGame::nearestSolution() const {
    return solutions.empty() ? std::nullopt : std::optional(solutionAtPosition().value_or(solutions.back()));
}

std::vector<const PlayedGame*> GameList::all() const {
    std::vector<const PlayedGame*> games;
    const auto address = [](const PlayedGame& game) { return &game; };
    std::ranges::transform(earlier, std::back_inserter(games), address);
    games.push_back(&current);
    std::transform(std::reverse_iterator(later.end()), std::reverse_iterator(later.begin()),
                   std::back_inserter(games), address);
    return games;
}

void GameList::start(PlayedGame next) {
    earlier.change([&](std::vector<PlayedGame>& games) {
        games.insert(games.end(), std::reverse_iterator(later.end()), std::reverse_iterator(later.begin()));
        games.push_back(std::exchange(current, std::move(next)));
        forgetIdleGames(games);
    });
    later = {};
}

void GameList::goBack() {
    later.push(std::exchange(current, earlier.pop()));
}

void GameList::goOn() {
    earlier.push(std::exchange(current, later.pop()));
}

bool GameList::play(Move move) {
    Game& game = current.game;
    if (current.finished && game.board().allows(move) && !game.undone().empty() &&
        game.undone().front() != move) {
        if (game.board().after(game.undone()) == game.puzzle().goal() && !followsASolution(current)) {
            PlayedGame won = current;
            won.game.seek(game.moves().size());
            earlier.push(std::move(won));
        }
        reopen(current);
    }
    return game.play(move);
}

void GameList::follow(const Solution& solution, std::size_t step) {
    Game& game = current.game;
    const auto [own, other] = std::ranges::mismatch(game.moves(), solution.moves);
    if (other != solution.moves.end()) { // else it is laid already
        if (own != game.moves().end() && !followsASolution(current)) {
            earlier.push(current);
        }
        reopen(current);
        game.seek(solution.sharedWith(game));
        game.layAhead(std::span(solution.moves).subspan(game.position()));
    }
    game.seek(solution.begins + step);
}

void GameList::markAssisted() {
    current.assisted = true;
    const auto unmarked = [this](const PlayedGame& each) {
        return !each.assisted && sameBoard(each, current);
    };
    for (SharedList<PlayedGame>* side : {&earlier, &later}) {
        if (std::ranges::any_of(*side, unmarked)) {
            side->change([&](std::vector<PlayedGame>& games) {
                for (PlayedGame& each : games) {
                    each.assisted = each.assisted || unmarked(each);
                }
            });
        }
    }
}

bool GameList::rehearsed() const {
    const auto tried = [this](const PlayedGame& each) {
        return !each.game.moves().empty() && sameBoard(each, current);
    };
    return std::ranges::any_of(earlier, tried) || std::ranges::any_of(later, tried);
}

void GameList::adopt(const std::vector<const PlayedGame*>& others) {
    const auto keyOfStart = [](const PlayedGame* each) { return keyOf(each->game.puzzle().start()); };
    std::map<std::uint64_t, std::vector<const PlayedGame*>> byStart;
    for (const PlayedGame* own : all()) {
        byStart[keyOfStart(own)].push_back(own);
    }
    std::vector<PlayedGame> adopted;
    for (const PlayedGame* other : others) {
        std::vector<const PlayedGame*>& alike = byStart[keyOfStart(other)];
        if (std::ranges::none_of(alike, [&](const PlayedGame* each) { return covers(*each, *other); })) {
            alike.push_back(other);
            adopted.push_back(*other);
        }
    }
    earlier.change(
        [&](std::vector<PlayedGame>& games) { games.insert(games.end(), adopted.rbegin(), adopted.rend()); });
}

} // namespace slidestar
