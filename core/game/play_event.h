#pragma once

#include "core/game/game.h"
#include "core/game/records.h"
#include "core/game/review.h"
#include "core/game/search_outcome.h"

#include <variant>

namespace slidestar {

// What goes into the model of the Play page, and the work that comes out.

/// What a button, a menu entry or a key asks for. One that does not apply at the moment does nothing.
enum class PlayCommand : std::uint8_t {
    Undo,
    Redo,
    Restart,
    NewGame,
    Hint,
    Teach,
    LetMeTry,
    ShowMe,
    Follow,
    Next,
    Back,
    GoOnFromHere,
    EnterOtherBoard,
    UseStrongest,
    BackToSolution,
    Review,
    ReplayMine,
    ReplayBest,
    /// Back to free play.
    Close,
    /// Something outside the page has given help with this board.
    MarkAssisted
};

namespace event {

/// Moves by hand. Illegal ones are skipped.
struct Slide {
    Path moves;
};
/// The game that it replaces stays within reach of Undo.
struct Start {
    Puzzle puzzle;
    std::string difficulty = {};
};
/// Goes to a step of the timeline.
struct Seek {
    std::size_t step;
};
/// Animates legal moves from the puzzle's start.
struct Replay {
    Puzzle puzzle;
    Path moves;
    /// The moves are kept elsewhere, so the replay leaves no game behind.
    bool temporary = false;
};
/// Searches from the current board, with the set-up's method and limits.
struct Solve {
    Setup setup = {};
};
struct Pause {
    bool on;
};
struct Coach {
    bool on;
};
struct DrawHeuristic {
    bool on;
};

// The results of work. Each says what it is about, and may come at any time after it was asked for.

struct SearchProgressed {
    Puzzle puzzle;
    Progress progress;
};
struct SearchEnded {
    Puzzle puzzle;
    std::shared_ptr<const SearchOutcome> outcome;
};
struct AdviceFound {
    Puzzle puzzle;
    Result result = {};
    /// Nobody stopped the search.
    bool thorough = false;
};
struct ReviewProgressed {
    double done;
};
struct ReviewEnded {
    std::shared_ptr<const Review> review;
};
struct Recorded {
    Attempt attempt;
    Achievement achievement;
};

} // namespace event

using PlayEvent = std::variant<PlayCommand, event::Slide, event::Start, event::Seek, event::Replay,
                               event::Solve, event::Pause, event::Coach, event::DrawHeuristic,
                               event::SearchProgressed, event::SearchEnded, event::AdviceFound,
                               event::ReviewProgressed, event::ReviewEnded, event::Recorded>;

/// What the model cannot do itself.
struct PlayWork {
    /// Animate starts the timeline playing, and Halt stops it. The last three pass a PlayCommand on.
    enum class Request : std::uint8_t { None, Animate, Halt, StopSearch, UseStrongest, Deal, EnterBoard };

    /// The games may have changed.
    bool save = false;
    /// Another game is now the current one.
    bool replaced = false;
    /// Answered by SearchEnded.
    std::optional<SearchRequest> search = {};
    /// For solveBriefly(). Answered by AdviceFound, whatever happens.
    std::optional<Puzzle> advice = {};
    /// For reviewGame(). Answered by ReviewEnded.
    std::optional<Game> review = {};
    /// Answered by Recorded.
    std::optional<Attempt> record = {};
    Request request = Request::None;
    /// A remark in passing, marked as translatable.
    const char* message = nullptr;
};

} // namespace slidestar
