#include "core/game/play_view.h"

#include "core/game/prompts.h"
#include "core/search/algorithms.h"

namespace slidestar {

namespace {

std::set<PlayCommand> enabledCommands(const PlayState& state) {
    const Game& game = state.game();
    const auto* following = state.in<Following>();
    const bool solvable = game.puzzle().solvable();
    std::set<PlayCommand> enabled;
    const auto allow = [&](PlayCommand command, bool allowed) {
        if (allowed) {
            enabled.insert(command);
        }
    };
    allow(PlayCommand::Undo,
          following ? following->back().has_value() : game.position() > 0 || !state.games.earlier.empty());
    allow(PlayCommand::Redo,
          following ? !game.solved() : !game.undone().empty() || !state.games.later.empty());
    allow(PlayCommand::Restart, game.position() > 0);
    allow(PlayCommand::Hint, solvable && !game.solved());
    allow(PlayCommand::Teach, solvable && !game.solved());
    allow(PlayCommand::Follow, solvable && (!game.solved() || state.over()));
    allow(PlayCommand::Review, solvable && !game.moves().empty());
    return enabled;
}

std::string trueDistanceText(const PlayState& state, const Language& language) {
    const Game& game = state.game();
    const std::optional<PathCache::Advice> advice = state.paths.adviceFor(game.board());
    if (!game.puzzle().solvable()) {
        return language.say("The goal is out of reach.");
    }
    if (!advice && !game.solved()) {
        return {};
    }
    constexpr std::array words{
        translatable("The true distance is %1."), translatable("The true distance is at most %1."),
        translatable("The true cost is %1."), translatable("The true cost is at most %1.")};
    return language.say(words[(game.puzzle().costs().given() ? 2 : 0) + (!advice || advice->proven ? 0 : 1)],
                        advice ? static_cast<double>(advice->distance) : 0);
}

/// What each mode shows besides its prompt.
struct ModeParts {
    const PlayState& state;
    PlayView& view;

    void operator()(const mode::Free& /*free*/) const { byHand(); }
    void operator()(const mode::Hint& /*hint*/) const {
        byHand();
        view.active = PlayCommand::Hint;
    }
    void operator()(const Tutor& /*tutor*/) const {
        byHand();
        view.active = PlayCommand::Teach;
    }
    void operator()(const mode::Searching& searching) const {
        if (searching.outcome) {
            view.outcome = searching.outcome;
        } else if (searching.toFollow) {
            view.active = PlayCommand::Follow;
            view.space = PlayCommand::Next;
        } else {
            view.search = {resolve(searching.method.algorithm, view.puzzle), searching.progress};
        }
    }
    void operator()(const Following& following) const {
        view.active = PlayCommand::Follow;
        view.space = PlayCommand::Next;
        if (following.astray() == 0) {
            view.timeline = {following.step(), following.steps()};
        }
    }
    void operator()(const mode::Reviewing& reviewing) const {
        view.active = PlayCommand::Review;
        view.review = reviewing.review;
        view.timeline = {view.moves, state.game().moves().size()};
    }
    void operator()(const mode::Playback& playback) const {
        view.outcome = playback.solution ? playback.solution->outcome : nullptr;
        view.timeline = {view.moves - playback.begins, playback.ends - playback.begins};
    }

    void byHand() const {
        view.hovering = !state.games.current.finished;
        if (state.won()) {
            view.space = PlayCommand::NewGame;
        }
    }
};

} // namespace

PlayView viewOf(const PlayState& state, const Language& language) {
    const PlayedGame& played = state.games.current;
    const Game& game = played.game;
    Prompt prompt =
        game.puzzle().solvable()
            ? std::visit([&](const auto& mode) { return promptOf(mode, state, language); }, state.mode)
            : unsolvablePrompt(game, language);
    PlayView view{.puzzle = game.remaining(),
                  .moves = game.position(),
                  .spent = game.spent(),
                  .paused = state.paused,
                  .clockRunning = state.clockSince.has_value(),
                  .coach = state.coach,
                  .helped = played.assisted && !played.finished && !played.difficulty.empty(),
                  .marks = std::move(prompt.marks),
                  .card = std::move(prompt.card),
                  .distance = state.heuristicDrawn ? trueDistanceText(state, language) : "",
                  .enabled = enabledCommands(state)};
    std::visit(ModeParts{state, view}, state.mode);
    return view;
}

} // namespace slidestar
