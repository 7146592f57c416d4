#pragma once

#include "core/game/attempt.h"
#include "core/game/follower.h"
#include "core/game/game_list.h"
#include "core/game/path_cache.h"
#include "core/game/review.h"
#include "core/game/solution.h"
#include "core/game/tutor.h"

#include <variant>

namespace slidestar {

namespace mode {

struct Free {
    /// The board came from a move by hand, which the coach may judge.
    bool afterMove = false;
};

/// Until the board changes.
struct Hint {};

/// For the current board.
struct Searching {
    Method method;
    /// The solution is to be followed, not played back.
    bool toFollow = false;
    /// How often Next was pressed before there was a solution.
    std::size_t stepsOwed = 0;
    Progress progress = {};
    /// The search has ended with no move to show.
    std::shared_ptr<const Solution> outcome = {};
};

struct Following {
    Route route;
    Follower follower;
};

/// Of the current game's moves, which reach the goal.
struct Reviewing {
    double done = 0;
    std::shared_ptr<const Review> review = {};
    std::vector<std::size_t> wasted = {};
};

/// The game stands on the route, and has the rest of it as its future.
struct Playback {
    enum class Kind : std::uint8_t {
        Solution,
        Moves, ///< the user's, as a game of their own
        Recap  ///< in a game that goes when the playback ends
    };

    Kind kind;
    Route route;
    /// Where the route's path begins.
    Board start;
};

} // namespace mode

using PlayMode = std::variant<mode::Free, mode::Hint, Tutor, mode::Searching, mode::Following,
                              mode::Reviewing, mode::Playback>;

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

    /// While the clock runs: the time since which it is not yet in PlayedGame::seconds.
    std::optional<double> clockSince = {};
    bool paused = false;

    /// For the current puzzle.
    PathCache paths{games.current.game.puzzle()};
    /// Advice has been asked for, and has not come.
    bool thinking = false;
    std::optional<Win> win = {};

    [[nodiscard]] const Game& game() const { return games.current.game; }
    /// Moves have led to the goal, and no more are taken.
    [[nodiscard]] bool over() const { return game().solved() && game().puzzle().start() != game().board(); }
    /// The player made those moves.
    [[nodiscard]] bool won() const { return over() && games.current.finished; }

    [[nodiscard]] bool inRecap() const {
        const auto* playback = in<mode::Playback>();
        return playback != nullptr && playback->kind == mode::Playback::Kind::Recap;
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
