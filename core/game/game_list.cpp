#include "core/game/game_list.h"

#include "core/puzzle/geometry.h"

#include <map>
#include <utility>

namespace slidestar {

namespace {

/// The games of a list, found by their first board.
class GameIndex {
public:
    explicit GameIndex(const GameList& games) {
        for (const PlayedGame* each : games.all()) {
            byStart_.emplace(keyOf(each->game.puzzle().start()), each);
        }
    }

    /// Whether `test` holds for a game that begins as `game` does.
    template <class Test>
    [[nodiscard]] bool hasLike(const PlayedGame& game, Test test) const {
        const auto [first, last] = byStart_.equal_range(keyOf(game.game.puzzle().start()));
        return std::any_of(first, last, [&](const auto& entry) { return test(*entry.second); });
    }

private:
    std::multimap<std::uint64_t, const PlayedGame*> byStart_;
};

/// Whether `game` has all the moves and solutions of `other`.
bool covers(const PlayedGame& game, const PlayedGame& other) {
    const Path& moves = other.game.moves();
    return game.game.puzzle() == other.game.puzzle() &&
           std::ranges::mismatch(moves, game.game.moves()).in1 == moves.end() &&
           std::ranges::all_of(other.solutions, [&](const Route& route) {
               return std::ranges::count(game.solutions, route) > 0;
           });
}

/// Whatever the costs: a solution under any is one under all.
bool sameBoard(const PlayedGame& one, const PlayedGame& other) {
    return one.game.puzzle().with({}) == other.game.puzzle().with({});
}

bool movesAreASolutions(const PlayedGame& played) {
    return std::ranges::count(played.solutions, played.game.moves(), &Route::moves) > 0;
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

std::optional<Route> PlayedGame::solutionAtPosition() const {
    const auto found = std::find_if(solutions.rbegin(), solutions.rend(),
                                    [this](const Route& route) { return route.stepOf(game).has_value(); });
    return found != solutions.rend() ? std::optional(*found) : std::nullopt;
}

std::optional<Route> PlayedGame::nearestSolution() const {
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
        if (game.board().after(game.undone()) == game.puzzle().goal() && !movesAreASolutions(current)) {
            PlayedGame won = current;
            won.game.seek(game.moves().size());
            earlier.push(std::move(won));
        }
        reopen(current);
    }
    return game.play(move);
}

void GameList::follow(const Route& route, std::size_t step) {
    Game& game = current.game;
    const auto [own, other] = std::ranges::mismatch(game.moves(), route.moves);
    if (other != route.moves.end()) { // else it is laid already
        if (own != game.moves().end() && !movesAreASolutions(current)) {
            earlier.push(current);
        }
        reopen(current);
        game.seek(route.sharedWith(game));
        game.layAhead(std::span(route.moves).subspan(game.position()));
    }
    game.seek(route.begins + step);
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

void GameList::adopt(const GameList& other, const GameList& known) {
    const GameIndex own(*this);
    const GameIndex old(known);
    std::vector<PlayedGame> adopted;
    for (const PlayedGame* game : other.all()) {
        if (!old.hasLike(*game, [&](const PlayedGame& each) { return each == *game; }) &&
            !own.hasLike(*game, [&](const PlayedGame& each) { return covers(each, *game); })) {
            adopted.push_back(*game);
        }
    }
    if (!adopted.empty()) {
        earlier.change([&](std::vector<PlayedGame>& games) {
            games.insert(games.end(), adopted.begin(), adopted.end());
        });
    }
}

GameList mergedForSaving(const GameList& own, const GameList& lastSaved, const GameList& onDisk) {
    const bool idle = own == lastSaved;
    GameList all = idle ? onDisk : own;
    all.adopt(idle ? own : onDisk, idle ? onDisk : lastSaved);
    return all;
}

} // namespace slidestar
