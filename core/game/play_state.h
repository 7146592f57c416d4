#pragma once

#include "core/game/following.h"
#include "core/game/game_list.h"
#include "core/game/path_cache.h"
#include "core/game/records.h"
#include "core/game/review.h"
#include "core/game/search_outcome.h"
#include "core/game/tutor.h"

#include <variant>

namespace slidestar {

namespace mode {

/// The player plays alone, with at most the coach.
struct Free {
    /// The board came from a move by hand, which the coach may judge.
    bool afterMove = false;
};

/// The best known move is on show, until the board changes.
struct Hint {};

/// A search of the current board is under way, or has ended with no path.
struct Searching {
    Method method;
    /// The solution is to be followed, not played back.
    bool toFollow = false;
    /// How often Next was pressed before there was a solution.
    std::size_t stepsOwed = 0;
    Progress progress = {};
    /// The search has ended with no move to show.
    std::shared_ptr<const SearchOutcome> outcome = {};
};

/// The current game's moves, which reach the goal, are being judged. `done` is the share of that work.
struct Reviewing {
    double done = 0;
    std::shared_ptr<const Review> review = {};
    std::vector<std::size_t> wasted = {};
};

/// The game's moves from `begins` to `ends` are on the timeline, and the game stands somewhere among them.
struct Playback {
    std::size_t begins;
    std::size_t ends;
    /// The board at `begins`.
    Board start;
    /// Nothing for a replay of the user's own moves.
    std::optional<Solution> solution = {};
    /// The game was started only for this replay, and goes when it ends.
    bool temporary = false;
};

} // namespace mode

/// What the page is doing. It does one of these at a time.
using PlayMode =
    std::variant<mode::Free, mode::Hint, Tutor, mode::Searching, Following, mode::Reviewing, mode::Playback>;

/// The game that was won last in this window.
struct Win {
    Attempt attempt;
    /// The board was dealt, but the player had help.
    bool helped = false;
    std::optional<Achievement> achievement = {};
};

/// All that the Play page knows. Only the games outlast the window.
struct PlayState {
    GameList games;
    PlayMode mode = {};
    bool coach = false;
    bool heuristicDrawn = false;

    /// When the clock last started; nothing while it stands. PlayedGame::seconds has the time before that.
    std::optional<double> clockSince = {};
    bool paused = false;

    /// What searches and play have shown of the current puzzle.
    PathCache paths{games.current.game.puzzle()};
    /// Advice has been asked for, and has not come.
    bool thinking = false;
    std::optional<Win> win = {};

    [[nodiscard]] const Game& game() const { return games.current.game; }
    /// Moves have led to the goal, and no more are taken.
    [[nodiscard]] bool over() const { return game().solved() && game().puzzle().start() != game().board(); }
    /// The game is over by the player's own moves, and not by playing back a solution.
    [[nodiscard]] bool won() const { return over() && games.current.finished; }

    [[nodiscard]] bool inTemporaryGame() const {
        const auto* playback = in<mode::Playback>();
        return playback != nullptr && playback->temporary;
    }

    template <class Mode>
    [[nodiscard]] const Mode* in() const {
        return std::get_if<Mode>(&mode);
    }
    template <class Mode>
    [[nodiscard]] Mode* in() {
        return std::get_if<Mode>(&mode);
    }
};

} // namespace slidestar
