#include "ui/pages/play/solution_keeper.h"

#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

SolutionKeeper::SolutionKeeper(CurrentGame& current, Playback& playback, ResultPanel& panel)
    : Notice(Qt::Vertical), current_(current), playback_(playback), panel_(panel) {
    setAccessibleName(tr("About the solution"));
    connect(&current, &CurrentGame::changed, this, &SolutionKeeper::followGame);
    connect(&current, &CurrentGame::replaced, this, [this] {
        found_.clear();
        release();
    });
    followGame();
}

void SolutionKeeper::reserve() {
    panel_.clear();
    hide();
    shown_.reset();
    reservedFor_ = current_.game().board();
}

void SolutionKeeper::release() {
    panel_.clear();
    shown_.reset();
    reservedFor_.reset();
    followGame();
}

void SolutionKeeper::present(const Solution& solution) {
    const Result& result = solution.result;
    announce(verdictText(result) + '.');
    if (!result.solved() || result.moves.empty()) {
        panel_.showSolution(solution);
        return;
    }
    const Route route = Route::onwardFrom(current_.game(), result.moves, result.provenOptimal);
    found_.emplace(found_.begin(), route, solution);
    current_.keep(route);
    playback_.play(route);
    release();
}

void SolutionKeeper::followGame() {
    const Game& game = current_.game();
    if (reservedFor_ == game.board()) {
        return;
    }
    const std::optional<Route> latest = current_.played().solutionAtPosition();
    if (std::exchange(reservedFor_, std::nullopt) || (shown_ && !latest)) {
        panel_.clear();
        shown_.reset();
    }
    if (latest) {
        hide();
        display(*latest);
    } else if (current_.played().solutions.empty() || game.solved()) {
        hide();
    } else if (isHidden()) {
        offerWayBack();
    }
}

void SolutionKeeper::display(const Route& route) {
    if (playback_.route() != route) {
        playback_.load(route);
    }
    if (shown_ != route) {
        shown_ = route;
        const auto found = std::ranges::find(found_, route, &decltype(found_)::value_type::first);
        const Result bare{.status = Status::Solved,
                          .moves = {route.path().begin(), route.path().end()},
                          .provenOptimal = route.shortest};
        panel_.showSolution(
            found != found_.end()
                ? found->second
                : Solution{bare, stepsOf(route.startIn(current_.game()), bare), tr("Found earlier"), false});
    }
    panel_.markStep(static_cast<int>(current_.game().position() - route.begins));
}

void SolutionKeeper::offerWayBack() {
    const auto goBack = [this] { current_.returnTo(Route(current_.played().solutions.back())); };
    say({Message::Kind::Info,
         tr("You have left the solution's path."),
         {{tr("Back to the solution"), goBack}}});
}

} // namespace slidestar::ui
