#pragma once

#include "core/game/board_marks.h"
#include "core/game/play_event.h"
#include "core/game/play_state.h"
#include "core/system/language.h"

#include <set>

namespace slidestar {

/// What the panel says, and what can be done about it.
struct Card {
    enum class Tone : std::uint8_t { Plain, Info, Success, Problem };
    struct Offer {
        std::string title;
        PlayEvent event;
        bool enabled = true;
    };

    Tone tone = Tone::Info;
    /// Small, above the headline.
    std::string title = {};
    std::string headline = {};
    std::string detail = {};
    std::string smallPrint = {};
    std::vector<Offer> offers = {};
    /// What its close button does, if it has one.
    std::optional<PlayEvent> close = {};
    /// Its words change with each move, and its buttons must stay where they are.
    bool prompts = false;
};

/// All that the Play page shows.
struct PlayView {
    struct Timeline {
        std::size_t step;
        std::size_t steps;
    };
    struct Search {
        Algorithm algorithm;
        Progress progress;
    };

    /// From the board on show to the goal.
    Puzzle puzzle;
    std::size_t moves = 0;
    /// What the moves so far cost.
    Cost spent = 0;
    bool paused = false;
    bool clockRunning = false;
    /// Tiles may follow the pointer.
    bool hovering = false;
    bool coach = false;
    /// The game would have counted for the records, but for help.
    bool helped = false;

    BoardMarks marks = {};
    std::optional<Card> card = {};
    /// While there is something to play.
    std::optional<Timeline> timeline = {};
    /// At most one of these three.
    std::optional<Search> search = {};
    std::shared_ptr<const SearchOutcome> outcome = {};
    std::shared_ptr<const Review> review = {};
    /// What is known of the true distance, while a heuristic is drawn.
    std::string distance = {};

    /// Which of the commands that always have a button or a menu entry can be used at the moment.
    std::set<PlayCommand> enabled = {};
    /// The one of them that stands for the current mode, such as Teach for the tutor.
    std::optional<PlayCommand> active = {};
    /// What Space does, unless it is to play and pause.
    std::optional<PlayCommand> space = {};
};

[[nodiscard]] PlayView viewOf(const PlayState& state, const Language& language);

} // namespace slidestar
