// The part of PlayModel that enters the modes that help, and takes in the results of their work.
#include "core/game/play_model.h"

namespace slidestar {

void PlayModel::on(const event::Replay& replay) {
    if (replay.moves.empty()) {
        return;
    }
    if (replay.temporary) {
        startGame({Game(replay.puzzle)});
    } else if (game().puzzle() != replay.puzzle || !game().moves().empty()) {
        on(event::Start{replay.puzzle});
    }
    stopClock();
    game().layAhead(replay.moves);
    state_.mode = mode::Playback{0, game().moves().size(), game().board(), {}, replay.temporary};
    work_.request = PlayWork::Request::Animate;
}

void PlayModel::on(const event::Solve& solve) {
    search(solve, false);
}

void PlayModel::on(const event::Coach& coach) {
    state_.coach = coach.on;
    if (coach.on && !state_.in<mode::Free>()) {
        close();
    }
}

void PlayModel::on(const event::DrawHeuristic& draw) {
    state_.heuristicDrawn = draw.on;
}

void PlayModel::on(const event::SearchProgressed& progressed) {
    if (auto* searching = state_.in<mode::Searching>();
        searching != nullptr && progressed.puzzle == game().remaining()) {
        searching->progress = progressed.progress;
    }
}

void PlayModel::on(const event::SearchEnded& ended) {
    auto* searching = state_.in<mode::Searching>();
    if (searching == nullptr || searching->outcome || ended.puzzle != game().remaining()) {
        return;
    }
    const Result& result = ended.outcome->result;
    if (result.moves.empty()) {
        searching->outcome = ended.outcome;
        return;
    }
    remember(game().board(), result.moves, result.lowerBound.value_or(0), ended.outcome->thorough);
    Solution solution = Solution::onwardFrom(game(), result.moves, result.provenOptimal);
    solution.outcome = ended.outcome;

    // The game's own moves may stay behind as another game, and the solution is this one's.
    state_.games.follow(solution, 0);
    std::erase(state_.games.current.solutions, solution);
    state_.games.current.solutions.push_back(solution);
    if (searching->toFollow) {
        const std::size_t owed = searching->stepsOwed;
        startFollowing(solution, 0);
        on(event::Seek{owed});
    } else {
        playBack(solution, 0);
        work_.request = PlayWork::Request::Animate;
    }
}

void PlayModel::on(const event::AdviceFound& found) {
    if (state_.paths.serves(found.puzzle)) {
        state_.thinking = false;
        state_.paths.markSearched(found.puzzle.start()); // or a stopped search would be asked for again
        state_.paths.learn(found.puzzle.start(), found.result.moves, found.result.lowerBound.value_or(0),
                           found.thorough);
    }
}

void PlayModel::on(const event::ReviewProgressed& progressed) {
    if (auto* reviewing = state_.in<mode::Reviewing>()) {
        reviewing->done = progressed.done;
    }
}

void PlayModel::on(const event::ReviewEnded& ended) {
    if (state_.in<mode::Reviewing>() && ended.review->puzzle == game().puzzle() &&
        ended.review->moves == game().moves()) {
        state_.mode = mode::Reviewing{1, ended.review, ended.review->wasted()};
    }
}

/// A game that is over is searched from where its solution began, or else from its first board.
void PlayModel::search(const event::Solve& solve, bool toFollow) {
    if (state_.over()) {
        if (const std::optional<Solution> solution = state_.games.current.solutionAtPosition()) {
            game().seek(solution->begins);
        } else {
            state_.mode = mode::Free();
            restart();
        }
    }
    state_.mode = mode::Searching{solve.setup.method, toFollow};
    state_.paths.retrace(game());
    work_.search = {game().remaining(), solve.setup, state_.paths.pathFrom(game().board())};
}

/// Takes up the latest solution that passes the current board, or else looks for one.
void PlayModel::follow() {
    if (!game().puzzle().solvable() || state_.in<Following>() || (game().solved() && !state_.over())) {
        return;
    }
    if (const std::optional<Solution> solution = state_.games.current.solutionAtPosition()) {
        const std::size_t step = game().solved() ? 0 : *solution->stepOf(game());
        state_.games.follow(*solution, step);
        startFollowing(*solution, step);
        return;
    }
    const std::vector<Solution>& solutions = state_.games.current.solutions;
    for (auto solution = solutions.rbegin(); solution != solutions.rend() && !game().solved(); ++solution) {
        if (const std::optional<std::size_t> step =
                stepAt(solution->startIn(game()), solution->path(), game().board())) {
            startFollowing(*solution, *step);
            return;
        }
    }
    search({}, true);
}

void PlayModel::startFollowing(const Solution& solution, std::size_t step) {
    stopClock();
    state_.mode = Following(game(), solution, step);
}

void PlayModel::stepAlong(bool forward) {
    if (auto* searching = state_.in<mode::Searching>(); searching && searching->toFollow && forward) {
        // Someone who has had time to read the card accepts the best so far. Anyone else is typing ahead.
        constexpr double secondsToRead = 0.5;
        if (searching->progress.best && searching->progress.seconds > secondsToRead) {
            work_.request = PlayWork::Request::StopSearch;
        } else {
            ++searching->stepsOwed;
        }
    }
    if (const auto* following = state_.in<Following>()) {
        if (const std::optional<Move> move = forward ? following->next() : following->back()) {
            moveWhileFollowing(*move);
        }
    }
}

/// A move back is an Undo, so a slip that is taken back leaves no trace in the count.
void PlayModel::moveWhileFollowing(Move move) {
    Following& following = *state_.in<Following>();
    if (move == following.back() && game().position() > 0 && game().played().back() == opposite(move)) {
        game().seek(game().position() - 1);
    } else {
        state_.games.play(move);
    }
    following.moved(move, game().board());
}

void PlayModel::playBack(Solution solution, std::size_t step) {
    stopClock();
    state_.games.follow(solution, step);
    const Board start = solution.startIn(game());
    if (!solution.outcome) { // it comes from a saved game
        solution.outcome = std::make_shared<const SearchOutcome>(
            SearchOutcome{.result = {.status = Status::Solved,
                                     .costs = game().puzzle().costs(),
                                     .moves = {solution.path().begin(), solution.path().end()},
                                     .cost = game().puzzle().costs().of(start, solution.path()),
                                     .provenOptimal = solution.shortest},
                          .tiles = tilesSlid(start, solution.path())});
    }
    state_.mode = mode::Playback{solution.begins, solution.moves.size(), start, solution};
}

/// Shows the solution again if the game's moves, made and undone, are a solution's.
void PlayModel::resumeSolution() {
    const std::vector<Solution>& solutions = state_.games.current.solutions;
    const auto solution = std::find_if(solutions.rbegin(), solutions.rend(), [this](const Solution& each) {
        return game().position() >= each.begins && each.moves == game().moves();
    });
    if (solution != solutions.rend() && state_.in<mode::Free>() != nullptr && !state_.won() &&
        !state_.coach) {
        playBack(*solution, game().position() - solution->begins);
    }
}

/// Goes back to where the game left the solution.
void PlayModel::backToSolution() {
    if (const std::optional<Solution> solution = state_.games.current.nearestSolution()) {
        playBack(*solution, std::max(solution->sharedWith(game()), solution->begins) - solution->begins);
    }
}

void PlayModel::review() {
    Game whole = game();
    whole.seek(whole.moves().size());
    if (!whole.solved() || whole.moves().empty()) {
        work_.message = translatable("A game can be reviewed once it is finished.");
    } else if (!state_.in<mode::Reviewing>()) {
        stopClock();
        state_.mode = mode::Reviewing();
        work_.review = std::move(whole);
    }
}

void PlayModel::close() {
    if (state_.inTemporaryGame()) {
        const Puzzle before = game().puzzle();
        leaveGame();
        enterGame(before);
        return;
    }
    if (state_.in<mode::Reviewing>()) {
        game().seek(game().moves().size());
    }
    state_.mode = mode::Free();
}

void PlayModel::markAssisted() {
    if (!state_.games.current.assisted) {
        giveUp();
        state_.games.markAssisted();
    }
}

void PlayModel::remember(const Board& start, std::span<const Move> path, Cost lowerBound, bool thorough) {
    constexpr std::size_t longestUseful = 20'000; // a depth-first search's path can have a million moves
    if (path.size() <= longestUseful) {
        state_.paths.learn(start, path, lowerBound, thorough);
    }
}

/// Asks for a brief search if a hint, the coach, a drawn heuristic or a won game's card needs a distance.
/// Only one runs at a time. It goes on after a move, since its path also serves the boards nearby.
void PlayModel::askForAdvice() {
    const bool free = state_.in<mode::Free>() != nullptr;
    const bool result = (free || state_.in<Tutor>() != nullptr) && state_.won();
    if (!result && !(free && state_.coach) && !state_.in<mode::Hint>() && !state_.heuristicDrawn) {
        return;
    }
    state_.paths.retrace(game());
    const Puzzle puzzle = result ? game().puzzle() : game().remaining();
    if (!state_.thinking && puzzle.solvable() && state_.paths.worthSearching(puzzle.start())) {
        state_.thinking = true;
        work_.advice = puzzle;
    }
}

} // namespace slidestar
