#include "core/game/play_model.h"

#include <utility>

namespace slidestar {

PlayModel::PlayModel(GameList games) : state_{std::move(games)} {
    enterGame(game().puzzle());
}

PlayWork PlayModel::apply(const PlayEvent& event, double now) {
    now_ = now;
    work_ = {};
    const bool wasTemporary = state_.inTemporaryGame();
    const std::size_t modeBefore = state_.mode.index();
    std::visit([this](const auto& each) { on(each); }, event);

    // These rules hold after every event, so that no handler has to repeat them.
    if (state_.mode.index() != modeBefore) {
        on(event::Pause{false});
        if (work_.request == PlayWork::Request::None) {
            work_.request = PlayWork::Request::Halt;
        }
    }
    if (game().solved()) {
        stopClock();
    }
    if (!state_.in<mode::Free>() || (!game().solved() && (state_.coach || state_.heuristicDrawn))) {
        markAssisted();
    }
    askForAdvice();
    work_.save = !std::holds_alternative<event::SearchProgressed>(event) &&
                 !(wasTemporary && state_.inTemporaryGame());
    return std::move(work_);
}

double PlayModel::seconds(double now) const {
    return state_.games.current.seconds + (state_.clockSince ? now - *state_.clockSince : 0);
}

GameList PlayModel::games(double now) const {
    GameList games = state_.games;
    games.current.seconds = seconds(now);
    if (state_.inTemporaryGame()) {
        games.current = games.earlier.pop();
    }
    return games;
}

Puzzle PlayModel::onShow() const {
    return state_.game().solved() ? state_.game().puzzle() : state_.game().remaining();
}

Puzzle PlayModel::subject() const {
    const auto* playback = state_.in<mode::Playback>();
    return playback ? state_.game().puzzle().from(playback->start) : onShow();
}

std::optional<Solution> PlayModel::solution() const {
    if (const auto* following = state_.in<Following>()) {
        return following->solution();
    }
    const auto* playback = state_.in<mode::Playback>();
    return playback && playback->solution ? playback->solution : state_.games.current.nearestSolution();
}

void PlayModel::on(PlayCommand command) {
    const bool helpable = game().puzzle().solvable() && !game().solved();
    switch (command) {
    case PlayCommand::Undo:
    case PlayCommand::Redo: undoOrRedo(command == PlayCommand::Undo); break;
    case PlayCommand::Restart: restart(); break;
    case PlayCommand::Hint:
        if (helpable) {
            state_.mode = mode::Hint();
        }
        break;
    case PlayCommand::Teach:
        if (helpable) {
            state_.mode = Tutor(game().remaining());
        }
        break;
    case PlayCommand::LetMeTry:
    case PlayCommand::ShowMe:
        if (auto* tutor = state_.in<Tutor>()) {
            tutor->letTry(command == PlayCommand::LetMeTry);
        }
        break;
    case PlayCommand::Follow: follow(); break;
    case PlayCommand::Next:
    case PlayCommand::Back: stepAlong(command == PlayCommand::Next); break;
    case PlayCommand::GoOnFromHere:
        if (helpable) {
            search({}, true);
        }
        break;
    case PlayCommand::BackToSolution: backToSolution(); break;
    case PlayCommand::Review: review(); break;
    case PlayCommand::ReplayMine:
    case PlayCommand::ReplayBest:
        if (state_.won()) {
            const Puzzle puzzle = game().puzzle();
            on(event::Replay{puzzle,
                             command == PlayCommand::ReplayBest
                                 ? state_.paths.pathFrom(puzzle.start())
                                 : Path(game().played().begin(), game().played().end()),
                             true});
        }
        break;
    case PlayCommand::Close: close(); break;
    case PlayCommand::MarkAssisted: markAssisted(); break;
    case PlayCommand::NewGame: work_.request = PlayWork::Request::Deal; break;
    case PlayCommand::EnterOtherBoard: work_.request = PlayWork::Request::EnterBoard; break;
    case PlayCommand::UseStrongest: work_.request = PlayWork::Request::UseStrongest; break;
    }
}

void PlayModel::on(const event::Slide& slide) {
    const bool following = state_.in<Following>() != nullptr;
    bool moved = false;
    for (const Move move : slide.moves) {
        if (state_.over() || !game().board().allows(move)) {
            continue;
        }
        const bool reviewing = state_.in<mode::Reviewing>() != nullptr;
        if ((reviewing || state_.in<mode::Playback>() != nullptr) &&
            (game().undone().empty() || game().undone().front() != move)) {
            state_.mode = mode::Free();
        }
        if (following) {
            moveWhileFollowing(move);
        } else {
            state_.games.play(move);
        }
        moved = true;
    }
    if (!moved) {
        return;
    }
    boardChanged(true);
    if (!state_.games.current.finished && !following && !state_.in<mode::Playback>()) {
        state_.clockSince = state_.clockSince.value_or(now_);
    }
    if (state_.over() && !state_.games.current.finished) {
        finish();
    }
}

void PlayModel::on(const event::Start& start) {
    giveUp();
    startGame({Game(start.puzzle), start.puzzle.costs().given() ? "" : start.difficulty});
}

void PlayModel::on(const event::Seek& seek) {
    if (const auto* playback = state_.in<mode::Playback>()) {
        game().seek(playback->begins + std::min(seek.step, playback->ends - playback->begins));
    } else if (state_.in<mode::Reviewing>()) {
        game().seek(seek.step);
    } else if (const auto* following = state_.in<Following>()) {
        while (following->astray() == 0 && following->step() != std::min(seek.step, following->steps())) {
            stepAlong(following->step() < seek.step);
        }
    }
}

void PlayModel::on(const event::Pause& pause) {
    if (pause.on && state_.clockSince) {
        stopClock();
        state_.paused = true;
    } else if (!pause.on && std::exchange(state_.paused, false)) {
        state_.clockSince = now_;
    }
}

void PlayModel::on(const event::Recorded& recorded) {
    if (state_.win && state_.win->attempt == recorded.attempt) {
        state_.win->achievement = recorded.achievement;
    }
}

void PlayModel::undoOrRedo(bool undo) {
    if (state_.in<Following>()) {
        stepAlong(!undo);
    } else if (undo ? game().position() > 0 : !game().undone().empty()) {
        game().seek(undo ? game().position() - 1 : game().position() + 1);
        boardChanged(false);
        resumeSolution();
    } else if (state_.inTemporaryGame()) {
        close();
    } else if (!(undo ? state_.games.earlier : state_.games.later).empty()) {
        const Puzzle before = game().puzzle();
        leaveGame();
        if (undo) {
            state_.games.goBack();
            work_.message = translatable("This is the game before. Redo, past its last move, goes on again.");
        } else {
            state_.games.goOn();
            work_.message = translatable("This is the next game. Undo, past its first move, goes back.");
        }
        enterGame(before);
    }
}

void PlayModel::restart() {
    if (const auto* following = state_.in<Following>()) {
        const Solution solution = following->solution();
        state_.games.follow(solution, 0);
        startFollowing(solution, 0);
        return;
    }
    const PlayedGame& played = state_.games.current;
    // A board that the player has seen solved can set no record.
    PlayedGame again{Game(game().puzzle()), played.finished ? "" : played.difficulty, 0, played.assisted};
    const bool teaching = state_.in<Tutor>() != nullptr;
    giveUp();
    startGame(std::move(again));
    if (teaching) {
        on(PlayCommand::Teach);
    }
}

/// Tells the tutor of the new board, or goes back to free play if the mode is about another board. Following
/// and reviewing go on, and so does playback while the game is within its moves.
void PlayModel::boardChanged(bool byHand) {
    on(event::Pause{false});
    const auto* playback = state_.in<mode::Playback>();
    if (auto* tutor = state_.in<Tutor>()) {
        tutor->see(game().board(), byHand);
    } else if (playback ? game().position() < playback->begins || game().position() > playback->ends
                        : !state_.in<Following>() && !state_.in<mode::Reviewing>()) {
        state_.mode = mode::Free{byHand};
    }
}

void PlayModel::finish() {
    stopClock();
    PlayedGame& played = state_.games.current;
    played.finished = true;
    state_.win = {attempt(true), played.assisted && !played.difficulty.empty()};
    if (played.countsForRecords()) {
        work_.record = state_.win->attempt;
    }
    if (state_.in<mode::Playback>()) {
        state_.mode = mode::Free();
    }
}

/// Records a timed game that has moves as given up. If it is finished later, its time replaces that entry.
void PlayModel::giveUp() {
    const PlayedGame& played = state_.games.current;
    if (played.countsForRecords() && !played.finished && !game().moves().empty() &&
        !state_.games.rehearsed()) {
        work_.record = attempt(false);
    }
}

Attempt PlayModel::attempt(bool finished) const {
    const std::span<const Move> moves = state_.game().played();
    return {state_.game().puzzle(),
            state_.games.current.difficulty,
            Path(moves.begin(), moves.end()),
            seconds(now_),
            finished,
            !state_.games.rehearsed()};
}

void PlayModel::startGame(PlayedGame next) {
    const Puzzle before = game().puzzle();
    leaveGame();
    state_.games.start(std::move(next));
    enterGame(before);
}

void PlayModel::leaveGame() {
    stopClock();
    if (state_.inTemporaryGame()) {
        state_.games.current = state_.games.earlier.pop();
    }
    state_.mode = mode::Free();
}

void PlayModel::enterGame(const Puzzle& before) {
    work_.replaced = true;
    if (game().puzzle() != before) {
        state_.paths = PathCache(game().puzzle());
        state_.thinking = false;
    }
    for (const Solution& solution : state_.games.current.solutions) {
        const Board start = solution.startIn(game());
        remember(start, solution.path(),
                 solution.shortest ? game().puzzle().costs().of(start, solution.path()) : 0);
    }
    resumeSolution();
    // A timed game's board is not to be studied while its clock stands still.
    const PlayedGame& played = state_.games.current;
    state_.paused = played.countsForRecords() && !played.finished && !game().moves().empty();
}

void PlayModel::stopClock() {
    state_.games.current.seconds = seconds(now_);
    state_.clockSince.reset();
    state_.paused = false;
}

} // namespace slidestar
