#pragma once

#include "core/game/play_model.h"
#include "core/game/storage/saved_game.h"
#include "core/reading/text/move_text.h"
#include "tests/support/examples.h"

#include <deque>

namespace slidestar::test {

/// Stands in for the window: it does a PlayModel's work, and hands in the results when it is told to.
class Player {
public:
    explicit Player(const Puzzle& puzzle, const std::string& difficulty = {})
        : model(GameList{{Game(puzzle), difficulty}}) {}

    [[nodiscard]] PlayView view() const { return model.view(english()); }
    [[nodiscard]] Card card() const { return view().card.value_or(Card()); }
    [[nodiscard]] const Game& game() const { return model.state().game(); }

    /// Its results are left in `late`.
    PlayWork send(const PlayEvent& event) {
        PlayWork work = model.apply(event, now);
        if (work.search) {
            late.emplace_back([request = *work.search]() mutable {
                request.setup.method.tables = sharedTables();
                request.setup.method.threads = 1;
                return event::SearchEnded{request.puzzle,
                                          std::make_shared<const SearchOutcome>(runSearch(request))};
            });
        }
        if (work.advice) {
            late.emplace_back([puzzle = *work.advice] {
                return event::AdviceFound{puzzle, solve(puzzle, methodOf(Algorithm::Auto)), true};
            });
        }
        if (work.review) {
            late.emplace_back([whole = *work.review] {
                return event::ReviewEnded{std::make_shared<const Review>(
                    reviewGame(whole.puzzle(), whole.moves(), sharedTables(), 1000))};
            });
        }
        if (work.record) {
            records.push_back(*work.record);
        }
        return work;
    }

    /// With all the results that follow.
    void run(const PlayEvent& event, int times = 1) {
        for (; times > 0; --times) {
            send(event);
            while (!late.empty()) {
                send(takeLate(0));
            }
        }
    }

    PlayEvent takeLate(std::size_t index) {
        PlayEvent result = late.at(index)();
        late.erase(late.begin() + static_cast<std::ptrdiff_t>(index));
        return result;
    }

    /// One at a time, legal or not.
    void slide(std::string_view letters) {
        for (const char letter : letters) {
            run(event::Slide{{allMoves.at(std::string_view("UDLR").find(letter))}});
        }
    }

    /// The program ends, and starts again with what it saved.
    void reopen() {
        const GameList games = model.games(now);
        model = PlayModel(gamesOf(
            {{"others", readSavedGames(toJson(SavedGames{.earlier = games.earlier, .later = games.later}))},
             {"current", readSavedGames(toJson(SavedGames{games.current, "others"}))}},
            {Game(games.current.game.puzzle())}));
        late.clear();
    }

    PlayModel model;
    double now = 0;
    std::deque<std::function<PlayEvent()>> late;
    std::vector<Attempt> records;
};

} // namespace slidestar::test
