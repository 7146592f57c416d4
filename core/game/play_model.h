#pragma once

#include "core/game/play_view.h"

namespace slidestar {

/// The rules of the Play page: events go in, and work and a view come out. There is one mode at a time.
///
/// It reads no clock and starts no thread. `now` is in seconds, from any fixed moment.
class PlayModel {
public:
    explicit PlayModel(GameList games);

    [[nodiscard]] PlayWork apply(const PlayEvent& event, double now = 0);

    [[nodiscard]] PlayView view(const Language& language) const { return viewOf(state_, language); }
    [[nodiscard]] const PlayState& state() const { return state_; }

    /// The current game's time.
    [[nodiscard]] double seconds(double now) const;
    /// What is to be saved.
    [[nodiscard]] GameList games(double now) const;

    /// The puzzle from the current board, or from the game's first board if the current one is the goal.
    [[nodiscard]] Puzzle onShow() const;
    /// The puzzle that other pages search: onShow(), or during playback the one from where that began.
    [[nodiscard]] Puzzle subject() const;
    /// The solution that is played back or followed, or else the game's nearest.
    [[nodiscard]] std::optional<Solution> solution() const;

private:
    // play_model.cpp: moves and games.
    void on(PlayCommand command);
    void on(const event::Slide& slide);
    void on(const event::Start& start);
    void on(const event::Seek& seek);
    void on(const event::Pause& pause);
    void on(const event::Recorded& recorded);
    void undoOrRedo(bool undo);
    void restart();
    void boardChanged(bool byHand);
    void finish();
    void giveUp();
    void startGame(PlayedGame next);
    void leaveGame();
    void enterGame(const Puzzle& before);
    void stopClock();
    [[nodiscard]] Attempt attempt(bool finished) const;

    // play_model_help.cpp: the modes that help.
    void on(const event::Replay& replay);
    void on(const event::Solve& solve);
    void on(const event::Coach& coach);
    void on(const event::DrawHeuristic& draw);
    void on(const event::SearchProgressed& progressed);
    void on(const event::SearchEnded& ended);
    void on(const event::AdviceFound& found);
    void on(const event::ReviewProgressed& progressed);
    void on(const event::ReviewEnded& ended);
    void search(const event::Solve& solve, bool toFollow);
    void follow();
    void startFollowing(const Solution& solution, std::size_t step);
    void stepAlong(bool forward);
    void moveWhileFollowing(Move move);
    void playBack(Solution solution, std::size_t step);
    void resumeSolution();
    void backToSolution();
    void review();
    void close();
    void markAssisted();
    void askForAdvice();
    void remember(const Board& start, std::span<const Move> path, Cost lowerBound, bool thorough = false);

    [[nodiscard]] Game& game() { return state_.games.current.game; }

    PlayState state_;
    // The time of the event that is being applied, and the work that it has given so far.
    double now_ = 0;
    PlayWork work_;
};

} // namespace slidestar
